import type { TitleDetails } from '@carrel/domain';
import type { ExportedTitle } from '../exported';
import { editedRecord } from './export-record';
import { writeMrk } from './mrk';
import { titleFromMarc } from './read-title';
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
