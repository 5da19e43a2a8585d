import { refuse } from '@carrel/domain';
import {
  ADMIN,
  allow,
  command,
  router,
  runsOnce,
  STAFF,
  transact,
  type BackupFile,
  type CallContext,
  type SystemService,
} from '../../kernel';
import { checkInvariants } from '../check';

function systemOf({ library }: CallContext): SystemService {
  return library.services.system ?? refuse('NOT_SERVING', 'This needs a running server.');
}

async function backUp(ctx: CallContext): Promise<BackupFile> {
  const file = await systemOf(ctx).backUp();
  await transact(ctx.library, ctx.actor, (tx) =>
    tx.emit({ type: 'backup.made', data: { name: file.name } }),
  );
  return file;
}

export const systemRouter = router({
  health: allow(ADMIN, 'The state of the server that answers.').query(async ({ ctx }) => ({
    ...(await systemOf(ctx).health()),
    database: ctx.library.database.engine,
    events: ctx.library.feed.head,
  })),
  check: allow(ADMIN, 'Verify the invariants, as `carrel check` does.').query(({ ctx }) =>
    ctx.library.database.snapshot(checkInvariants),
  ),
  backups: allow(ADMIN, 'The backups that this server keeps.').query(({ ctx }) =>
    systemOf(ctx).backups(),
  ),
  backupWarning: allow(STAFF, 'Why the backups need attention, or null.').query(
    async ({ ctx }) => (await ctx.library.services.system?.backups())?.warning ?? null,
  ),
  backUp: allow(ADMIN, 'Make a backup now.')
    .input(command({}).optional())
    .mutation(runsOnce(({ ctx }) => backUp(ctx))),
});
