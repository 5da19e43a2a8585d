import type { MoneyUnit, TitleDetails } from '@carrel/domain';
import type { CopyEntry } from '../entries';
import type { ExportedTitle } from '../exported';
import { amountStyle } from '../values/amount';
import { editedRecord } from './export-record';
import { parseStoredRecord, writeMrk } from './mrk';
import { copiesFromMarc, itemReading } from './read-copies';
import { titleFromMarc } from './read-title';
import { asMarc21 } from './unimarc';
import { writable } from './writable';

/** A stored record without what changes with its encoding or its copies, for telling if it changed. */
export function recordContent(marc: string | null): string {
  if (marc === null) return '';
  const isUnimarc = !marc.includes('\n=245 ');
  return marc
    .replace(isUnimarc ? /^=(?:LDR|99[56]) .*\n/gm : /^=(?:LDR|952) .*\n/gm, '')
    .normalize();
}

/** What importing a title's own MARC export would say about it. */
export function asExported(title: Omit<ExportedTitle, 'copies'>): {
  details: TitleDetails;
  marc: string;
} {
  const record = writable(editedRecord(title));
  return { details: titleFromMarc(record), marc: writeMrk(record) };
}

/** What a stored record says about its title. */
export function storedDetails(marc: string): TitleDetails {
  return titleFromMarc(asMarc21(parseStoredRecord(marc)));
}

export function storedCopies(marc: string, unit: MoneyUnit): CopyEntry[] {
  const record = parseStoredRecord(marc);
  return copiesFromMarc(record, asMarc21(record), itemReading(amountStyle(unit)), []);
}
