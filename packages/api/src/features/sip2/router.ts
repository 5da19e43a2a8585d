import { ADMIN, allow, command, id, reads, router, writes } from '../../kernel';
import {
  createAccount,
  createAccountInput,
  listAccounts,
  removeAccount,
  resetPasswordInput,
  updateAccount,
  updateAccountInput,
  writesPassword,
} from './accounts';
import { listenerOf } from './listener';

export const sip2Router = router({
  status: allow(
    ADMIN,
    'Says on which port this server answers SIP2, or null when it is off.',
  ).query(({ ctx }) => listenerOf.get(ctx.library) ?? null),
  list: allow(ADMIN, 'Lists the accounts of SIP2 devices.').query(reads(listAccounts)),
  create: allow(ADMIN, 'Adds a SIP2 account, and gives its password this once.')
    .input(createAccountInput)
    .mutation(writesPassword(createAccount)),
  update: allow(ADMIN, 'Changes a SIP2 account. Disabling it cuts its device off at once.')
    .input(updateAccountInput)
    .mutation(writes(async (tx, input) => ({ accountId: await updateAccount(tx, input) }))),
  resetPassword: allow(ADMIN, 'Gives a SIP2 account a new password, shown this once.')
    .input(resetPasswordInput)
    .mutation(writesPassword(updateAccount)),
  remove: allow(ADMIN, 'Removes a SIP2 account.')
    .input(command({ accountId: id }))
    .mutation(writes(removeAccount)),
});
