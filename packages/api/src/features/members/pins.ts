import { sessions } from '@carrel/db/schema/access';
import { members } from '@carrel/db/schema/members';
import { and, eq, ne } from 'drizzle-orm';
import {
  command,
  id,
  memberIdFor,
  transact,
  writes,
  type Call,
  type CallContext,
  type Input,
  type Tx,
} from '../../kernel';
import { requireMember } from '../../records';
import { endSessions, hashSecret, pin, randomPin, typedPin, verifyCardAndPin } from '../auth';
import { requireUnerased } from './upkeep';

/** With no PIN, one is made. */
export const resetPinInput = command({ memberId: id, pin: pin.optional() });
export const changePinInput = command({ currentPin: typedPin, pin });

/** Signs the member out everywhere but in the session that made the change. */
export async function storePin(tx: Tx, memberId: string, pinHash: string): Promise<void> {
  await requireUnerased(tx, memberId);
  await tx.db.update(members).set({ pinHash }).where(eq(members.id, memberId));
  await tx.emit({ type: 'member.pin_changed', memberId });
  await endSessions(
    tx,
    and(eq(sessions.memberId, memberId), ne(sessions.id, tx.actor.sessionId ?? '')),
  );
}

/**
 * Wires a use case that sets the given PIN or a random one. The PIN is added to the answer but never
 * stored with it, so a repeated request gets null in its place.
 */
export function writesPin<
  Fields extends { pin?: string; requestId?: string },
  Output extends object,
>(
  useCase: (tx: Tx, input: Omit<Fields, 'pin'> & { pinHash: string }) => Promise<Output>,
): (call: Call<Fields>) => Promise<Output & { pin: string | null }> {
  return async ({ input: { pin: chosen = randomPin(), ...input }, ...call }) => {
    const pinHash = await hashSecret('pin', chosen);
    let pinSet: string | null = null;
    const answer = await writes((tx) => {
      pinSet = chosen;
      return useCase(tx, { ...input, pinHash });
    })({ ...call, input });
    return { ...answer, pin: pinSet };
  };
}

export async function resetPin(
  tx: Tx,
  input: { memberId: string; pinHash: string },
): Promise<{ memberId: string }> {
  await storePin(tx, input.memberId, input.pinHash);
  return { memberId: input.memberId };
}

export async function changePin(
  ctx: CallContext,
  input: Input<typeof changePinInput>,
): Promise<void> {
  const { library, actor, source } = ctx;
  const member = await requireMember(library.database.read, memberIdFor(actor, undefined));
  await verifyCardAndPin(library, { card: member.card ?? '', pin: input.currentPin, source });
  const pinHash = await hashSecret('pin', input.pin);
  await transact(library, actor, (tx) => storePin(tx, member.id, pinHash));
}
