import { desk, type Item } from '../desk/desk-state';
import { enqueue } from '../desk/scan-queue';

const REPEAT_MILLIS = 1000;

let lastAsked = { at: -Infinity, copyIds: new Set<string>() };

function isWaiting({ barcode }: Item): boolean {
  return desk
    .get()
    .queue.some(({ task }) => task.kind === 'renew' && task.item.barcode === barcode);
}

/** For a Renew button: a press that repeats the last, or comes before its answer, spends nothing. */
export function renewOnce(items: Item[]): void {
  const at = performance.now();
  const repeated = at - lastAsked.at < REPEAT_MILLIS ? lastAsked.copyIds : undefined;
  for (const item of items) {
    if (!repeated?.has(item.copyId) && !isWaiting(item)) enqueue({ kind: 'renew', item });
  }
  lastAsked = { at, copyIds: new Set(items.map(({ copyId }) => copyId)) };
}
