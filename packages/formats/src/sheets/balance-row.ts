import {
  CHARGE_CATEGORIES,
  PAYMENT_METHODS,
  phrase,
  type LedgerKind,
  type Money,
} from '@carrel/domain';
import type { BalanceEntry } from '../entries';
import { readAmount } from '../values/amount';
import { readSettlement } from '../words/money-words';
import type { Cells } from './cells';
import { OWED_HEADERS, type BalanceField } from './lending-fields';

type Row = Cells<BalanceField>;

function oneOf<Word extends string>(words: readonly Word[], text: string | null): Word | null {
  return words.find((word) => word === text?.toLowerCase()) ?? null;
}

/** "Paid" holds an amount, or else a yes or a no. */
function paidOf(row: Row, charged: Money): Money {
  const text = row.peek('paid');
  if (text === null) return 0;
  if (readAmount(text, row.style.amounts) !== null) return Math.abs(row.amount('paid') ?? 0);
  return row.sureMeanings('paid').includes('yes') ? charged : 0;
}

/** What is left of a charge. A column such as "Balance" says that itself, and needs no sum. */
function stillOwed(row: Row, charged: Money): Money {
  if (charged <= 0 || row.style.exact || row.rankOf('amount') < OWED_HEADERS.length) return charged;
  const paid = paidOf(row, charged);
  const note = row.peek('note') ?? '';
  const saysSettled = !note.includes(' ') && readSettlement(note) === 'settled';
  const states = paid > 0 && paid < charged ? row.meanings('status') : row.sureMeanings('status');
  const owed = saysSettled || states.includes('settled') ? 0 : charged - paid;
  if (owed === 0) row.warnings.push(phrase('It is paid or waived already, so nothing is charged.'));
  return owed;
}

export function readBalanceRow(row: Row): BalanceEntry {
  const carrelId = row.text('carrelId');
  const card = row.identifier('card');
  const [kind = null] = row.sureMeanings<LedgerKind>('kind');
  const amount = row.required('amount', row.amount('amount'));
  const isCredit = kind !== null && kind !== 'charge' && kind !== 'refund';
  return {
    carrelId,
    card: carrelId === null ? row.required('card', card) : card,
    // Other systems write a payment as a positive amount.
    amount: isCredit ? -Math.abs(amount) : stillOwed(row, amount),
    date: row.date('date'),
    note: row.style.exact ? row.paragraphs('note') : row.text('note'),
    kind,
    category: oneOf(CHARGE_CATEGORIES, row.text('category')),
    method: oneOf(PAYMENT_METHODS, row.text('method')),
    reference: row.text('reference'),
    branch: row.text('branch'),
    time: row.text('time'),
    words: (['kind', 'category', 'method'] as const).flatMap((name) => row.text(name) ?? []),
  };
}
