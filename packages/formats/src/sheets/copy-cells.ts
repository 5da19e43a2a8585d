import { phrase, say, type Condition, type Format, type Money } from '@carrel/domain';
import { Rejection, stated, type CopyEntry, type ShelfStatus } from '../entries';
import type { StatusWord } from '../words/copy-words';
import type { CatalogField } from './catalog-fields';
import type { Cells } from './cells';

type Row = Cells<CatalogField>;

const MOST_COPIES_IN_A_ROW = 1000;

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
  const price = row.amount('price');
  if (price === null || price >= 0) return price;
  row.warnings.push(phrase('The price is negative and was left out.'));
  return null;
}

function copyOf(row: Row): Omit<CopyEntry, 'barcode'> {
  const words = row.meanings<StatusWord>('status');
  const status = statusOf(row, words);
  const details = {
    format: row.meanings<Format | 'book'>('format').find((format) => format !== 'book') ?? null,
    condition: row.meanings<Condition>('condition')[0] ?? null,
    price: priceOf(row),
    purchaseDate: row.date('purchaseDate'),
    callNumber: row.text('callNumber'),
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

export function copiesOf(row: Row): CopyEntry[] {
  const barcodes = [
    ...new Set(row.list('barcodes').map((text) => row.identifier('barcodes', text))),
  ];
  const quantity = row.count('quantity') ?? (row.style.exact ? 0 : 1);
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
