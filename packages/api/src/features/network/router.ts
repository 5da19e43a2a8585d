import { refuse } from '@carrel/domain';
import { z } from 'zod';
import {
  ADMIN,
  allow,
  command,
  router,
  STAFF,
  transact,
  type CallContext,
  type NetworkService,
} from '../../kernel';

function networkOf({ library }: CallContext): NetworkService {
  return library.services.network ?? refuse('NOT_SERVING', 'This needs a running server.');
}

async function allowDevices(ctx: CallContext, allowed: boolean): Promise<void> {
  const network = networkOf(ctx);
  if ((await network.status()).devicesAllowed === allowed) return;
  await network.allowDevices(allowed);
  const type = allowed ? 'network.devices_let_in' : 'network.devices_kept_out';
  await transact(ctx.library, ctx.actor, (tx) => tx.emit({ type, data: {} }));
}

async function acceptAddress(ctx: CallContext): Promise<void> {
  const network = networkOf(ctx);
  const { addressChange } = network.warnings();
  if (!addressChange) return;
  network.acceptAddress();
  const data = { old: addressChange.from, new: addressChange.to };
  await transact(ctx.library, ctx.actor, (tx) =>
    tx.emit({ type: 'network.address_accepted', data }),
  );
}

export const networkRouter = router({
  status: allow(ADMIN, 'Whether and where other devices reach the server that answers.').query(
    ({ ctx }) => networkOf(ctx).status(),
  ),
  warnings: allow(
    STAFF,
    'An address that has changed, or a certificate that is not renewed.',
  ).query(({ ctx }) => networkOf(ctx).warnings()),
  allowDevices: allow(ADMIN, 'Let other devices in over HTTPS, or keep them out. It is remembered.')
    .input(command({ allowed: z.boolean() }))
    .mutation(({ ctx, input }) => allowDevices(ctx, input.allowed)),
  acceptAddress: allow(ADMIN, 'Stop warning that the address has changed.')
    .input(command({}).optional())
    .mutation(({ ctx }) => acceptAddress(ctx)),
});
