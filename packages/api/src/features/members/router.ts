import { z } from 'zod';
import {
  allow,
  command,
  id,
  MEMBER_OR_STAFF,
  memberIdFor,
  preparesAndWrites,
  reads,
  readsSlowly,
  reason,
  router,
  STAFF,
  writes,
} from '../../kernel';
import { watchMember } from '../audit';
import { getAccount } from './account';
import { listMembers, listMembersInput } from './directory';
import { changePin, changePinInput, resetPin, resetPinInput, writesPin } from './pins';
import {
  block,
  close,
  registerInput,
  registerMember,
  reopen,
  replaceCard,
  replaceCardInput,
  setPreferences,
  setPreferencesInput,
  unblock,
  updateMember,
  updateMemberInput,
} from './upkeep';

const ownAccount = z.object({ memberId: id.optional() }).optional();
const oneMember = command({ memberId: id });

export const membersRouter = router({
  get: allow(MEMBER_OR_STAFF, 'A member’s account, debt and standing.')
    .input(ownAccount)
    .query(reads(getAccount)),
  onChange: allow(MEMBER_OR_STAFF, 'A signal at the start and after each change to an account.')
    .input(ownAccount)
    .subscription(({ ctx, input, signal }) =>
      watchMember(ctx.library, memberIdFor(ctx.actor, input?.memberId), signal),
    ),
  list: allow(STAFF, 'Search or browse members.')
    .input(listMembersInput)
    .query(readsSlowly(listMembers)),
  register: allow(STAFF, 'Register a member. The PIN is shown once.')
    .input(registerInput)
    .mutation(
      writesPin<z.infer<typeof registerInput>, Awaited<ReturnType<typeof registerMember>>>(
        registerMember,
      ),
    ),
  update: allow(STAFF, 'Edit a member or change their tier.')
    .input(updateMemberInput)
    .mutation(writes(updateMember)),
  setPreferences: allow(
    MEMBER_OR_STAFF,
    'Language, notice channels, home branch and reading history.',
  )
    .input(setPreferencesInput)
    .mutation(writes(setPreferences)),
  block: allow(STAFF, 'Block a member.')
    .input(command({ memberId: id, reason }))
    .mutation(writes(block)),
  unblock: allow(STAFF, 'Lift a block.').input(oneMember).mutation(writes(unblock)),
  close: allow(STAFF, 'Close an account that has no loans and no debt.')
    .input(oneMember)
    .mutation(writes(close)),
  reopen: allow(STAFF, 'Reopen a closed account.').input(oneMember).mutation(writes(reopen)),
  replaceCard: allow(STAFF, 'Issue a new card. The old one stops working.')
    .input(replaceCardInput)
    .mutation(writes(replaceCard)),
  resetPin: allow(STAFF, 'Set a member’s PIN. It is shown once.')
    .input(resetPinInput)
    .mutation(writesPin<z.infer<typeof resetPinInput>, { memberId: string }>(resetPin)),
  changePin: allow(['member'], 'Change your own PIN.')
    .input(changePinInput)
    .mutation(preparesAndWrites(changePin)),
});
