import { refuse, textKey, toIsbn13 } from '@carrel/domain';
import { requireCopy, Slice, titlesWithIsbn } from '../../records';
import type { DeviceCall } from './device';

/** The barcode of the member's loan that AJ names: by its title as Carrel sends it, ISBN or id. */
export async function barcodeOfTitle(
  { db, fields }: DeviceCall,
  memberId: string,
): Promise<string> {
  const named = fields.AJ ?? '';
  const isbn = toIsbn13(named);
  const titleIds = [named, ...(isbn ? await titlesWithIsbn(db, isbn) : []).map(({ id }) => id)];
  const barcodes: string[] = [];
  for (const { copyId } of (await new Slice(db).addMember(memberId)).loans.values()) {
    const { copy, title } = await requireCopy(db, copyId);
    const isNamed = titleIds.includes(title.id) || textKey(title.title) === textKey(named);
    if (isNamed) barcodes.push(copy.barcode);
  }
  const [barcode, another] = barcodes;
  if (another)
    refuse(
      'TITLE_OUT_TWICE',
      'Several copies of this title are on this account. Please scan the one to renew.',
    );
  return barcode ?? refuse('LOAN_NOT_FOUND', 'There is no such loan on this account.');
}
