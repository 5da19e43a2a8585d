import { sessions } from '@carrel/db/schema/access';
import { eq } from 'drizzle-orm';
import {
  ADMIN,
  allow,
  command,
  id,
  preparesAndWrites,
  reads,
  router,
  STAFF,
  transact,
  writes,
  type CallContext,
} from '../../kernel';
import {
  createKiosk,
  createKioskInput,
  issuePairingCode,
  listKiosks,
  pairKiosk,
  pairKioskInput,
  recordHeartbeat,
  revokeKiosk,
} from './kiosks';
import {
  signInAtKiosk,
  signInAtKioskInput,
  signInMember,
  signInMemberInput,
} from './member-sign-in';
import { hashSecret, password } from './secrets';
import { endSessions } from './sessions';
import { createStaff, createStaffInput, listStaff, updateStaff, updateStaffInput } from './staff';
import {
  changePassword,
  changePasswordInput,
  signInStaff,
  signInStaffInput,
  storePassword,
} from './staff-sign-in';
import { createToken, createTokenInput, listSessions, revokeSession } from './tokens';

async function signOut({ library, actor, setCookie }: CallContext): Promise<void> {
  const { sessionId, kind, device } = actor;
  if (sessionId === null) return;
  await transact(library, actor, (tx) => endSessions(tx, eq(sessions.id, sessionId)));
  if (kind === 'staff' || kind === 'kiosk') setCookie?.(kind, null);
  if (kind === 'member' && device === null) setCookie?.('patron', null);
}

export const authRouter = router({
  whoami: allow('public', 'Who is signed in, or null.').query(({ ctx: { actor } }) => {
    const { role, name, memberId, kioskId, branchId, sessionId } = actor;
    return role && { role, id: actor.id, name, memberId, kioskId, branchId, sessionId };
  }),
  signInStaff: allow('public', 'Sign in to the staff app. Sets its cookie.')
    .input(signInStaffInput)
    .mutation(({ ctx, input }) => signInStaff(ctx, input)),
  signInMember: allow('public', 'Sign in to the patron app with card and PIN. Sets its cookie.')
    .input(signInMemberInput)
    .mutation(({ ctx, input }) => signInMember(ctx, input)),
  signInAtKiosk: allow(['kiosk'], 'Exchange a card and PIN for a short-lived member token.')
    .input(signInAtKioskInput)
    .mutation(({ ctx, input }) => signInAtKiosk(ctx, input)),
  signOut: allow('public', 'End the session or token that makes the call.')
    .input(command({}).optional())
    .mutation(({ ctx }) => signOut(ctx)),
  changePassword: allow(STAFF, 'Change your own password.')
    .input(changePasswordInput)
    .mutation(preparesAndWrites(changePassword)),
});

export const staffRouter = router({
  list: allow(ADMIN, 'Staff accounts.').query(reads(listStaff)),
  create: allow(ADMIN, 'Add a librarian or administrator.')
    .input(createStaffInput)
    .mutation(async (call) => {
      const hash = await hashSecret('password', call.input.password);
      return writes(async (tx) => ({ staffId: (await createStaff(tx, call.input, hash)).id }))(
        call,
      );
    }),
  update: allow(ADMIN, 'Edit, disable or enable a staff account.')
    .input(updateStaffInput)
    .mutation(writes(updateStaff)),
  setPassword: allow(ADMIN, 'Set someone’s password and sign them out.')
    .input(command({ staffId: id, password }))
    .mutation(async (call) => {
      const hash = await hashSecret('password', call.input.password);
      return writes((tx) => storePassword(tx, call.input.staffId, hash))(call);
    }),
});

export const sessionsRouter = router({
  list: allow(ADMIN, 'Where staff are signed in.').query(
    reads((view) => listSessions(view, 'staff')),
  ),
  revoke: allow(ADMIN, 'End a session and close its sockets.')
    .input(command({ sessionId: id }))
    .mutation((call) => writes((tx) => revokeSession(tx, call.input.sessionId))(call)),
});

export const tokensRouter = router({
  list: allow(ADMIN, 'API tokens.').query(reads((view) => listSessions(view, 'token'))),
  create: allow(ADMIN, 'Make an API token. It is shown once.')
    .input(createTokenInput)
    .mutation(writes(createToken, { secret: true })),
  revoke: allow(ADMIN, 'Revoke an API token and close its sockets.')
    .input(command({ tokenId: id }))
    .mutation((call) => writes((tx) => revokeSession(tx, call.input.tokenId))(call)),
});

export const kiosksRouter = router({
  list: allow(ADMIN, 'Kiosks, and which are online.').query(reads(listKiosks)),
  create: allow(ADMIN, 'Add a kiosk and get its pairing code.')
    .input(createKioskInput)
    .mutation(writes(createKiosk, { secret: true })),
  issueCode: allow(ADMIN, 'Get a new pairing code for a kiosk.')
    .input(command({ kioskId: id }))
    .mutation(writes(issuePairingCode, { secret: true })),
  revoke: allow(ADMIN, 'Revoke a kiosk and close its sockets.')
    .input(command({ kioskId: id }))
    .mutation(writes(revokeKiosk)),
  pair: allow('public', 'Pair this browser as a kiosk. Sets its cookie.')
    .input(pairKioskInput)
    .mutation(({ ctx, input }) => pairKiosk(ctx, input)),
  heartbeat: allow(['kiosk'], 'Say that the kiosk is online, and learn the server’s time.')
    .input(command({}).optional())
    .mutation(({ ctx }) => recordHeartbeat(ctx)),
});
