import { CHARGE_CATEGORIES, LEDGER_KINDS, PAYMENT_METHODS, phrase, say } from '@carrel/domain';
import { Rejection, type BalanceEntry, type HoldEntry, type LoanEntry } from '../entries';
import { readHoldStage } from '../values/hold-words';
import { readIsbns, splitIsbns } from '../values/isbn';
import type { Cells } from './cells';
import type { BalanceField, HoldField, LoanField } from './lending-fields';

/** A word that is not understood rejects the row: a loan must not be opened or closed by chance. */
function wasReturned(row: Cells<LoanField>): boolean {
  const earlier = row.warnings.length;
  const meanings = [...row.meanings('returned'), ...row.meanings('status')];
  const [problem] = row.warnings.slice(earlier);
  if (problem) throw new Rejection(problem);
  return meanings.includes('yes') || meanings.includes('returned');
}

export function readLoanRow(row: Cells<LoanField>): LoanEntry {
  const loan = {
    card: row.required('card', row.identifier('card')),
    barcode: row.required('barcode', row.identifier('barcode')),
    dueDate: row.required('dueDate', row.date('dueDate')),
    loanDate: row.date('loanDate'),
    renewals: row.count('renewals') ?? 0,
    returned: wasReturned(row),
  };
  if (loan.loanDate !== null && loan.loanDate > loan.dueDate) {
    throw new Rejection(
      say('It is due on {dueDate}, before it was lent on {loanDate}.', {
        dueDate: loan.dueDate,
        loanDate: loan.loanDate,
      }),
    );
  }
  return loan;
}

export function readHoldRow(row: Cells<HoldField>): HoldEntry {
  const isbns = readIsbns(row.all('isbn').flatMap(splitIsbns));
  row.warnings.push(...isbns.warnings);
  const stage = row.optional('status', 'status', readHoldStage) ?? 'waiting';
  if (stage === 'ended') throw new Rejection(phrase('It has ended. Only live holds are imported.'));
  const hold = {
    card: row.required('card', row.identifier('card')),
    carrelTitleId: row.text('carrelTitleId'),
    barcode: row.identifier('barcode'),
    isbn: isbns.valid[0] ?? null,
    title: row.text('title'),
    issue: row.text('issue'),
    thisCopyOnly: row.flag('thisCopyOnly') ?? false,
    placedDate: row.date('placedDate'),
    position: row.count('position'),
    pickupBranch: row.text('pickupBranch'),
    paused: row.flag('paused') ?? stage === 'paused',
    resumeDate: row.date('resumeDate'),
    status: stage === 'paused' ? 'waiting' : stage,
    readyDate: row.date('readyDate'),
    pickupBy: row.date('pickupBy'),
  };
  if (!(hold.carrelTitleId ?? hold.barcode ?? hold.isbn ?? hold.title)) {
    throw new Rejection(phrase('It has no barcode, ISBN or title.'));
  }
  return hold;
}

function oneOf<Word extends string>(words: readonly Word[], text: string | null): Word | null {
  return words.find((word) => word === text?.toLowerCase()) ?? null;
}

export function readBalanceRow(row: Cells<BalanceField>): BalanceEntry {
  const carrelId = row.text('carrelId');
  const card = row.identifier('card');
  const kind = oneOf(LEDGER_KINDS, row.text('kind'));
  const amount = row.required('amount', row.amount('amount'));
  const isCredit = kind !== null && kind !== 'charge' && kind !== 'refund';
  return {
    carrelId,
    card: carrelId === null ? row.required('card', card) : card,
    // Other systems write a payment as a positive amount.
    amount: isCredit && amount > 0 ? -amount : amount,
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
