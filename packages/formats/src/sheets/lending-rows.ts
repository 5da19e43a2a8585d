import { phrase, say } from '@carrel/domain';
import {
  Rejection,
  type BalanceEntry,
  type HoldEntry,
  type LoanEntry,
  type MemberEntry,
} from '../entries';
import { readIsbns, splitIsbns, wholeNumberText } from '../values/isbn';
import type { Cells } from './cells';
import type { BalanceField, HoldField, LoanField, MemberField } from './lending-fields';

const EMAIL =
  /^(?:mailto:|[^<>@]*<)?([^\s@<>,;]+@[^\s@<>,;.]+(?:\.[^\s@<>,;.]+)+)>?(?:[,;] ?\S+@\S+)*$/;

function joined(separator: string, parts: (string | null)[]): string | null {
  return parts.filter(Boolean).join(separator) || null;
}

function addressOf(row: Cells<MemberField>): string | null {
  return joined(', ', [
    joined(' ', [row.text('streetNumber'), row.paragraphs('address')]),
    row.text('address2'),
    row.text('city'),
    joined(' ', [row.text('region'), row.text('postalCode')]),
    row.text('country'),
  ]);
}

function nameOf(row: Cells<MemberField>): string | null {
  const [first, last, whole] = [row.text('firstName'), row.text('lastName'), row.text('name')];
  if (whole && Boolean(first) === Boolean(last)) return whole;
  if (whole?.includes(first ?? last ?? '')) return whole;
  // Beside only a first or only a last name, "Name" is the other one.
  return joined(' ', [first ?? whole, row.text('middleName'), last ?? whole]);
}

function statusOf(text: string): MemberEntry['status'] {
  if (/^(blocked|barred|debarred|banned|restricted)$/i.test(text)) return 'blocked';
  if (/^(closed|inactive|left|deleted)$/i.test(text)) return 'closed';
  // Suspension follows from the balance, and expiry from its date.
  return /^(active|ok|current|good|suspended|expired)$/i.test(text) ? 'active' : null;
}

export function readMemberRow(row: Cells<MemberField>): MemberEntry {
  const blockReason = row.text('blockReason');
  return {
    card: row.required('card', row.identifier('card')),
    name: nameOf(row),
    email: row.optional('email', 'email', (text) => EMAIL.exec(text)?.[1] ?? null),
    phone: row.optional('phone', 'number', wholeNumberText),
    address: addressOf(row),
    tier: row.text('tier'),
    category: row.text('category'),
    branch: row.text('branch'),
    joinDate: row.date('joinDate'),
    expiryDate: row.date('expiryDate'),
    pin: row.text('pin'),
    status: row.optional('status', 'status', statusOf) ?? (blockReason ? 'blocked' : null),
    blockReason,
    note: row.paragraphs('note'),
  };
}

export function readLoanRow(row: Cells<LoanField>): LoanEntry {
  const loan = {
    card: row.required('card', row.identifier('card')),
    barcode: row.required('barcode', row.identifier('barcode')),
    dueDate: row.required('dueDate', row.date('dueDate')),
    loanDate: row.date('loanDate'),
    renewals: row.count('renewals') ?? 0,
    returned: !/^(no?|false|0)$/i.test(row.text('returned') ?? 'no'),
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
    paused: row.flag('paused') ?? false,
  };
  if (!(hold.carrelTitleId ?? hold.barcode ?? hold.isbn ?? hold.title)) {
    throw new Rejection(phrase('It has no barcode, ISBN or title.'));
  }
  return hold;
}

export function readBalanceRow(row: Cells<BalanceField>): BalanceEntry {
  return {
    carrelId: row.text('carrelId'),
    card: row.required('card', row.identifier('card')),
    amount: row.required('amount', row.amount('amount')),
    date: row.date('date'),
    note: row.text('note'),
  };
}
