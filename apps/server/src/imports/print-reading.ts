import type { Imported, UploadKind } from '@carrel/api/imports';
import { FIELDS, type Column } from '@carrel/formats';
import { groupBy } from './group-by';

type Reading = Pick<Imported, 'description'> & { kind: UploadKind };

const MOST_WORDS_SHOWN = 12;
const WIDEST_HEADER = 40;

function fateOf({ field, isGuess, filled, unused, yieldsTo }: Column): string {
  if (field === null) {
    const cells = `${filled.toLocaleString('en')} filled ${filled === 1 ? 'cell' : 'cells'}`;
    return `LEFT OUT (${cells}${yieldsTo ? `; "${yieldsTo}" was used` : ''})`;
  }
  const gaps = yieldsTo && unused > 0 ? `, where "${yieldsTo}" is blank` : '';
  return `${field}${gaps}${isGuess ? ' (a guess)' : ''}`;
}

/** Which column became what. One that is left out and empty loses nothing, and is not listed. */
export function columnLines({ description }: Reading): string[] {
  const columns = description.columns.filter(({ field, filled }) => field !== null || filled > 0);
  if (columns.length === 0) return [];
  const width = Math.min(WIDEST_HEADER, Math.max(...columns.map(({ header }) => header.length)));
  const lines = columns.map((column) => `  ${column.header.padEnd(width)}  ->  ${fateOf(column)}`);
  return ['Columns:', ...lines];
}

export function wordLines({ description }: Reading): string[] {
  const byField = groupBy(description.words, ({ field }) => field);
  const lines = [...byField].map(([field, words]) => {
    const doubtful = words.toSorted(
      (a, b) => Number(a.meaning !== null) - Number(b.meaning !== null),
    );
    const shown = doubtful
      .slice(0, MOST_WORDS_SHOWN)
      .map(({ word, meaning }) => `"${word}" = ${meaning ?? 'NOT UNDERSTOOD'}`);
    const more = words.length > shown.length ? [`and ${words.length - shown.length} more`] : [];
    return `  ${field}: ${[...shown, ...more].join(', ')}`;
  });
  return lines.length > 0 ? ['Words:', ...lines] : [];
}

export function readingAdvice({ description, kind }: Reading): string[] {
  if (kind === 'everything') return [];
  const leftOut = description.columns.filter(({ field, filled }) => field === null && filled > 0);
  const unknown = description.words.filter(({ meaning }) => meaning === null);
  const examples = [...groupBy(unknown, ({ field }) => field)].flatMap(([field, [first]]) => {
    const meanings = Object.keys(FIELDS[kind][field]?.vocabulary?.labels ?? {});
    if (field === 'branch' || field === 'tier') {
      const make = field === 'tier' ? '--make-tiers' : '--make-branches';
      return `To say which ${field} a word means: --${field} "${first?.word}=NAME". To make them: ${make}.`;
    }
    return `To say what a word means: --word "${field}:${first?.word}=MEANING", with one of ${meanings.join(', ')}.`;
  });
  const headers = leftOut.map(({ header }) => header).join(', ');
  const labels = leftOut.find(({ mayBeBarcodes }) => mayBeBarcodes)?.header;
  return [
    ...(leftOut.length > 0 ? [`Columns left out (see --map): ${headers}.`] : []),
    ...(labels ? [`If "${labels}" holds the barcodes, add --map "${labels}=barcode".`] : []),
    ...examples,
  ];
}
