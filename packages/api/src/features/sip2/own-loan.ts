import { loans } from '@carrel/db/schema/circulation';
import { refuse, textKey, toIsbn13 } from '@carrel/domain';
import { and, eq, gt, isNull, or } from 'drizzle-orm';
import { requireCopy, titlesWithIsbn } from '../../records';
import type { DeviceCall } from './device';
import { statedTime } from './no-block';

const LONGEST_BARCODE = 64;

/** AJ names a title as Carrel sends it, or by its ISBN or id. */
async function barcodesOut(
  { db, fields }: DeviceCall,
  memberId: string,
  at: string,
): Promise<string[]> {
  const named = fields.AJ ?? '';
  const isbn = toIsbn13(named);
  const titleIds = [named, ...(isbn ? await titlesWithIsbn(db, isbn) : []).map(({ id }) => id)];
  const wasOut = and(
    eq(loans.memberId, memberId),
    or(isNull(loans.endedAt), gt(loans.endedAt, at)),
  );
  const barcodes = new Set<string>();
  for (const { copyId } of await db.select().from(loans).where(wasOut)) {
    const { copy, title } = await requireCopy(db, copyId);
    const isNamed = titleIds.includes(title.id) || textKey(title.title) === textKey(named);
    if (isNamed) barcodes.add(copy.barcode);
  }
  return [...barcodes];
}

/** The barcode of the member's loan of the title that a renewal names. */
export async function barcodeOfTitle(call: DeviceCall, memberId: string): Promise<string> {
  const isNoBlock = call.fixed.noBlock === 'Y';
  const at = (isNoBlock && statedTime(call)) || call.now;
  const [barcode, another] = await barcodesOut(call, memberId, at);
  if (barcode && !another) return barcode;
  // It has been done already, so staff get it as a conflict, under the title that the device gave.
  if (isNoBlock) return (call.fields.AJ ?? '').slice(0, LONGEST_BARCODE);
  if (!another) refuse('LOAN_NOT_FOUND', 'There is no such loan on this account.');
  return refuse(
    'TITLE_OUT_TWICE',
    'Several copies of this title are on this account. Please scan the one to renew.',
  );
}
