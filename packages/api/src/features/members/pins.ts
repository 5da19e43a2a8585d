import { members } from '@carrel/db/schema/members';
import { eq } from 'drizzle-orm';
import { z } from 'zod';
import { command, id, memberIdFor, writes, type Call, type Input, type Tx } from '../../kernel';
import { requireMember } from '../../records';
import {
  hashSecret,
  pin,
  randomPin,
  requireStillVerified,
  typedPin,
  verifyCardAndPin,
} from '../auth';
import { revokeAccess, type OwnDevice } from './revoke-access';
import { requireUnerased } from './upkeep';

/** With no PIN, one is made. */
export const resetPinInput = command({ memberId: id, pin: pin.optional() });
export const changePinInput = command({
  currentPin: typedPin,
  pin,
  /** This phone's push subscription, which is kept. One made in this session is kept anyway. */
  pushEndpoint: z.string().max(2000).optional(),
});

/** Ends what the old PIN had opened, except on the device where the member changed it. */
export async function storePin(
  tx: Tx,
  memberId: string,
  pinHash: string,
  spared?: OwnDevice,
): Promise<void> {
  await requireUnerased(tx, memberId);
  await tx.db.update(members).set({ pinHash }).where(eq(members.id, memberId));
  await tx.emit({ type: 'member.pin_changed', memberId });
  await revokeAccess(tx, memberId, spared);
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
  return async (call) => {
    const { pin: chosen = randomPin(), ...input } = call.input;
    const pinHash = await hashSecret('pin', chosen);
    let pinSet: string | null = null;
    const answer = await writes((tx) => {
      pinSet = chosen;
      return useCase(tx, { ...input, pinHash });
    })(call);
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

export async function changePin({
  ctx,
  input,
}: Call<Input<typeof changePinInput>>): Promise<(tx: Tx) => Promise<void>> {
  const { library, actor, source } = ctx;
  const member = await requireMember(library.database.read, memberIdFor(actor, undefined));
  const attempt = { card: member.card ?? '', pin: input.currentPin, source };
  const verified = await verifyCardAndPin(library, attempt);
  const pinHash = await hashSecret('pin', input.pin);
  const device = { sessionId: actor.sessionId, pushEndpoint: input.pushEndpoint };
  return async (tx) => {
    await requireStillVerified(tx, verified);
    await storePin(tx, member.id, pinHash, device);
  };
}
