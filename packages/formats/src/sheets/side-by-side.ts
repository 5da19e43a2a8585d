import { say, textKey } from '@carrel/domain';
import type { ImportKind } from '../entries';
import { quoted } from '../text/clean';
import { meaningsOf } from './headers/meanings';
import { REQUIRED_FIELDS } from './kinds';

/** The columns of one table, of a sheet that has several side by side. */
export interface Block {
  from: number;
  to: number;
}

/**
 * A header that must be there, such as the title, comes again in each table. The next table starts
 * at a blank column before it, or else at the first header that is repeated.
 */
export function findBlocks(kind: ImportKind, cells: readonly string[]): Block[] {
  const keys = cells.map(textKey);
  const [required] = REQUIRED_FIELDS[kind];
  const anchors = keys.flatMap((key, index) => {
    const isRepeated = key !== '' && keys.indexOf(key) !== keys.lastIndexOf(key);
    return isRepeated && meaningsOf(kind, cells[index] ?? '')[0]?.field === required ? index : [];
  });
  const [first = 0] = anchors;
  const repeats = keys.filter((key, index) => key !== '' && keys.indexOf(key) < index).length;
  const starts = anchors.slice(1).flatMap((anchor, at) => {
    const gap = keys.lastIndexOf('', anchor);
    if (gap > (anchors[at] ?? 0)) return gap + 1;
    return repeats >= anchors.length ? Math.max(anchor - first, (anchors[at] ?? 0) + 1) : [];
  });
  return [0, ...starts].map((from, at) => ({ from, to: starts[at] ?? cells.length }));
}

export function sideBySideWarning(headers: readonly string[], others: readonly Block[]): string {
  return say(
    'The header is repeated, as for tables side by side. Only one table was read, and not the ' +
      'columns from {headers} on. To import another, import the file again and map a column of it.',
    { headers: others.map(({ from }) => quoted(headers[from] ?? '')).join(', ') },
  );
}
