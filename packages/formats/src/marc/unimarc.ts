import { findYear } from '../values/date';
import {
  controlValue,
  dataField,
  dataFields,
  isDataField,
  subfield,
  subfieldValues,
  type DataField,
  type Field,
  type MarcRecord,
} from './record';

/** A MARC 21 tag, its indicators, and pairs of subfield codes: UNIMARC's, then MARC 21's. */
type Counterpart = readonly [tag: string, indicators: string, codes: string];

const SUBDIVISIONS = 'jv xx yz zy';
const NOTE: Counterpart = ['500', '  ', 'aa'];
const OTHER_TITLE: Counterpart = ['246', '3 ', 'aa eb hn ip'];
const COUNTERPARTS: Record<string, Counterpart> = {
  '010': ['020', '  ', 'aa bq dc zz'],
  '011': ['022', '  ', 'aa fl yz zy'],
  '035': ['035', '  ', 'aa zz'],
  '073': ['024', '3 ', 'aa'],
  '101': ['041', '  ', 'aa ch'],
  '205': ['250', '  ', 'aa bb'],
  '210': ['260', '  ', 'aa cb dc'],
  '214': ['264', ' 1', 'aa cb dc'],
  '215': ['300', '  ', 'aa cb dc ee'],
  '225': ['490', '0 ', 'aa vv xx'],
  '300': NOTE,
  '305': NOTE,
  '320': ['504', '  ', 'aa'],
  '326': ['310', '  ', 'aa bb'],
  '327': ['505', '0 ', 'aa'],
  '328': ['502', '  ', 'aa'],
  '330': ['520', '  ', 'aa'],
  '333': ['521', '  ', 'aa'],
  '410': ['830', ' 0', 'ta vv'],
  '454': ['246', '3 ', 'ta'],
  '461': ['490', '0 ', 'ta vv'],
  '500': OTHER_TITLE,
  '510': OTHER_TITLE,
  '512': OTHER_TITLE,
  '517': OTHER_TITLE,
  '600': ['600', '14', `aa db cc fd ${SUBDIVISIONS}`],
  '601': ['610', '24', `aa bb ${SUBDIVISIONS}`],
  '602': ['600', '34', `aa ${SUBDIVISIONS}`],
  '605': ['630', '04', `aa ${SUBDIVISIONS}`],
  '606': ['650', ' 4', `aa ${SUBDIVISIONS}`],
  '607': ['651', ' 4', `aa ${SUBDIVISIONS}`],
  '608': ['655', ' 4', 'aa'],
  '610': ['653', '  ', 'aa'],
  '675': ['080', '  ', 'aa'],
  '676': ['082', '04', 'aa v2'],
  '680': ['050', ' 4', 'aa bb'],
  '686': ['084', '  ', 'aa 22'],
  '700': ['100', '1 ', 'aa db cc fd'],
  '701': ['700', '1 ', 'aa db cc fd'],
  '702': ['700', '1 ', 'aa db cc fd'],
  '710': ['110', '2 ', 'aa bb'],
  '711': ['710', '2 ', 'aa bb'],
  '712': ['710', '2 ', 'aa bb'],
  '720': ['100', '3 ', 'aa fd'],
  '856': ['856', '4 ', 'uu zz'],
};
const PERSON_TAGS = ['600', '700', '701', '702'];
/** What goes before each part of a title, and the MARC 21 subfield that it belongs in. */
const TITLE_PARTS: Record<string, readonly [mark: string, code: string]> = {
  a: [' ;', 'b'],
  e: [' :', 'b'],
  h: ['.', 'n'],
  i: ['.', 'p'],
};
/** The types of record that the two formats spell differently. */
const RECORD_TYPES: Record<string, string> = { b: 't', l: 'm', m: 'o' };
const NON_SORTING_MARKS = /<<(.{0,20}?)>>|[\x88\x89\x98\x9c]/g;

export function isUnimarc(record: MarcRecord): boolean {
  return dataFields(record, '245').length === 0 && dataFields(record, '200').length > 0;
}

function withoutMarks(field: DataField): DataField {
  const subfields = field.subfields.map(({ code, value }) => ({
    code,
    value: value.replace(NON_SORTING_MARKS, '$1').trim(),
  }));
  return { ...field, subfields };
}

