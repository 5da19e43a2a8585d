import type { TitleDetails } from '@carrel/domain';
import { readIsbns } from '../values/isbn';
import { readIssns } from '../values/issn';
import { marcLanguage } from '../values/language';
import {
  AUTHOR_TAGS,
  authorOf,
  imprintFields,
  originalScript,
  SUBJECT_TAGS,
  subjectOf,
  titleFromMarc,
  titleOf,
} from './read-title';
import {
  controlValue,
  dataField,
  dataFields,
  subfieldValues,
  type DataField,
  type Field,
  type MarcRecord,
} from './record';
import { AUTHOR_SERIES_TAGS, SERIES_TAGS, setSeriesNumber } from './series';

/** Changes a record so that it says one thing about its title, and touches nothing else. */
type Edit = (record: MarcRecord, details: TitleDetails) => void;

export const BLANK_FIXED_FIELD = '000000nuuuuuuuuxx |||||||||||||||||und d';

function remove(record: MarcRecord, unwanted: readonly Field[]): void {
  record.fields = record.fields.filter((field) => !unwanted.includes(field));
}

export function insert(record: MarcRecord, field: Field): void {
  record.fields.splice(record.fields.findLastIndex(({ tag }) => tag <= field.tag) + 1, 0, field);
}

/** Keeps the fields that still hold a wanted value, with their dates, roles and links. */
function reconcile(
  record: MarcRecord,
  fields: readonly DataField[],
  wanted: readonly string[],
  valueOf: (field: DataField) => string,
  create: (value: string) => DataField,
): void {
  remove(
    record,
    fields.filter((field) => valueOf(field) !== '' && !wanted.includes(valueOf(field))),
  );
  const present = fields.map(valueOf);
  for (const value of wanted) if (!present.includes(value)) insert(record, create(value));
}

/** Puts a value in place of some subfields of a field, which is added when there is none. */
function replaceSubfields(
  record: MarcRecord,
  field: DataField | undefined,
  codes: string,
  replacement: DataField,
): void {
  if (!field) {
    if (replacement.subfields.length > 0) insert(record, replacement);
    return;
  }
  const at = field.subfields.findIndex(({ code }) => codes.includes(code));
  const kept = field.subfields.filter(({ code }) => !codes.includes(code));
  field.subfields = kept.toSpliced(at < 0 ? kept.length : at, 0, ...replacement.subfields);
  if (field.subfields.length === 0) remove(record, [field]);
}

function replaceFields(record: MarcRecord, tags: string[], replacements: DataField[]): void {
  remove(record, dataFields(record, ...tags));
  for (const field of replacements) if (field.subfields.length > 0) insert(record, field);
}

function setFixed(record: MarcRecord, at: number, value: string): void {
  const old = (controlValue(record, '008') ?? BLANK_FIXED_FIELD).padEnd(40);
  remove(
    record,
    record.fields.filter(({ tag }) => tag === '008'),
  );
  insert(record, { tag: '008', value: old.slice(0, at) + value + old.slice(at + value.length) });
}

function single(tag: string, indicators: string, value: string | null, code = 'a'): DataField {
  return dataField(tag, indicators, [[code, value]]);
}

function titleField(record: MarcRecord, title: string): DataField {
  const [main = '', ...rest] = title.split(': ');
  const indicators = dataFields(record, '100', '110', '111').length > 0 ? '10' : '00';
  if (rest.length === 0) return single('245', indicators, title);
  return dataField('245', indicators, [
    ['a', `${main} :`],
    ['b', rest.join(': ')],
  ]);
}

function subjectField(subject: string): DataField {
  const parts = subject.split(' -- ');
  return dataField(
    '650',
    ' 4',
    parts.map((part, index) => [index === 0 ? 'a' : 'x', part]),
  );
}

