import { setImmediate as nextTurn } from 'node:timers/promises';

/** Small enough that a checkout hardly waits for one to be read and written out. */
export const PAGE_SIZE = 100;

/** Walks a table in the order of its ids, giving way between pages. */
export async function* pagesOf<Row extends { id: string }>(
  readAfter: (id: string) => PromiseLike<Row[]>,
): AsyncGenerator<Row[]> {
  for (let after = ''; ;) {
    const rows = await readAfter(after);
    const last = rows.at(-1);
    if (!last) return;
    yield rows;
    after = last.id;
    await nextTurn();
  }
}
