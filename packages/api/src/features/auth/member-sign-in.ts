import { members } from '@carrel/db/schema/members';
import { addMillis, barcodeKey, CARD_REPLACED, DAY, MINUTE, refuse, Refused } from '@carrel/domain';
import { eq } from 'drizzle-orm';
import { z } from 'zod';
import {
  barcode,
  command,
  transact,
  viewOf,
  type CallContext,
  type Input,
  type Library,
} from '../../kernel';
import { cardNotFound, findCard } from '../../records';
import { verifySecret } from './secrets';
import { startSession, type NewSession, type StartedSession } from './sessions';
import { throttled } from './throttle';

const PHONE_SESSION_MILLIS = 90 * DAY;
const KIOSK_SESSION_MILLIS = 30 * MINUTE;

export const typedPin = z.string().min(1).max(200);
export const signInMemberInput = command({ card: barcode, pin: typedPin });
export const signInAtKioskInput = command({ card: barcode, pin: typedPin.optional() });

/** The member, if the PIN is theirs. A wrong PIN and an unknown card get the same refusal. */
export async function verifyCardAndPin(
  library: Library,
  attempt: { card: string; pin: string; source: string },
): Promise<{ memberId: string; name: string }> {
  const db = library.database.read;
  const guess = { account: `card ${barcodeKey(attempt.card)}`, source: attempt.source };
  const found = await throttled(library, guess, async () => {
    const card = await findCard(db, attempt.card);
    const member = await db
      .select()
      .from(members)
      .where(eq(members.id, card?.memberId ?? ''))
      .get();
    const isRight = await verifySecret('pin', attempt.pin, member?.pinHash);
    return isRight && card && member ? { card, member } : undefined;
  });
  if (!found) {
    refuse('SIGN_IN_FAILED', 'That card and PIN do not match. Try again, or ask at the desk.');
  }
  if (found.card.replaced) throw new Refused([CARD_REPLACED]);
  if (found.member.status === 'closed') {
    refuse('MEMBER_CLOSED', 'This account is closed. Please ask at the desk.');
  }
  return { memberId: found.member.id, name: found.member.name };
}

function startMemberSession(
  ctx: CallContext,
  session: Pick<NewSession, 'memberId' | 'kioskId' | 'branchId' | 'device'>,
  lifeMillis: number,
): Promise<StartedSession> {
  return transact(ctx.library, ctx.actor, (tx) =>
    startSession(tx, {
      ...session,
      kind: 'member',
      role: 'member',
      expiresAt: addMillis(tx.now, lifeMillis),
    }),
  );
}

export async function signInMember(
  ctx: CallContext,
  input: Input<typeof signInMemberInput>,
): Promise<{ memberId: string; name: string }> {
  const { memberId, name } = await verifyCardAndPin(ctx.library, { ...input, source: ctx.source });
  const { token, expiresAt } = await startMemberSession(ctx, { memberId }, PHONE_SESSION_MILLIS);
  ctx.setCookie?.('patron', token, expiresAt);
  return { memberId, name };
}

export interface KioskSignIn {
  /** Null after a card-only sign-in, which can borrow (pass `card`) but not see the account. */
  token: string | null;
  memberId: string | null;
  name: string | null;
}

export async function signInAtKiosk(
  ctx: CallContext,
  { card, pin }: Input<typeof signInAtKioskInput>,
): Promise<KioskSignIn> {
  const { id, kioskId, branchId, name: device } = ctx.actor;
  const source = `kiosk ${id}`;
  if (pin !== undefined) {
    const { memberId, name } = await verifyCardAndPin(ctx.library, { card, pin, source });
    const session = { memberId, kioskId, branchId, device };
    const { token } = await startMemberSession(ctx, session, KIOSK_SESSION_MILLIS);
    return { token, memberId, name };
  }
  const { db, policy } = await viewOf(ctx.library, ctx.actor);
  if (!policy.settings.kioskCardOnly) refuse('PIN_REQUIRED', 'Please enter your PIN.');
  const found =
    (await throttled(ctx.library, { source }, () => findCard(db, card))) ?? cardNotFound();
  if (found.replaced) throw new Refused([CARD_REPLACED]);
  return { token: null, memberId: null, name: null };
}
