import { phrase, say, type Condition, type Format, type Money } from '@carrel/domain';
import { Rejection, stated, type CopyEntry, type ShelfStatus } from '../entries';
import { shortened } from '../text/clean';
import { readAmount } from '../values/amount';
import { STATUS_WORDS, type StatusWord } from '../words/copy-words';
import type { CatalogField } from './catalog-fields';
import type { Cells } from './cells';

type Row = Cells<CatalogField>;

const MOST_COPIES_IN_A_ROW = 1000;
const RANGE = /^(\D*)(\d{1,14}) ?(?:[-–]|to|s\/d|bis|al?|à) ?\1(\d{1,14})$/;
const LONGEST_RANGE = 60;

/** Where columns disagree, the one that keeps the copy furthest from the shelf is believed. */
function statusOf(row: Row, words: readonly StatusWord[]): ShelfStatus {
  const [isWithdrawn, isLost, isDamaged] = [
    row.flag('withdrawn'),
    row.flag('lost'),
    row.flag('damaged'),
  ];
  if (isWithdrawn || words.includes('withdrawn')) return 'withdrawn';
  if (isLost || words.includes('lost')) return 'lost';
  return isDamaged || words.includes('under_repair') ? 'under_repair' : 'available';
}

function referenceOnlyOf(row: Row, words: readonly StatusWord[]): boolean | null {
  const [isReference, isLendable] = [row.flag('referenceOnly'), row.flag('lendable')];
  if (words.includes('reference') || isLendable === false) return true;
  return isReference ?? (isLendable ? false : null);
}

function priceOf(row: Row): Money | null {
  // Koha writes a replacement price that was never set as 0.
  const isZero = (text: string | null): boolean => /^0[.,]?0*$/.test(text ?? '');
  const other = isZero(row.peek('price')) ? row.all('price').find((text) => !isZero(text)) : null;
  const price = (other ? readAmount(other, row.style.amounts) : null) ?? row.amount('price');
  if (price === null || price >= 0) return price;
  row.warnings.push(phrase('The price is negative and was left out.'));
  return null;
}

/** A register with no column for it says under "Remarks" that a book has gone. */
function warnOfRemark(row: Row): void {
  const text = row.peek('note') ?? '';
  const meaning = text === '' || row.style.exact ? null : STATUS_WORDS.read(text);
  if (meaning !== 'lost' && meaning !== 'withdrawn') return;
  row.warnings.push(
    say(
      'Its note says "{text}", but a new copy is available. If that column holds statuses, map it to the status.',
      { text: shortened(text) },
    ),
  );
}

function copyOf(row: Row): Omit<CopyEntry, 'barcode'> {
  const words = row.meanings<StatusWord>('status');
  const status = statusOf(row, words);
  if (words.length === 0 && status === 'available') warnOfRemark(row);
  const details = {
    format: row.meanings<Format | 'book'>('format').find((format) => format !== 'book') ?? null,
    condition: row.meanings<Condition>('condition')[0] ?? null,
    price: priceOf(row),
    purchaseDate: row.date('purchaseDate'),
    callNumber: [row.text('callNumber'), row.text('cutter')].filter(Boolean).join(' ') || null,
    rack: row.text('rack'),
    shelf: row.text('shelf'),
    collection: row.text('collection'),
    issue: row.text('issue'),
    referenceOnly: referenceOnlyOf(row, words),
    rare: row.flag('rare'),
    link: row.text('link'),
  };
  return {
    branch: row.text('branch'),
    status,
    details: stated({ ...details, note: row.note('note') }),
  };
}

/** A register writes three copies as "8003-8005". Only their number proves that it is no label. */
function spelledOut(row: Row, barcode: string | null, quantity: number): (string | null)[] {
  const [, prefix = '', from = '', to = ''] = RANGE.exec(barcode ?? '') ?? [];
  const length = from.length === to.length ? Number(to) - Number(from) + 1 : 0;
  if (row.style.exact || length < 2 || length > LONGEST_RANGE) return [barcode];
  if (length === quantity) {
    return Array.from(
      { length },
      (_, at) => prefix + String(Number(from) + at).padStart(from.length, '0'),
    );
  }
  row.warnings.push(
    say(
      '"{text}" was read as one barcode. If it is a range, give the number of copies in a column.',
      { text: shortened(barcode ?? '') },
    ),
  );
  return [barcode];
}

export function copiesOf(row: Row): CopyEntry[] {
  const quantity = row.count('quantity') ?? (row.style.exact ? 0 : 1);
  const written = row.list('barcodes').map((text) => row.identifier('barcodes', text));
  const barcodes = [...new Set(written.flatMap((barcode) => spelledOut(row, barcode, quantity)))];
  if (quantity > MOST_COPIES_IN_A_ROW) {
    throw new Rejection(
      say('One row may stand for at most {limit} copies.', { limit: MOST_COPIES_IN_A_ROW }),
    );
  }
  const length = Math.max(barcodes.length, quantity);
  if (length === 0) return [];
  const copy = copyOf(row);
  return Array.from({ length }, (_, index) => ({ ...copy, barcode: barcodes[index] ?? null }));
}