const EDITS: Record<keyof TitleDetails, Edit> = {
  authors(record, { authors }) {
    const fields = dataFields(record, ...AUTHOR_TAGS).filter(
      (field) => field.tag < '700' || subfieldValues(field, 't').length === 0,
    );
    reconcile(record, fields, authors, authorOf, (name) => {
      const isMain = name === authors[0] && dataFields(record, '100', '110', '111').length === 0;
      return single(isMain ? '100' : '700', name.includes(',') ? '1 ' : '0 ', name);
    });
  },
  title(record, { title }) {
    const [field] = dataFields(record, '245');
    // The count of characters to skip in filing belonged to the old title.
    if (field) field.indicators = `${field.indicators.charAt(0)}0`;
    replaceSubfields(record, field, 'abfgknps', titleField(record, title));
  },
  alternateTitles(record, { alternateTitles }) {
    const fields = [
      ...originalScript(record, '245', '246'),
      ...dataFields(record, '246', '240', '130'),
    ];
    reconcile(record, fields, alternateTitles, titleOf, (title) => single('246', '3 ', title));
  },
  alternateAuthors(record, { alternateAuthors }) {
    reconcile(record, originalScript(record, ...AUTHOR_TAGS), alternateAuthors, authorOf, (name) =>
      dataField('880', '1 ', [
        ['6', '700-00'],
        ['a', name],
      ]),
    );
  },
  isbns(record, { isbns }) {
    const isbnOf = (field: DataField): string =>
      readIsbns(subfieldValues(field, 'a')).valid[0] ?? '';
    reconcile(record, dataFields(record, '020'), isbns, isbnOf, (isbn) =>
      single('020', '  ', isbn),
    );
  },
  issns(record, { issns }) {
    function issnOf(field: DataField): string {
      const texts = subfieldValues(field, 'a');
      return (field.tag === '020' ? readIsbns(texts).issns : readIssns(texts).valid)[0] ?? '';
    }
    reconcile(record, dataFields(record, '020', '022'), issns, issnOf, (issn) =>
      single('022', '  ', issn),
    );
  },
  publisher(record, { publisher }) {
    replaceSubfields(record, imprintFields(record)[0], 'b', single('264', ' 1', publisher, 'b'));
  },
  publicationDate(record, { publicationDate }) {
    replaceSubfields(
      record,
      imprintFields(record)[0],
      'c',
      single('264', ' 1', publicationDate, 'c'),
    );
    const year = /^\d{4}/.exec(publicationDate ?? '')?.[0];
    setFixed(record, 6, year ? `s${year}    ` : 'nuuuuuuuu');
  },
  edition(record, { edition }) {
    replaceSubfields(record, dataFields(record, '250')[0], 'a', single('250', '  ', edition));
  },
  language(record, { language }) {
    setFixed(record, 35, marcLanguage(language));
  },
  pages(record, { pages }) {
    const extent = single('300', '  ', pages === null ? null : `${pages} pages`);
    replaceSubfields(record, dataFields(record, '300')[0], 'a', extent);
  },
  subjects(record, { subjects }) {
    reconcile(record, dataFields(record, ...SUBJECT_TAGS), subjects, subjectOf, subjectField);
  },
  category(record, { category }) {
    replaceFields(
      record,
      ['655'],
      [single('655', ' 4', category), ...(category ? dataFields(record, '655').slice(1) : [])],
    );
  },
  tags(record, { tags }) {
    replaceFields(
      record,
      ['653'],
      tags.map((tag) => single('653', '  ', tag)),
    );
  },
  series(record, { series, seriesNumber }) {
    const tags = series === null ? [...SERIES_TAGS, ...AUTHOR_SERIES_TAGS] : SERIES_TAGS;
    replaceFields(record, tags, [single('490', '0 ', series)]);
    setSeriesNumber(record, seriesNumber);
  },
  seriesNumber(record, { seriesNumber }) {
    setSeriesNumber(record, seriesNumber);
  },
  summary(record, { summary }) {
    const paragraphs = summary?.split('\n') ?? [];
    replaceFields(
      record,
      ['520'],
      paragraphs.map((text) => dataField('520', '  ', [['a', text]])),
    );
  },
};

/** Rewrites only the fields in which the title now differs from what the record says. */
export function applyDetails(record: MarcRecord, details: TitleDetails): void {
  const recorded = titleFromMarc(record);
  for (const key of Object.keys(EDITS) as (keyof TitleDetails)[]) {
    if (JSON.stringify(recorded[key]) !== JSON.stringify(details[key])) EDITS[key](record, details);
  }
}
