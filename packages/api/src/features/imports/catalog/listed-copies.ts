import { quoted, Rejection, type CatalogEntry, type CopyEntry } from '@carrel/formats';
import type { View } from '../../../kernel';
import { requireTitle, type CopyRow } from '../../../records';
import type { Row } from '../importer';
import { copyWithBarcode } from './copy-plan';
import type { FileTitle, FileTitles } from './file-titles';

const LONGEST_BARCODE = 64;

export interface ListedCopy {
  entry: CopyEntry;
  stored: CopyRow | undefined;
}

/** A barcode of an earlier row is not looked up: a dry run would not find it. */
export async function listCopies(
  view: View,
  { copies }: CatalogEntry,
  titles: FileTitles,
): Promise<ListedCopy[]> {
  const listed: ListedCopy[] = [];
  for (const entry of copies) {
    const { barcode } = entry;
    const isNews = barcode !== null && !titles.withBarcode(barcode);
    const stored = isNews ? await copyWithBarcode(view.db, barcode) : undefined;
    listed.push({ entry, stored });
  }
  return listed;
}

/** A row is fixed and imported again. A MARC record keeps its title: bound-withs share labels. */
export async function isUsable(
  view: View,
  row: Row<CatalogEntry>,
  { entry: { barcode }, stored }: ListedCopy,
  { title, titles }: { title: FileTitle; titles: FileTitles },
): Promise<boolean> {
  if (barcode === null) return true;
  const listedFor = titles.withBarcode(barcode);
  const earlier =
    listedFor ??
    (stored && stored.titleId !== title.id ? titles.withId(stored.titleId) : undefined);
  let cause: string;
  if (barcode.length > LONGEST_BARCODE) {
    cause = `is longer than ${LONGEST_BARCODE} characters`;
  } else if (listedFor === title) {
    row.warn(`The barcode ${quoted(barcode)} is listed twice. The first one counts.`);
    return false;
  } else if (earlier) {
    cause = `belongs to the title of ${earlier.firstRow}`;
  } else if (stored && stored.titleId !== title.id) {
    cause = `belongs to ${quoted((await requireTitle(view.db, stored.titleId)).title)}`;
  } else {
    return true;
  }
  const problem = `The barcode ${quoted(barcode)} ${cause}.`;
  if (row.value.marc === null) throw new Rejection(problem);
  row.warn(`${problem} That copy was left out.`);
  return false;
}
