import { isSameSeries, type SeriesPlace } from '@carrel/domain';
import { parseStoredRecord } from './mrk';
import { trimPunctuation } from './punctuation';
import { dataFields, subfield, type DataField, type MarcRecord } from './record';

export const SERIES_TAGS = ['490', '440', '830'];
/** A series filed under its author: the name is in $a, and the series in $t. */
export const AUTHOR_SERIES_TAGS = ['800', '810', '811'];

const SERIES_LINES = new RegExp(
  `^=(?:${[...SERIES_TAGS, ...AUTHOR_SERIES_TAGS].join('|')}) .*`,
  'gm',
);

function nameIn(field: DataField): string {
  return trimPunctuation(subfield(field, SERIES_TAGS.includes(field.tag) ? 'a' : 't') ?? '');
}

function numberIn(field: DataField): string {
  // The stop after a Roman numeral is not an initial's.
  return trimPunctuation(subfield(field, 'v') ?? '').replace(/\b([IVX])\.$/, '$1');
}

/** The field that gives the record's series, and after it those that name the same one again. */
export function seriesFields(record: MarcRecord): DataField[] {
  const fields = [
    ...dataFields(record, ...SERIES_TAGS),
    ...dataFields(record, ...AUTHOR_SERIES_TAGS),
  ];
  if (fields.length < 2) return fields.filter(nameIn);
  const series = fields.map(nameIn).find(Boolean) ?? null;
  return fields.filter((field) => nameIn(field) !== '' && isSameSeries(nameIn(field), series));
}

export function seriesOf(record: MarcRecord): SeriesPlace {
  const fields = seriesFields(record);
  return {
    series: fields.map(nameIn)[0] ?? null,
    seriesNumber: fields.map(numberIn).find(Boolean) ?? null,
  };
}

/** The series of a record that is kept with a title, without reading the rest of it. */
export function storedSeries(marc: string): SeriesPlace & { isUnderAuthor: boolean } {
  const record = parseStoredRecord(marc.match(SERIES_LINES)?.join('\n') ?? '');
  const tag = seriesFields(record)[0]?.tag ?? '';
  return { ...seriesOf(record), isUnderAuthor: AUTHOR_SERIES_TAGS.includes(tag) };
}

export function hasSeriesUnderAuthor(marc: string): boolean {
  const mayHave = AUTHOR_SERIES_TAGS.some((tag) => marc.includes(`=${tag} `));
  return mayHave && storedSeries(marc).isUnderAuthor;
}

/** Null takes the number out. The field's other subfields stay as they are. */
function setNumberIn(field: DataField, number: string | null): void {
  const at = field.subfields.findIndex(({ code }) => code === 'v');
  const numbered = field.subfields[at];
  if (number === null) {
    const before = field.subfields[at - 1];
    if (before) before.value = before.value.replace(/ ?;\s*$/, '');
    field.subfields = field.subfields.filter(({ code }) => code !== 'v');
  } else if (numbered) {
    numbered.value = number;
  } else {
    const before = field.subfields.findLast(({ code }) => 'anptx'.includes(code));
    if (!before) return;
    before.value = `${before.value.replace(/ ?;\s*$/, '')} ;`;
    field.subfields.splice(field.subfields.indexOf(before) + 1, 0, { code: 'v', value: number });
  }
}

/** MARC has no place for a number without a series. */
export function setSeriesNumber(record: MarcRecord, number: string | null): void {
  if (seriesOf(record).seriesNumber === number) return;
  for (const field of seriesFields(record)) setNumberIn(field, number);
}
