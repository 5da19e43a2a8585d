import type { Tx } from '../../../kernel';
import { countValues, removeCustomField } from '../../custom-fields';
import { branchIsUsed, savePolicy, tierHasMembers } from '../../policy';
import { hasMembers, hasPrices } from '../own/adopt';
import { policyDigest } from '../policy-plan';
import type { MadeChange, PolicyChange } from './change';
import type { Reversal } from './reversal';

// None of these stands in the way of an undo: what has come into use simply stays.

async function dropBranch(tx: Tx, id: string): Promise<void> {
  const { policy } = tx;
  const branch = policy.branches.find((each) => each.id === id);
  const branches = policy.branches.filter((each) => each !== branch);
  const hasRules = policy.rules.some(({ branchId }) => branchId === id);
  if (!branch || branches.length === 0 || hasRules || (await branchIsUsed(tx.db, id))) return;
  const event = { type: 'branch.removed', data: { id, name: branch.name } } as const;
  await savePolicy(tx, { ...policy, branches }, event);
}

async function dropTier(tx: Tx, id: string): Promise<void> {
  const { policy } = tx;
  const tier = policy.tiers.find((each) => each.id === id);
  const tiers = policy.tiers.filter((each) => each !== tier);
  const hasRules = policy.rules.some(({ tierId }) => tierId === id);
  if (!tier || tiers.length === 0 || hasRules || (await tierHasMembers(tx.db, id))) return;
  const event = { type: 'tier.removed', data: { id, name: tier.name } } as const;
  await savePolicy(tx, { ...policy, tiers }, event);
}

async function dropField(tx: Tx, id: string): Promise<void> {
  const field = tx.policy.customFields.find((each) => each.id === id);
  if (field && (await countValues(tx, field)) === 0) await removeCustomField(tx, { fieldId: id });
}

async function restorePolicy(tx: Tx, { id, before }: PolicyChange): Promise<void> {
  const { db, policy } = tx;
  if (tx.actor.role !== 'admin' || policyDigest(policy) !== id || (await hasMembers(db))) return;
  const isOtherCurrency =
    before.settings.currency !== policy.settings.currency ||
    before.settings.currencyDigits !== policy.settings.currencyDigits;
  if (isOtherCurrency && (await hasPrices(db))) return;
  for (const branch of policy.branches) {
    const isNew = !before.branches.some((earlier) => earlier.id === branch.id);
    if (isNew && (await branchIsUsed(db, branch.id))) return;
  }
  await savePolicy(tx, before, { type: 'settings.import_undone' });
}

export async function reversePolicy(change: MadeChange | PolicyChange): Promise<Reversal> {
  if (change.type === 'policy') return { reverse: (tx) => restorePolicy(tx, change) };
  const drop = { branch: dropBranch, tier: dropTier, custom_field: dropField }[change.type];
  return { reverse: (tx) => drop(tx, change.id) };
}
