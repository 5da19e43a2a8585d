import { members } from '@carrel/db/schema/members';
import { addMillis, CARD_REPLACED, DAY, MINUTE, refuse, Refused } from '@carrel/domain';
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
  type View,
} from '../../kernel';
import {
  cardAmbiguous,
  cardNotFound,
  matchCards,
  nameOfCard,
  pickCard,
  requireMember,
  type MemberRow,
} from '../../records';
import { isPinCodeOf } from './pin-codes';
import { verifySecret } from './secrets';
import { startSession, type NewSession, type StartedSession } from './sessions';
import { throttled } from './throttle';

const PHONE_SESSION_MILLIS = 90 * DAY;
const KIOSK_SESSION_MILLIS = 30 * MINUTE;

export const typedPin = z.string().min(1).max(200);
export const signInMemberInput = command({ card: barcode, pin: typedPin });
export const signInAtKioskInput = command({ card: barcode, pin: typedPin.optional() });

/** A member as they were when their card and PIN were checked. */
export interface VerifiedMember extends Pick<MemberRow, 'name' | 'card' | 'pinHash'> {
  memberId: string;
}

function refuseSignIn(): never {
  return refuse('SIGN_IN_FAILED', 'That card and PIN do not match. Try again, or ask at the desk.');
}

/**
 * The member, if the PIN is theirs. A wrong PIN, a card with none and an unknown card get the same
 * refusal. Only somebody who types the card's one-time code learns that it has no PIN.
 */
export async function verifyCardAndPin(
  library: Library,
  { card: scanned, pin, source }: { card: string; pin: string; source: string },
): Promise<VerifiedMember> {
  const db = library.database.read;
  const lookup = { db, policy: await library.policies.current(db) };
  const [card, other] = await matchCards(lookup, scanned);
  if (other) cardAmbiguous();
  const member = await db
    .select()
    .from(members)
    .where(eq(members.id, card?.memberId ?? ''))
    .get();
  const account = { name: nameOfCard(lookup, scanned, card), secretHash: member?.pinHash };
  const found = await throttled(library, { kind: 'pin', source, account, pin }, async () => {
    const isPin = await verifySecret('pin', pin, member?.pinHash);
    return isPin || (await isPinCodeOf(db, library.clock(), member?.id, pin)) ? member : undefined;
  });
  if (!found) refuseSignIn();
  if (card?.replacedAt) throw new Refused([CARD_REPLACED]);
  if (found.status === 'closed') {
    refuse('MEMBER_CLOSED', 'This account is closed. Please ask at the desk.');
  }
  if (found.pinHash === null)
    refuse('CHOOSE_PIN', 'That is your one-time code. Use it to choose a PIN of your own.');
  return { memberId: found.id, name: found.name, card: found.card, pinHash: found.pinHash };
}

/** False once the card or PIN has been replaced, which may happen even while a check waits its turn. */
export async function isStillVerified({ db }: View, verified: VerifiedMember): Promise<boolean> {
  const { card, pinHash } = await requireMember(db, verified.memberId);
  return card === verified.card && pinHash === verified.pinHash;
}

export async function requireStillVerified(view: View, verified: VerifiedMember): Promise<void> {
  if (!(await isStillVerified(view, verified))) refuseSignIn();
}

function startMemberSession(
  ctx: CallContext,
  member: VerifiedMember,
  lifeMillis: number,
  place?: Pick<NewSession, 'kioskId' | 'branchId' | 'device'>,
): Promise<StartedSession> {
  return transact(ctx.library, ctx.actor, async (tx) => {
    await requireStillVerified(tx, member);
    return startSession(tx, {
      ...place,
      memberId: member.memberId,
      kind: 'member',
      role: 'member',
      expiresAt: addMillis(tx.now, lifeMillis),
    });
  });
}

export async function signInMember(
  ctx: CallContext,
  input: Input<typeof signInMemberInput>,
): Promise<{ memberId: string; name: string }> {
  const member = await verifyCardAndPin(ctx.library, { ...input, source: ctx.source });
  const { token, expiresAt } = await startMemberSession(ctx, member, PHONE_SESSION_MILLIS);
  ctx.setCookie?.('patron', token, expiresAt);
  return { memberId: member.memberId, name: member.name };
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
    const member = await verifyCardAndPin(ctx.library, { card, pin, source });
    const place = { kioskId, branchId, device };
    const { token } = await startMemberSession(ctx, member, KIOSK_SESSION_MILLIS, place);
    return { token, memberId: member.memberId, name: member.name };
  }
  const view = await viewOf(ctx.library, ctx.actor);
  if (!view.policy.settings.kioskCardOnly) refuse('PIN_REQUIRED', 'Please enter your PIN.');
  const found =
    (await throttled(ctx.library, { kind: 'card', source }, () => pickCard(view, card))) ??
    cardNotFound();
  if (found.replaced) throw new Refused([CARD_REPLACED]);
  return { token: null, memberId: null, name: null };
}