function titleField(title: DataField | undefined, hasMainEntry: boolean): DataField {
  const field = dataField('245', hasMainEntry ? '10' : '00', []);
  function add(mark: string, code: string, value: string): void {
    const last = field.subfields.at(-1);
    if (last && !last.value.endsWith(mark.trim())) last.value += mark;
    // MARC 21 does not repeat $b.
    if (last && code === 'b' && subfield(field, 'b')) last.value += ` ${value}`;
    else field.subfields.push({ code: last ? code : 'a', value });
  }
  for (const { code, value } of title?.subfields ?? []) {
    const part = TITLE_PARTS[code];
    if (part && value !== '') add(...part, value);
  }
  const responsible = subfieldValues(title, 'fg').join(' ; ');
  if (responsible !== '' && field.subfields.length > 0) add(' /', 'c', responsible);
  return field;
}

function counterpartOf(field: DataField): DataField[] {
  const counterpart = COUNTERPARTS[field.tag];
  if (!counterpart) return [];
  const [tag, indicators, codes] = counterpart;
  const name = [subfield(field, 'a')?.replace(/,$/, ''), subfield(field, 'b')].filter(Boolean);
  const values = field.subfields.flatMap(({ code, value }): [string, string][] => {
    const target = codes.split(' ').find((pair) => pair.startsWith(code));
    if (!target) return [];
    if (code === 'a' && PERSON_TAGS.includes(field.tag)) return [['a', name.join(', ')]];
    // BCDI and Koha may give the pages as a bare number.
    const isBareCount = field.tag === '215' && code === 'a' && /^\d+$/.test(value);
    return [[target.charAt(1), isBareCount ? `${value} p.` : value]];
  });
  // The second indicator of 214 tells a publisher from a printer or distributor, counting from 0.
  const role = field.tag === '214' && /[1-4]/.exec(field.indicators.charAt(1))?.[0];
  return [dataField(tag, role ? ` ${'10234'.charAt(Number(role))}` : indicators, values)];
}

function fixedField(record: MarcRecord): Field {
  const coded = dataFields(record, '100')[0]?.subfields[0]?.value ?? '';
  const imprint = dataFields(record, '210', '214').flatMap((field) => subfieldValues(field, 'd'));
  // Small systems fill 100 with the year of cataloguing, so the imprint is believed first.
  const year = findYear(imprint.join(' ')) ?? findYear(coded.slice(9, 13));
  const entered = /^\d\d(\d{6})/.exec(coded)?.[1] ?? '000000';
  const language = /^[a-z]{3}$/.exec(subfield(dataFields(record, '101')[0], 'a') ?? '')?.[0];
  const dates = year ? `s${year}    ` : 'nuuuuuuuu';
  return { tag: '008', value: `${entered}${dates}xx ${'|'.repeat(17)}${language ?? 'und'} d` };
}

/** MARC 21 has one main entry at most. */
function demoteExtraMainEntries(fields: DataField[]): void {
  const mainEntries = fields.filter(({ tag }) => tag.startsWith('1'));
  for (const field of mainEntries.slice(1)) field.tag = `7${field.tag.slice(1)}`;
}

function leaderOf({ leader }: MarcRecord): string {
  const stated = /[a-gi-mr]/.exec(leader.charAt(6))?.[0] ?? 'a';
  const level = /[acims]/.exec(leader.charAt(7))?.[0] ?? 'm';
  return `00000n${RECORD_TYPES[stated] ?? stated}${level} a22000007u 4500`;
}

/** The record in MARC 21, without its items. One that is MARC 21 already is given back as it is. */
export function asMarc21(record: MarcRecord): MarcRecord {
  if (!isUnimarc(record)) return record;
  const own = record.fields.filter(isDataField).map(withoutMarks);
  const title = own.find(({ tag }) => tag === '200');
  const converted = own.flatMap(counterpartOf).filter(({ subfields }) => subfields.length > 0);
  demoteExtraMainEntries(converted);
  const hasMainEntry = converted.some(({ tag }) => tag.startsWith('1'));
  const parallelTitles = subfieldValues(title, 'd').map((text) =>
    dataField('246', '31', [['a', text.replace(/^= ?/, '')]]),
  );
  const number = controlValue(record, '001');
  const fields = [
    ...(number === null ? [] : [{ tag: '001', value: number }]),
    fixedField(record),
    titleField(title, hasMainEntry),
    ...parallelTitles,
    ...converted,
  ];
  // By the first digit alone among names and subjects, whose order says which matters most.
  const rank = ({ tag }: Field): number => Number(/^[67]/.test(tag) ? `${tag.charAt(0)}00` : tag);
  return { leader: leaderOf(record), fields: fields.toSorted((a, b) => rank(a) - rank(b)) };
}
