import { say, textKey } from '@carrel/domain';
import type { ImportKind } from '../entries';
import { FileError } from '../file';
import type { FileOptions } from '../options';
import { shortened } from '../text/clean';
import { meaningsOf } from './headers/meanings';
import { FIELDS } from './kinds';

/** Columns that say of one status whether a copy or a member has it. */
const STATUS_FLAGS = new Set([
  'lost',
  'withdrawn',
  'damaged',
  'referenceOnly',
  'blocked',
  'active',
]);

function indexOfHeader(headers: readonly string[], header: string): number {
  const exact = headers.indexOf(header);
  const index =
    exact < 0 ? headers.findIndex((other) => textKey(other) === textKey(header)) : exact;
  if (index >= 0) return index;
  const message = say('There is no column "{header}". The columns are: {headers}.', {
    header: shortened(header),
    headers: headers.join(', '),
  });
  throw new FileError('mapping_needed', message);
}

function fieldNamed(kind: ImportKind, name: string): string {
  if (Object.hasOwn(FIELDS[kind], name)) return name;
  const meaning = meaningsOf(kind, name).find(({ isLoose }) => !isLoose);
  if (meaning) return meaning.field;
  const message = say('There is no field "{field}". The fields are: {fields}.', {
    field: shortened(name),
    fields: Object.keys(FIELDS[kind]).join(', '),
  });
  throw new FileError('mapping_needed', message);
}

/** The fields that a person gave to columns, by the column's index. Null leaves one out. */
export function chosenFields(
  kind: ImportKind,
  headers: readonly string[],
  options: FileOptions,
): Map<number, string | null> {
  const chosen = new Map<number, string | null>();
  for (const [header, name] of Object.entries(options.columns ?? {})) {
    const field = name === null ? null : fieldNamed(kind, name);
    // The 1 under "itemlost" is a status only together with its header.
    const own = meaningsOf(kind, header)[0]?.field ?? '';
    chosen.set(
      indexOfHeader(headers, header),
      field === 'status' && STATUS_FLAGS.has(own) ? own : field,
    );
  }
  return chosen;
}
