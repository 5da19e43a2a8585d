import type { Db } from '@carrel/db';
import {
  barcodeKey,
  closestBarcodes,
  compactBarcode,
  formatsOf,
  isAmong,
  numbersMeantBy,
  type LabelFormat,
  type Numbered,
} from '@carrel/domain';
import type { View } from '../kernel';

/** What it takes to look a scan up. */
export type Lookup = Pick<View, 'db' | 'policy'>;

export interface NumberTable<Row> {
  of: Numbered;
  numberOf: (row: Row) => string;
  withKey: (db: Db, key: string) => Promise<Row[]>;
  withKeys: (db: Db, keys: string[]) => Promise<Row[]>;
}

export function formatsIn({ policy }: Lookup, kind: Numbered): LabelFormat[] {
  return formatsOf(policy.settings.labelFormats, kind);
}

export function onlyOne<Row>(rows: Row[]): Row | undefined {
  return rows.length === 1 ? rows[0] : undefined;
}

/**
 * The records that a scan may mean: those with its text, and failing that those whose label it is.
 * One query, and a second only for a scan that no record has and that fits a format.
 */
export async function matchNumber<Row>(
  lookup: Lookup,
  { of, numberOf, withKey, withKeys }: NumberTable<Row>,
  scanned: string,
): Promise<Row[]> {
  const key = barcodeKey(scanned);
  const closest = closestBarcodes(scanned, await withKey(lookup.db, key), numberOf);
  const compact = compactBarcode(scanned);
  if (closest.some((row) => compactBarcode(numberOf(row)) === compact)) return closest;

  const formats = formatsIn(lookup, of);
  // B1000C is the record 1000 in Codabar's letters, but also B1000 with its check character.
  const outranked = closest.length > 0 ? numbersMeantBy(formats, key) : [];
  const meant = numbersMeantBy(formats, scanned).filter((text) => !outranked.includes(text));
  if (meant.length === 0) return closest;
  const labelled = (await withKeys(lookup.db, meant.map(barcodeKey))).filter(
    (row) => isAmong(meant, numberOf(row)) && !closest.map(numberOf).includes(numberOf(row)),
  );
  return [...closest, ...labelled];
}
