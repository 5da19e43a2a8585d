import { addValue, type NamedValues } from '../table/records';
import type { Sheet } from '../table/row';
import { Reference, sheetOfReferences } from './reference';

const TAG_LINE = /^[\s\ufeff]*([A-Z][A-Z\d])(?: {2}[-–]|[ \t\u00a0]{1,3}[-–](?=\s|$))(.*)$/s;
/** EndNote writes these tags once, and then a value a line. */
const LIST_TAGS = new Set(['KW', 'AU', 'A1', 'A2', 'A3', 'ED', 'SN', 'UR']);
/** In a whole book the secondary title is its series; elsewhere it is the book or journal around it. */
const WHOLE_BOOKS = new Set(['BOOK', 'EBOOK', 'EDBOOK', 'CLSWK']);

function readEntries(text: string): NamedValues[] {
  const entries: NamedValues[] = [];
  let values: Map<string, string[]> | undefined;
  let lastTag = '';
  for (const [index, line] of text.split(/\r*\n|\r/).entries()) {
    const [, tag, value = ''] = TAG_LINE.exec(line) ?? [];
    if (tag === 'ER') {
      values = undefined;
    } else if (tag) {
      // Either of TY and ER is enough to part two entries.
      if (!values || (tag === 'TY' && values.has('TY'))) {
        values = new Map();
        entries.push({ number: index + 1, values });
      }
      addValue(values, tag, value);
      lastTag = tag;
    } else if (values && line.trim() !== '') {
      const before = LIST_TAGS.has(lastTag) ? '' : (values.get(lastTag)?.pop() ?? '');
      addValue(values, lastTag, `${before} ${line.trim()}`);
    }
  }
  return entries;
}

/** RIS writes `1998/03/14/spring`, and leaves out any part. */
function dateOf(text: string): string {
  const [, year, month, day] = /^(\d{4})\/(\d\d?)?(?:\/(\d\d?)?(?:\/.*)?)?$/.exec(text) ?? [];
  if (!year) return text;
  const parts = [month, month && day].filter((part) => Number(part) > 0);
  return [year, ...parts.map((part) => part?.padStart(2, '0'))].join('-');
}

function moveDate(reference: Reference): void {
  const tag = ['PY', 'Y1', 'DA'].find((candidate) => reference.first(candidate) !== '');
  if (!tag) return;
  const [year = ''] = reference.take(tag).map(dateOf);
  const exact = dateOf(reference.first('DA'));
  const isMoreExact = /^[\d-]+$/.test(exact) && exact.startsWith(year);
  if (isMoreExact) reference.take('DA');
  reference.set('Published', [isMoreExact ? exact : year]);
}

function columnsOf(tags: Map<string, string[]>): Map<string, string[]> {
  const reference = new Reference(tags);
  const isBook = WHOLE_BOOKS.has(reference.first('TY').toUpperCase());
  reference.move('Title', 'TI', 'T1', 'CT', 'BT');
  reference.set('Author', [...reference.take('AU'), ...reference.take('A1')]);
  if (!reference.has('Author')) reference.move('Editor', 'ED', 'A3', 'A2');
  reference.moveNumbers('SN', 'ISBN');
  reference.move('Publisher', 'PB');
  moveDate(reference);
  reference.move('Edition', 'ET');
  reference.move('Language', 'LA');
  reference.move('Keywords', 'KW');
  reference.move('Abstract', 'AB', 'N2');
  reference.move('Call number', 'CN');
  reference.move('Note', 'N1');
  reference.move('Series', ...(isBook ? ['T2', 'T3'] : ['T3']));
  if (isBook) {
    if (reference.has('Series')) reference.move('Series number', 'SV', 'M1', 'VL');
    reference.move('Volume', 'VL');
    if (reference.first('EP') === '' && !reference.first('SP').includes('-'))
      reference.move('Pages', 'SP');
  }
  return reference.values('RIS');
}

export function readRis(text: string): Sheet {
  return sheetOfReferences(
    readEntries(text).map((entry) => ({ ...entry, values: columnsOf(entry.values) })),
  );
}
