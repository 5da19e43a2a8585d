import { setImmediate } from 'node:timers/promises';
import { copies } from '@carrel/db/schema/catalog';
import { cards } from '@carrel/db/schema/members';
import { keysOfScans, type Numbered } from '@carrel/domain';
import { gt } from 'drizzle-orm';
import { formatsIn, type Lookup } from './match-number';

const NUMBERS_A_TURN = 2000;

/** Visits every card or copy, with the keys of the scans that mean it. For a snapshot. */
export async function visitScanKeys(
  lookup: Lookup,
  kind: Numbered,
  visit: (number: string, keys: string[]) => void,
): Promise<void> {
  const column = kind === 'card' ? cards.number : copies.barcode;
  const formats = formatsIn(lookup, kind);
  let after: string | undefined = '';
  while (after !== undefined) {
    const rows: { number: string }[] = await lookup.db
      .select({ number: column })
      .from(column.table)
      .where(gt(column, after))
      .orderBy(column)
      .limit(NUMBERS_A_TURN);
    for (const { number } of rows) visit(number, keysOfScans(formats, number));
    after = rows.at(NUMBERS_A_TURN - 1)?.number;
    // Checkouts run on this thread too.
    await setImmediate();
  }
}
