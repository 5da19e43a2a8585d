import { addDays, branchOf, endOfDay, localDate, refuse, type LocalDate } from '@carrel/domain';
import type { z } from 'zod';
import { command, prepareAndTransactOnce, type Call, type Input, type Tx } from '../../kernel';
import { hashSecret, randomPinCode, storePinCode } from '../auth';
import { endResetLinks } from '../members';
import { queueNotice } from '../notices';
import { canEmail, someMembers, withoutPin } from './without-pin';

const CODE_LIFE_DAYS = 30;

export const issueInput = command({ memberIds: someMembers });

export interface IssuedCodes {
  /** In order of name. Members who have a PIN, and closed accounts, are left out. */
  slips: { memberId: string; name: string; card: string; code: string }[];
  /** The last day on which they work. */
  expiresOn: LocalDate;
  /** Where a phone can use one. */
  url: string | null;
}

interface Code {
  code: string;
  hash: string;
}

async function makeCode(memberId: string): Promise<[string, Code]> {
  const code = randomPinCode();
  return [memberId, { code, hash: await hashSecret('code', code) }];
}

async function storeCodes(tx: Tx, codes: Map<string, Code>): Promise<IssuedCodes> {
  const { timeZone } = branchOf(tx.policy, tx.actor.branchId);
  const expiresOn = addDays(localDate(tx.now, timeZone), CODE_LIFE_DAYS);
  const expiresAt = endOfDay(expiresOn, timeZone);
  // Asked again, since somebody may have set a PIN while the codes were hashed.
  const needing = await withoutPin(tx.db, [...codes.keys()]);
  await endResetLinks(
    tx,
    needing.map(({ id }) => id),
  );
  const slips: IssuedCodes['slips'] = [];
  for (const { id: memberId, name, card } of needing) {
    const made = codes.get(memberId);
    if (!made || card === null) continue;
    await storePinCode(tx.db, { memberId, hash: made.hash, expiresAt });
    await tx.emit({ type: 'member.pin_code_issued', memberId });
    slips.push({ memberId, name, card, code: made.code });
  }
  const site = tx.library.services.notices?.publicUrl;
  return { slips, expiresOn, url: site ? `${site}/first-pin` : null };
}

export function issueCodes({
  ctx: { library, actor },
  input,
  path,
}: Call<z.infer<typeof issueInput>>): Promise<IssuedCodes> {
  const request = { procedure: path, requestId: input.requestId, input, secret: true };
  return prepareAndTransactOnce(library, actor, request, async () => {
    const needing = await withoutPin(library.database.read, input.memberIds);
    // All at once, or each would queue behind the far slower hashes of a class that is signing in.
    const codes = await Promise.all(needing.map(({ id }) => makeCode(id)));
    return (tx) => storeCodes(tx, new Map(codes));
  });
}

export async function sendLinks(
  tx: Tx,
  input: Input<typeof issueInput>,
): Promise<{ sent: number }> {
  if (!tx.library.services.notices?.couriers.email)
    refuse('CHANNEL_NOT_SET_UP', 'This library cannot send email. Print slips instead.');
  const memberIds = (await withoutPin(tx.db, input.memberIds))
    .filter((member) => canEmail(tx, member))
    .map(({ id }) => id);
  await endResetLinks(tx, memberIds);
  for (const memberId of memberIds) {
    await queueNotice(tx, { kind: 'first_pin', memberId, channels: ['email'] });
    await tx.emit({ type: 'member.pin_link_sent', memberId });
  }
  return { sent: memberIds.length };
}
