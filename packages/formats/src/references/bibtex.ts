import { addValue, type NamedValues } from '../table/records';
import type { Sheet } from '../table/row';
import { findYear } from '../values/date';
import { bibtexEntries } from './bibtex-syntax';
import { plainText } from './latex';
import { Reference, sheetOfReferences } from './reference';

const WHOLE_BOOKS = /^(mv)?(book|booklet|collection|proceedings|reference|manual)$/;
const NAME_FIELDS = new Set(['author', 'editor']);
/** Written as they are, and not in LaTeX. */
const VERBATIM_FIELDS = new Set(['url', 'doi', 'file', 'isbn', 'issn', 'key']);
const MONTHS = 'jan feb mar apr may jun jul aug sep oct nov dec'.split(' ');
/** Babel's names for languages, where they are not the usual ones. */
const BABEL_NAMES: Record<string, string> = {
  american: 'en',
  british: 'en',
  ngerman: 'de',
  brazilian: 'pt',
};

/** An "and" inside braces is part of a firm's name. */
function splitNames(latex: string): string[] {
  const names = [''];
  let depth = 0;
  for (const piece of latex.split(/([{}]|\s+and\s+)/i)) {
    if (piece === '{') depth++;
    if (piece === '}') depth--;
    if (depth === 0 && /^\s+and\s+$/i.test(piece)) names.push('');
    else names.push(`${names.pop()}${piece}`);
  }
  return names.filter((name) => name.trim() !== 'others');
}

function plainFields(fields: NamedValues['values']): Map<string, string[]> {
  const plain = new Map<string, string[]>();
  for (const [name, values] of fields) {
    for (const value of NAME_FIELDS.has(name) ? values.flatMap(splitNames) : values) {
      addValue(
        plain,
        name,
        VERBATIM_FIELDS.has(name)
          ? value.replace(/[{}]/g, '').replace('--', '-')
          : plainText(value),
      );
    }
  }
  return plain;
}

function moveDate(reference: Reference): void {
  const year = reference.first('year');
  const written = reference.first('month').toLowerCase();
  const month = MONTHS.indexOf(written.slice(0, 3)) + 1 || Number(written);
  if (reference.first('date') === '' && findYear(year) === year && month >= 1 && month <= 12) {
    reference.take('month');
    reference.set('Published', [`${reference.take('year')[0]}-${String(month).padStart(2, '0')}`]);
  } else {
    reference.move('Published', 'date', 'year');
  }
}

function columnsOf(type: string, fields: NamedValues['values']): Map<string, string[]> {
  const reference = new Reference(new Map([['entry type', [type]], ...plainFields(fields)]));
  const isBook = WHOLE_BOOKS.test(type);
  reference.move('Title', ...(isBook ? ['title', 'booktitle'] : ['title']));
  reference.move('Subtitle', 'subtitle');
  reference.move('Author', 'author');
  if (!reference.has('Author')) reference.move('Editor', 'editor');
  reference.moveNumbers('isbn', 'ISBN');
  reference.moveNumbers('issn', 'ISSN');
  reference.move('Publisher', 'publisher', 'institution', 'school', 'organization');
  moveDate(reference);
  reference.move('Edition', 'edition');
  const languages = reference.take(reference.first('language') ? 'language' : 'langid');
  reference.set(
    'Language',
    languages.map((name) => BABEL_NAMES[name] ?? name),
  );
  const keywords = reference.take('keywords');
  reference.set(
    'Keywords',
    keywords.flatMap((list) => list.split(list.includes(';') ? ';' : ',')),
  );
  reference.move('Abstract', 'abstract');
  reference.move('Call number', 'call-number', 'callnumber');
  reference.move('Note', 'note');
  // An article's series is that of its journal.
  if (type !== 'article') reference.move('Series', 'series');
  reference.move('Pages', 'pagetotal', 'numpages');
  if (isBook) {
    if (reference.has('Series')) reference.move('Series number', 'number', 'volume');
    reference.move('Volume', 'volume');
    if (!reference.has('Pages') && /^\d+$/.test(reference.first('pages')))
      reference.move('Pages', 'pages');
  }
  return reference.values('BibTeX');
}

/** Reads BibLaTeX too. */
export function readBibtex(text: string): Sheet {
  const entries = bibtexEntries(text.replace(/\r+\n?/g, '\n'));
  return sheetOfReferences(
    Array.from(entries, ({ type, ...entry }) => ({
      ...entry,
      values: columnsOf(type, entry.values),
    })),
  );
}
