import { sessions, staff } from '@carrel/db/schema/access';
import { addMillis, HOUR, refuse, say } from '@carrel/domain';
import { and, eq, isNull, ne } from 'drizzle-orm';
import { z } from 'zod';
import {
  command,
  transact,
  VISITOR,
  type Actor,
  type Call,
  type CallContext,
  type Input,
  type Tx,
} from '../../kernel';
import { hashSecret, password, verifySecret } from './secrets';
import { endSessions, startSession } from './sessions';
import { throttled } from './throttle';

const STAFF_SESSION_MILLIS = 14 * HOUR;

export type StaffRow = typeof staff.$inferSelect;

export const staffEmail = z.string().trim().toLowerCase().max(254);
export const signInStaffInput = command({ email: staffEmail, password: z.string().max(200) });
export const changePasswordInput = command({ currentPassword: z.string().max(200), password });

export function staffNotFound(): never {
  return refuse('STAFF_NOT_FOUND', 'There is no such staff account.');
}

function refuseSignIn(): never {
  return refuse('SIGN_IN_FAILED', 'That email and password do not match. Try again.');
}

async function verifyStaff(ctx: CallContext, email: string, typed: string): Promise<StaffRow> {
  const { library, source } = ctx;
  const isCurrent = and(eq(staff.email, email), isNull(staff.disabledAt));
  const row = await library.database.read.select().from(staff).where(isCurrent).get();
  const account = { name: email, secretHash: row?.passwordHash };
  const found = await throttled(library, { kind: 'password', source, account }, async () =>
    (await verifySecret('password', typed, row?.passwordHash)) ? row : undefined,
  );
  return found ?? refuseSignIn();
}

/** An administrator may have changed the account while its password waited to be checked. */
async function requireUnchanged({ db }: Tx, person: StaffRow): Promise<void> {
  const now = await db.select().from(staff).where(eq(staff.id, person.id)).get();
  const isSame = now?.passwordHash === person.passwordHash && now.role === person.role;
  if (!isSame || now.disabledAt !== null) refuseSignIn();
}

function deviceOf({ browser, source }: CallContext): string {
  if (!browser || !source) return browser ?? source ?? '';
  return say('{browser} at {address} // only as a device', { browser, address: source });
}

/** Starts a session for someone whose identity is already proven, and sets its cookie. */
export async function startStaffSession(ctx: CallContext, person: StaffRow): Promise<void> {
  const { id: staffId, name, role, branchId } = person;
  const device = deviceOf(ctx);
  const actor: Actor = { ...VISITOR, kind: 'staff', role, id: staffId, name, branchId, device };
  const session = await transact(ctx.library, actor, async (tx) => {
    await requireUnchanged(tx, person);
    await tx.emit({ type: 'staff.signed_in' });
    const expiresAt = addMillis(tx.now, STAFF_SESSION_MILLIS);
    return startSession(tx, { kind: 'staff', role, name, staffId, branchId, device, expiresAt });
  });
  ctx.setCookie?.('staff', session.token, session.expiresAt);
}

export async function signInStaff(
  ctx: CallContext,
  input: Input<typeof signInStaffInput>,
): Promise<Pick<StaffRow, 'id' | 'name' | 'role'>> {
  const person = await verifyStaff(ctx, input.email, input.password);
  await startStaffSession(ctx, person);
  return { id: person.id, name: person.name, role: person.role };
}

/** Signs the person out everywhere but in the session that made the change. */
export async function storePassword(tx: Tx, staffId: string, passwordHash: string): Promise<void> {
  const [person] = await tx.db
    .update(staff)
    .set({ passwordHash })
    .where(eq(staff.id, staffId))
    .returning();
  const { name } = person ?? staffNotFound();
  await tx.emit({ type: 'staff.password_changed', data: { staffId, name } });
  await endSessions(
    tx,
    and(eq(sessions.staffId, staffId), ne(sessions.id, tx.actor.sessionId ?? '')),
  );
}

export async function changePassword({
  ctx,
  input,
}: Call<Input<typeof changePasswordInput>>): Promise<(tx: Tx) => Promise<void>> {
  const db = ctx.library.database.read;
  const own = await db
    .select()
    .from(staff)
    .where(eq(staff.id, ctx.actor.id ?? ''))
    .get();
  if (!own) refuse('NO_PASSWORD', 'A token has no password to change.');
  const person = await verifyStaff(ctx, own.email, input.currentPassword);
  const hash = await hashSecret('password', input.password);
  return async (tx) => {
    await requireUnchanged(tx, person);
    await storePassword(tx, own.id, hash);
  };
}
