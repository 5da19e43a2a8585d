import { setImmediate as nextTurn } from 'node:timers/promises';
import { blank } from '@carrel/db';

const CHUNK = 20;
const CHUNKS_A_TURN = 5;

/** For `inArray` in a prepared query, which cannot take a list of any length. */
export const ID_BLANKS = Array.from({ length: CHUNK }, (_, index) => blank(String(index)));

export type IdChunk = Record<string, string>;

/** Reads in small chunks and gives way between them, so that a rebuild never holds up a checkout. */
export async function inChunks<Row>(
  ids: string[],
  read: (chunk: IdChunk) => Promise<Row[]>,
): Promise<Row[]> {
  const rows: Row[] = [];
  for (let start = 0; start < ids.length; start += CHUNK) {
    if (start > 0 && start % (CHUNK * CHUNKS_A_TURN) === 0) await nextTurn();
    const chunk = Object.fromEntries(
      ID_BLANKS.map((_, index) => [index, ids[start + index] ?? '']),
    );
    rows.push(...(await read(chunk)));
  }
  return rows;
}
