import { ADMIN, allow, command, id, reads, readsSlowly, router, STAFF, writes } from '../../kernel';
import {
  closeBranch,
  closeBranchInput,
  createBranch,
  createBranchInput,
  previewClosing,
  previewClosingInput,
  removeBranch,
  updateBranch,
  updateBranchInput,
} from './branches';
import { confirmDigits, confirmDigitsInput, digitsQuestion } from './digits-question';
import { previewInput, previewLoan } from './preview';
import { createRule, createRuleInput, removeRule, updateRule, updateRuleInput } from './rules';
import { updateSettings, updateSettingsInput } from './settings';
import { createTier, createTierInput, removeTier, updateTier, updateTierInput } from './tiers';

export const policyRouter = router({
  get: allow(STAFF, 'Settings, tiers, loan rules and branches.').query(
    reads((view) => view.policy),
  ),
  preview: allow(STAFF, 'The due date and fine that a loan would get, with unsaved edits.')
    .input(previewInput)
    .query(reads(previewLoan)),
});

export const settingsRouter = router({
  update: allow(ADMIN, 'Change some settings.')
    .input(updateSettingsInput)
    .mutation(writes(updateSettings)),
  currencyQuestion: allow(STAFF, 'An amount to confirm, if the decimal places were guessed.').query(
    reads(digitsQuestion),
  ),
  confirmCurrency: allow(ADMIN, 'Say how many decimal places the stored amounts have.')
    .input(confirmDigitsInput)
    .mutation(writes(confirmDigits)),
});

export const tiersRouter = router({
  create: allow(ADMIN, 'Add a tier.').input(createTierInput).mutation(writes(createTier)),
  update: allow(ADMIN, 'Edit a tier. Open loans keep their terms.')
    .input(updateTierInput)
    .mutation(writes(updateTier)),
  remove: allow(ADMIN, 'Remove a tier that has no members.')
    .input(command({ tierId: id }))
    .mutation(writes(removeTier)),
});

export const rulesRouter = router({
  create: allow(ADMIN, 'Add a loan rule for a tier, format or branch.')
    .input(createRuleInput)
    .mutation(writes(createRule)),
  update: allow(ADMIN, 'Edit a loan rule.').input(updateRuleInput).mutation(writes(updateRule)),
  remove: allow(ADMIN, 'Remove a loan rule.')
    .input(command({ ruleId: id }))
    .mutation(writes(removeRule)),
});

export const branchesRouter = router({
  create: allow(ADMIN, 'Add a branch.').input(createBranchInput).mutation(writes(createBranch)),
  update: allow(
    ADMIN,
    'Edit a branch, its hours or its closed dates. Dates on newly closed days move.',
  )
    .input(updateBranchInput)
    .mutation(writes(updateBranch)),
  close: allow(ADMIN, 'Close today, or a range of days. Dates on them move to the next open day.')
    .input(closeBranchInput)
    .mutation(writes(closeBranch)),
  previewClosing: allow(ADMIN, 'How many due dates and pickup deadlines a closure would move.')
    .input(previewClosingInput)
    .query(readsSlowly(previewClosing)),
  remove: allow(ADMIN, 'Remove a branch that nothing refers to.')
    .input(command({ branchId: id }))
    .mutation(writes(removeBranch)),
});
