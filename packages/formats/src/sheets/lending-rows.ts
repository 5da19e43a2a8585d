import { phrase, say } from '@carrel/domain';
import { Rejection, type HoldEntry, type LoanEntry } from '../entries';
import { readHoldStage } from '../values/hold-words';
import { readIsbns, splitIsbns } from '../values/isbn';
import type { Cells } from './cells';
import type { HoldField, LoanField } from './lending-fields';

function wasReturned(row: Cells<LoanField>): boolean {
  const meanings = [...row.sureMeanings('returned'), ...row.sureMeanings('status')];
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
