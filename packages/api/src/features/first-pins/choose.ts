import { barcodeKey, CARD_REPLACED, phrase, pinCodeIn, refuse, Refused } from '@carrel/domain';
import { z } from 'zod';
import {
  barcode,
  command,
  prepareAndTransactOnce,
  type Call,
  type CallContext,
} from '../../kernel';
import { matchCards, nameOfCard } from '../../records';
import { hashSecret, livePinCodeHash, pin, throttled, verifySecret } from '../auth';
import { storePin } from '../members';

const code = z
  .string()
  .max(40)
  .refine((typed) => pinCodeIn(typed), phrase('The code is the 9 digits on your slip.'))
  .overwrite((typed) => pinCodeIn(typed) ?? typed);

export const checkCodeInput = command({ card: barcode, code });
export const choosePinInput = command({ card: barcode, code, pin });

function refuseCode(): never {
  return refuse(
    'PIN_CODE_INVALID',
    'That code does not work with this card. It may be mistyped, used or too old. The desk can give you a new one.',
  );
}

/** An unknown card, one with a PIN and one with no code are all refused like a wrong code. */
async function verifyCode(
  { library, actor, source: address }: CallContext,
  typed: { card: string; code: string },
): Promise<{ memberId: string; hash: string }> {
  const db = library.database.read;
  const lookup = { db, policy: await library.policies.current(db) };
  const [first, other] = await matchCards(lookup, typed.card);
  const card = other ? undefined : first;
  const hash = await livePinCodeHash(db, library.clock(), card?.memberId);
  const source = actor.role === 'kiosk' ? `kiosk ${actor.id}` : address;
  const account = { name: nameOfCard(lookup, typed.card, card), secretHash: hash };
  const found = await throttled(library, { kind: 'pin_code', source, account }, async () =>
    (await verifySecret('code', typed.code, hash)) ? card : undefined,
  );
  if (!found || !hash) refuseCode();
  if (found.replacedAt) throw new Refused([CARD_REPLACED]);
  return { memberId: found.memberId, hash };
}

export async function checkCode({
  ctx,
  input,
}: Call<z.infer<typeof checkCodeInput>>): Promise<null> {
  await verifyCode(ctx, input);
  return null;
}

export function choosePin({
  ctx,
  input,
  path,
}: Call<z.infer<typeof choosePinInput>>): Promise<null> {
  const caller = `${barcodeKey(input.card)} ${input.code}`;
  const request = { procedure: path, requestId: input.requestId, input, caller };
  return prepareAndTransactOnce(ctx.library, ctx.actor, request, async () => {
    if (input.pin === input.code)
      refuse('PIN_IS_CODE', 'Others may have seen that code. Choose different digits.');
    const { memberId, hash } = await verifyCode(ctx, input);
    const pinHash = await hashSecret('pin', input.pin);
    return async (tx) => {
      // Setting a PIN by any means ends the code, so this never overwrites one.
      if ((await livePinCodeHash(tx.db, tx.now, memberId)) !== hash) refuseCode();
      await storePin(tx, memberId, pinHash);
      return null;
    };
  });
}
