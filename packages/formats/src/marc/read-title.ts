import type { TitleDetails } from '@carrel/domain';
import { cleanLine, distinct } from '../text/clean';
import { findYear } from '../values/date';
import { readIsbns, type Isbns } from '../values/isbn';
import { readIssns } from '../values/issn';
import { readLanguage } from '../values/language';
import { parseStoredRecord } from './mrk';
import { trimPunctuation } from './punctuation';
import {
  controlValue,
  dataFields,
  subfield,
  subfieldValues,
  type DataField,
  type MarcRecord,
} from './record';
import { seriesOf } from './series';

export const AUTHOR_TAGS = ['100', '110', '111', '700', '710', '711'];
export const SUBJECT_TAGS = ['600', '610', '611', '630', '650', '651'];
const CALL_NUMBER_TAGS = ['082', '092', '050', '090', '099'];

function shown(field: DataField | undefined, codes: string): string {
  return trimPunctuation(subfieldValues(field, codes).join(' '));
}

function firstShown(fields: readonly DataField[], codes: string): string | null {
  return fields.map((field) => trimPunctuation(subfield(field, codes) ?? '')).find(Boolean) ?? null;
}

export function titleOf(field: DataField | undefined): string {
  let title = '';
  let separator = '';
  for (const { code, value } of field?.subfields ?? []) {
    const part = cleanLine(value);
    if (code === 'h') separator = /[:;=]$/.exec(part)?.[0] ?? '';
    if (part === '' || !'abfgknps'.includes(code)) continue;
    if (code === 'b' && title !== '' && !/[:;=,.]$/.test(title) && !/^[:;=]/.test(part)) {
      title = `${title.replace(/ ?\/$/, '')} ${separator || ':'}`;
    }
    title += ` ${part}`;
  }
  return trimPunctuation(title.replace(/ ([:;])(?= |$)/g, '$1'));
}

/** A name without dates and roles. */
export function authorOf(field: DataField): string {
  return shown(field, field.tag.endsWith('11') ? 'a' : 'ab');
}

export function subjectOf(field: DataField): string {
  const subdivisions = subfieldValues(field, 'vxyz').map(trimPunctuation);
  return [shown(field, 'abcdqt'), ...subdivisions].filter(Boolean).join(' -- ');
}

/** The 880 fields that give any of these fields in their original script. */
export function originalScript(record: MarcRecord, ...tags: string[]): DataField[] {
  return dataFields(record, '880').filter((field) =>
    tags.includes(cleanLine(subfield(field, '6') ?? '').slice(0, 3)),
  );
}

export function imprintFields(record: MarcRecord): DataField[] {
  const fields = dataFields(record, '260', '264');
  const published = fields.filter(({ tag, indicators }) => tag === '260' || indicators[1] === '1');
  return [...published, ...fields];
}

function publicationDateOf(record: MarcRecord): string | null {
  const fixed = controlValue(record, '008')?.slice(7, 11) ?? '';
  const imprint = imprintFields(record).flatMap((field) => subfieldValues(field, 'c'));
  const exact = imprint.find((text) =>
    /^(\d{4}(-(0\d|1[0-2])(-[0-3]\d)?)|-\d{4}|0(?!000)\d{3})$/.test(text),
  );
  return exact ?? findYear(fixed) ?? findYear(imprint.join(' '));
}

function languageOf(record: MarcRecord): string | null {
  const codes = [
    controlValue(record, '008')?.slice(35, 38),
    subfield(dataFields(record, '041')[0], 'a'),
  ];
  const usable = codes.flatMap((code) => /^[a-z]{3}/i.exec(code ?? '')?.[0] ?? []);
  return usable.map(readLanguage).find(Boolean) ?? null;
}

/** The longest run of pages in a phrase such as "xii, 345 p., [8] leaves". */
export function pagesIn(extent: string): number | null {
  const counts = extent.matchAll(/(?<!\d)(\d{1,5})\]?(?:, \[\d+\])? ?(?:pp?|pages?|S|hlm|hal)\b/g);
  const pages = Array.from(counts, (match) => Number(match[1]));
  return pages.reduce((most, count) => Math.max(most, count), 0) || null;
}

export function isbnsOf(record: MarcRecord): Isbns {
  return readIsbns(dataFields(record, '020').flatMap((field) => subfieldValues(field, 'a')));
}

export function issnsOf(record: MarcRecord): ReturnType<typeof readIssns> {
  return readIssns(dataFields(record, '022').flatMap((field) => subfieldValues(field, 'a')));
}

/** The ISSNs of a record that is kept with a title, without reading the rest of it. */
export function storedIssns(marc: string): string[] {
  return issnsOf(parseStoredRecord(marc.match(/^=022 .*/gm)?.join('\n') ?? '')).valid;
}

/** What a MARC 21 bibliographic record says, without cataloguing punctuation. */
export function titleFromMarc(record: MarcRecord, isbns = isbnsOf(record)): TitleDetails {
  const fields = (...tags: string[]): DataField[] => dataFields(record, ...tags);
  const otherTitles = [...originalScript(record, '245', '246'), ...fields('246', '240', '130')];
  const titles = distinct([titleOf(fields('245')[0]), ...otherTitles.map(titleOf)]);
  // A name with a title names another work, not an author of this one.
  const authors = fields(...AUTHOR_TAGS).filter(
    (field) => field.tag < '700' || !subfield(field, 't'),
  );
  const summaries = fields('520').map((field) => cleanLine(subfieldValues(field, 'ab').join(' ')));
  return {
    title: titles[0] ?? '',
    alternateTitles: titles.slice(1),
    authors: distinct(authors.map(authorOf)),
    alternateAuthors: distinct(originalScript(record, ...AUTHOR_TAGS).map(authorOf)),
    isbns: isbns.valid,
    issns: distinct([...issnsOf(record).valid, ...isbns.issns]),
    publisher: firstShown(imprintFields(record), 'b')?.replace(/^([^[]*)\]$/, '$1') ?? null,
    publicationDate: publicationDateOf(record),
    edition: firstShown(fields('250'), 'a'),
    language: languageOf(record),
    pages: pagesIn(subfield(fields('300')[0], 'a') ?? ''),
    subjects: distinct(fields(...SUBJECT_TAGS).map(subjectOf)),
    category: firstShown(fields('655'), 'a'),
    tags: distinct(
      fields('653').flatMap((field) => subfieldValues(field, 'a').map(trimPunctuation)),
    ),
    ...seriesOf(record),
    summary: distinct(summaries).join('\n') || null,
  };
}

function callNumberIn(field: DataField): string {
  const first = subfield(field, 'a');
  if (first === null) return '';
  // A local number repeats $a for each line of the label. In 082 and 050 a second $a is another choice.
  const isLocal = field.tag === '092' || field.tag === '099';
  const parts = isLocal ? subfieldValues(field, 'abef') : [first, subfield(field, 'b') ?? ''];
  const number = cleanLine(parts.join(' '));
  return field.tag === '082' ? number.replace(/[/'[\]]/g, '') : number;
}

/** The Dewey number where a record has one, as most small libraries shelve by it; else LC's. */
export function callNumberFromMarc(record: MarcRecord): string | null {
  const fields = CALL_NUMBER_TAGS.flatMap((tag) => dataFields(record, tag));
  return fields.map(callNumberIn).find(Boolean) ?? null;
}
