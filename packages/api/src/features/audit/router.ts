import { z } from 'zod';
import { allow, paging, readsSlowly, router, STAFF } from '../../kernel';
import { listAudit, listAuditInput } from './audit';
import { watchActivity } from './live';

export const auditRouter = router({
  list: allow(STAFF, 'The audit trail, newest first.')
    .input(listAuditInput)
    .query(readsSlowly(listAudit)),
  onActivity: allow(STAFF, 'Every change as it happens, resuming after `lastEventId`.')
    .input(z.object({ lastEventId: paging.cursor }).optional())
    .subscription(({ ctx, input, signal }) =>
      watchActivity(ctx.library, input?.lastEventId, signal),
    ),
});
