import { phrase, say } from '@carrel/domain';
import { Rejection, shortened, type CatalogEntry, type CopyEntry } from '@carrel/formats';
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
  let problem: string;
  if (barcode.length > LONGEST_BARCODE) {
    problem = say('The barcode "{barcode}" is longer than {limit} characters.', {
      barcode: shortened(barcode),
      limit: LONGEST_BARCODE,
    });
  } else if (listedFor === title) {
    row.warn(
      say('The barcode "{barcode}" is listed twice. The first one counts.', {
        barcode: shortened(barcode),
      }),
    );
    return false;
  } else if (earlier) {
    problem = say('The barcode "{barcode}" belongs to the title of {cause}.', {
      barcode: shortened(barcode),
      cause: earlier.firstRow,
    });
  } else if (stored && stored.titleId !== title.id) {
    const owner = await requireTitle(view.db, stored.titleId);
    problem = say('The barcode "{barcode}" belongs to "{title}".', {
      barcode: shortened(barcode),
      title: shortened(owner.title),
    });
  } else {
    return true;
  }

  if (row.value.marc === null) throw new Rejection(problem);
  row.warn([problem, phrase('That copy was left out.')].join(' '));
  return false;
}
