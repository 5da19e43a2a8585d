import {
  CUSTOM_LIMITS,
  CUSTOM_TYPES,
  customKey,
  say,
  type CustomOwner,
  type CustomType,
} from '@carrel/domain';
import type { CustomCell, ImportKind } from '../entries';
import { FileError } from '../file';
import type { ReadOptions } from '../options';
import { narrowed, shortened } from '../text/clean';
import { isDate } from '../words/flag-words';
import type { Seen } from './assign-fields';
import type { Cells } from './cells';

/** A column that goes into one of the library's own fields, which may still have to be made. */
export interface CustomColumn extends Omit<CustomCell, 'text'> {
  /** `custom:ID` for a field that there is, and `custom:OF:TYPE` for a new one. */
  field: string;
}

type Fields = NonNullable<ReadOptions['customFields']>;

const OWNERS: Partial<Record<ImportKind, CustomOwner[]>> = {
  catalog: ['title', 'copy'],
  members: ['member'],
};
const EXPORTED_HEADER = /^(.+) \[(title|copy|member) (text|number|date|choice)\]$/;
const NUMBER = /^-?(0|[1-9]\d{0,8})([.,]\d{1,2}|\.\d{4,6})?$/;
const MOST_CHOICES = 12;

function fieldsFor(kind: ImportKind, fields: Fields): Fields {
  return fields.filter(({ of }) => OWNERS[kind]?.includes(of));
}

function existing({ id, of, name, type }: Fields[number]): CustomColumn {
  return { field: `custom:${id}`, of, name, type };
}

function columnFor(wanted: Omit<CustomCell, 'text'>, fields: Fields): CustomColumn {
  const { of, name, type } = wanted;
  const same = fields.find((field) => field.of === of && customKey(field.name) === customKey(name));
  return same ? existing(same) : { ...wanted, field: `custom:${of}:${type}` };
}

/** Text, unless the first rows leave no doubt. A number with zeros in front is a code. */
function typeOf(values: readonly string[]): CustomType {
  if (values.length === 0) return 'text';
  if (values.every((text) => NUMBER.test(text))) return 'number';
  if (values.every((text) => /\D/.test(text) && isDate(text))) return 'date';
  const { size } = new Set(values.map(customKey));
  const areShort = values.every(({ length }) => length <= 40);
  return areShort && size <= MOST_CHOICES && values.length >= size * 5 ? 'choice' : 'text';
}

/** For a header as Carrel exports it, or one that names a field that the library has. */
export function customByHeader(
  kind: ImportKind,
  header: string,
  fields: Fields,
): CustomColumn | undefined {
  const [, name, owner, typeName] = EXPORTED_HEADER.exec(header) ?? [];
  const of = OWNERS[kind]?.find((each) => each === owner);
  const type = CUSTOM_TYPES.find((each) => each === typeName);
  if (name && of && type) return columnFor({ of, name, type }, fields);
  const named = fieldsFor(kind, fields).find(
    (field) => customKey(field.name) === customKey(header),
  );
  return named && existing(named);
}

/** For `custom`, `custom:OF`, `custom:OF:TYPE`, `custom:ID`, or the name of a field. */
export function customByChoice(
  kind: ImportKind,
  choice: string,
  column: Pick<Seen, 'header' | 'values'>,
  { fields, hasCopies }: { fields: Fields; hasCopies: boolean },
): CustomColumn | undefined {
  const [word, ...parts] = choice.split(':');
  if (word !== 'custom') return customByHeader(kind, choice, fields);
  const known = fieldsFor(kind, fields).find(({ id }) => id === parts[0]);
  if (known) return existing(known);
  const owners = OWNERS[kind] ?? [];
  const of = parts[0] ? owners.find((each) => each === parts[0]) : owners.at(hasCopies ? -1 : 0);
  const type = parts[1] ? CUSTOM_TYPES.find((each) => each === parts[1]) : typeOf(column.values);
  if (of && type)
    return columnFor({ of, type, name: column.header.slice(0, CUSTOM_LIMITS.name).trim() }, fields);
  const message = say(
    'There is no custom field "{field}". Titles, copies and members can have one: write custom, or as in custom:copy:date.',
    { field: shortened(choice) },
  );
  throw new FileError('mapping_needed', message);
}

function valueOf(row: Cells<string>, key: string, type: CustomType): string | null {
  if (type === 'date') return row.date(key);
  if (type === 'text') return row.paragraphs(key);
  const text = row.text(key);
  return text && type === 'number' ? narrowed(text).replace(/^(-?\d+),(\d{1,2})$/, '$1.$2') : text;
}

export function customCellsOf(
  row: Cells<string>,
  columns: ReadonlyMap<string, CustomColumn>,
): CustomCell[] {
  return [...columns].flatMap(([key, { of, name, type }]) => {
    const text = valueOf(row, key, type);
    // Carrel's own export brings its fields along, also those in which nothing is written yet.
    return text === null && !row.style.exact ? [] : { of, name, type, text: text ?? '' };
  });
}
