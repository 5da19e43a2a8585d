import { say, textKey } from '@carrel/domain';
import type { ImportKind } from '../entries';
import { FileError } from '../file';
import type { ReadOptions } from '../options';
import { shortened } from '../text/clean';
import { customByHeader } from './custom-columns';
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

const SECRET_HEADER = /^pin(code)?$|passw|^secret|contrasena|senha$|motdepasse|wachtwoord|sandi$/;

export function isSecret(header: string): boolean {
  return SECRET_HEADER.test(textKey(header));
}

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

function fieldNamed(kind: ImportKind, name: string, isCustom: boolean): string {
  if (Object.hasOwn(FIELDS[kind], name) || isCustom) return name;
  const meaning = meaningsOf(kind, name).find(({ isLoose }) => !isLoose);
  if (meaning) return meaning.field;
  const message = say('There is no field "{field}". The fields are: {fields}.', {
    field: shortened(name),
    fields: [...Object.keys(FIELDS[kind]), 'custom'].join(', '),
  });
  throw new FileError('mapping_needed', message);
}

/** By a column's index, the field that a person gave it or that it names. Null leaves it out. */
export function chosenFields(
  kind: ImportKind,
  headers: readonly string[],
  options: ReadOptions,
): Map<number, string | null> {
  const isCustom = (name: string): boolean =>
    /^custom(:|$)/.test(name) ||
    customByHeader(kind, name, options.customFields ?? []) !== undefined;
  const chosen = new Map<number, string | null>();
  for (const [header, name] of Object.entries(options.columns ?? {})) {
    const field = name === null ? null : fieldNamed(kind, name, isCustom(name));
    if (field !== null && !Object.hasOwn(FIELDS[kind], field) && isSecret(header)) {
      const message = say(
        '"{header}" holds secrets, which a custom field would show. Leave it out.',
        { header: shortened(header) },
      );
      throw new FileError('mapping_needed', message);
    }
    // The 1 under "itemlost" is a status only together with its header.
    const own = meaningsOf(kind, header)[0]?.field ?? '';
    chosen.set(
      indexOfHeader(headers, header),
      field === 'status' && STATUS_FLAGS.has(own) ? own : field,
    );
  }
  for (const [index, header] of headers.entries()) {
    const custom = customByHeader(kind, header, options.customFields ?? []);
    if (!custom || chosen.has(index)) continue;
    // A plain header that is also one of Carrel's own keeps that meaning.
    const isExported = custom.name !== header && header.endsWith(']');
    if (isExported) chosen.set(index, header);
    else if (meaningsOf(kind, header).every(({ isGuess }) => isGuess))
      chosen.set(index, custom.field);
  }
  return chosen;
}
