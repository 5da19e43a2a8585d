import { say } from '@carrel/domain';
import { cleanLine, shortened } from '../text/clean';

interface ControlField {
  tag: string;
  value: string;
}

interface Subfield {
  code: string;
  value: string;
}

export interface DataField {
  tag: string;
  /** Two characters. */
  indicators: string;
  subfields: Subfield[];
}

export type Field = ControlField | DataField;

export interface MarcRecord {
  leader: string;
  fields: Field[];
}

/** One record as a reader found it. A damaged one has an error, and whatever could be read. */
export interface ReadRecord {
  record: MarcRecord;
  error: string | null;
  warnings: string[];
  /** Its bytes in an ISO 2709 file. */
  bytes?: Buffer;
}

export const BOOK_LEADER = '00000nam a22000007u 4500';

export function unreadable(error: string): ReadRecord {
  return { record: { leader: BOOK_LEADER, fields: [] }, error, warnings: [] };
}

export function isTag(tag: string): boolean {
  return /^\w{3}$/.test(tag);
}

export function malformedField(tag: string): string {
  return say('The field "{tag}" is malformed and was left out.', {
    tag: shortened(cleanLine(tag)),
  });
}

export function isDataField(field: Field): field is DataField {
  return 'subfields' in field;
}

export function dataFields(record: MarcRecord, ...tags: string[]): DataField[] {
  return record.fields.filter(
    (field): field is DataField => tags.includes(field.tag) && isDataField(field),
  );
}

export function controlValue(record: MarcRecord, tag: string): string | null {
  const field = record.fields.find((candidate) => candidate.tag === tag);
  return field && !isDataField(field) ? field.value : null;
}

/** The values of the subfields with any of these codes, in the field's order. */
export function subfieldValues(field: DataField | undefined, codes: string): string[] {
  const values: string[] = [];
  for (const { code, value } of field?.subfields ?? []) {
    if (codes.includes(code) && value.trim() !== '') values.push(value.trim());
  }
  return values;
}

export function subfield(field: DataField | undefined, codes: string): string | null {
  return subfieldValues(field, codes)[0] ?? null;
}

export function dataField(
  tag: string,
  indicators: string,
  values: readonly (readonly [code: string, value: string | null])[],
): DataField {
  const subfields = values.flatMap(([code, value]) => (value ? { code, value } : []));
  return { tag, indicators, subfields };
}

/** Reads a field in ISO 2709's layout: indicators, then subfields behind a delimiter. */
export function splitField(
  tag: string,
  content: string,
  delimiter: string,
  decode: (text: string) => string,
): Field {
  const isControl = tag.startsWith('00') || (!/^\d+$/.test(tag) && !content.includes(delimiter));
  if (isControl) return { tag, value: decode(content) };
  const parts = content.split(delimiter);
  const head = parts.shift() ?? '';
  const subfields =
    head.slice(2).trim() === '' ? [] : [{ code: 'a', value: decode(head.slice(2)) }];
  for (const part of parts) {
    if (part !== '') subfields.push({ code: part.charAt(0), value: decode(part.slice(1)) });
  }
  return { tag, indicators: head.slice(0, 2).padEnd(2), subfields };
}
