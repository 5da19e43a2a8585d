import { withCheckDigit } from '@carrel/domain';
import { property } from '../kernel';
import { matchCards } from './cards';
import { matchCopies } from './copies';
import type { Lookup } from './match-number';

// The usual 14-digit label: 2 for a card or 3 for a copy, a library number, a serial, a check digit.
const SERIES = {
  card: { prefix: '20001', last: property<number>('last_card_serial') },
  copy: { prefix: '30001', last: property<number>('last_copy_serial') },
};

async function isTaken(lookup: Lookup, text: string): Promise<boolean> {
  if ((await matchCopies(lookup, text)).length > 0) return true;
  return (await matchCards(lookup, text)).length > 0;
}

/** A barcode that is no copy's or card's number or label, and that was never given out before. */
export async function nextBarcode(lookup: Lookup, kind: keyof typeof SERIES): Promise<string> {
  const { prefix, last } = SERIES[kind];
  for (let serial = ((await last.get(lookup.db)) ?? 0) + 1; ; serial++) {
    const text = withCheckDigit(prefix + String(serial).padStart(8, '0'));
    if (await isTaken(lookup, text)) continue;
    await last.set(lookup.db, serial);
    return text;
  }
}
