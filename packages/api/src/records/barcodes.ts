import { blank, prepared, type Db } from '@carrel/db';
import { copies } from '@carrel/db/schema/catalog';
import { cards } from '@carrel/db/schema/members';
import { withCheckDigit } from '@carrel/domain';
import { eq } from 'drizzle-orm';
import { property } from '../kernel';

// The usual 14-digit label: 2 for a card or 3 for a copy, a library number, a serial, a check digit.
const SERIES = {
  card: { prefix: '20001', last: property<number>('last_card_serial') },
  copy: { prefix: '30001', last: property<number>('last_copy_serial') },
};

const holders = prepared((db) =>
  db
    .select({ text: copies.barcode })
    .from(copies)
    .where(eq(copies.barcodeKey, blank('key')))
    .unionAll(
      db
        .select({ text: cards.number })
        .from(cards)
        .where(eq(cards.key, blank('key'))),
    )
    .prepare(),
);

/** A barcode that no copy or card has, and that was never given out before. */
export async function nextBarcode(db: Db, kind: keyof typeof SERIES): Promise<string> {
  const { prefix, last } = SERIES[kind];
  for (let serial = ((await last.get(db)) ?? 0) + 1; ; serial++) {
    const key = withCheckDigit(prefix + String(serial).padStart(8, '0'));
    if (await holders(db).get({ key })) continue;
    await last.set(db, serial);
    return key;
  }
}
