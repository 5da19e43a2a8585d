import {
  branchOf,
  checkIn,
  endOfDay,
  isDigital,
  localDate,
  phrase,
  refuse,
  toInstant,
  type CheckinCommand,
  type CheckinOutcome,
  type Instant,
  type Money,
} from '@carrel/domain';
import { z } from 'zod';
import {
  barcode,
  branchIdFor,
  command,
  date,
  id,
  isStaff,
  staffOnly,
  type Input,
  type Tx,
  type View,
} from '../../kernel';
import {
  applyRules,
  nextStopOf,
  requireCopy,
  requireCopyScannedBy,
  Slice,
  type Applied,
  type FoundCopy,
  type NextStop,
  type TitleBrief,
} from '../../records';
import { receiptFor, type Receipt } from './receipts';
import { requireOwnLoan } from './renew';

export const checkinInput = command({
  barcode,
  branchId: id.optional(),
  /** Staff: when it was really handed in, as a date or a time. */
  returnedAt: z
    .union([date, z.iso.datetime({ offset: true })], phrase('Give a date (YYYY-MM-DD) or a time.'))
    .optional(),
  /** Staff: it came back damaged, so it goes to repair. */
  damaged: z.boolean().optional(),
});

export interface Checkin {
  /** Null when the copy was not on loan. Staff look up the borrower with `loans.get`. */
  loanId: string | null;
  fine: Money;
  /** Taken off the borrower's account, because the return was backdated or a lost copy came back. */
  credited: Money;
  wasLost: boolean;
  next: NextStop;
  /** At a kiosk: `returns` for plain reshelving, `staff` for anything that needs a librarian. */
  bin: 'returns' | 'staff';
  title: TitleBrief;
  issue: string | null;
  copyId: string;
  barcode: string;
  actionId: number | null;
  receipt: Receipt | null;
}

export function checkinAnswer(
  tx: Tx,
  { copy, title }: FoundCopy,
  { result, actionId }: Applied<CheckinOutcome & { next: NextStop }>,
  { branchId, at = tx.now }: Pick<CheckinCommand, 'branchId' | 'at'>,
): Checkin {
  const { loan, fine, credited, wasLost, next } = result;
  const printed = { title: title.title, issue: copy.issue, barcode: copy.barcode, amount: fine };
  return {
    loanId: loan?.id ?? null,
    fine,
    credited,
    wasLost,
    next,
    bin: next.to === 'shelf' && !wasLost ? 'returns' : 'staff',
    title,
    issue: copy.issue,
    copyId: copy.id,
    barcode: copy.barcode,
    actionId,
    receipt: receiptFor(tx.policy, actionId, { kind: 'return', at, branchId, ...printed }),
  };
}

/** Takes back a copy that is in hand, once the caller's right to ask is settled. */
async function takeBack(
  tx: Tx,
  found: FoundCopy,
  handedIn: Omit<CheckinCommand, 'copyId'>,
): Promise<Checkin> {
  const { copy } = found;
  const slice = new Slice(tx.db);
  const applied = await applyRules(
    tx,
    await (handedIn.at ? slice.addPastOf(copy, handedIn.at) : slice.addCopy(copy)),
    (draft) => ({
      ...checkIn(draft, { ...handedIn, copyId: copy.id }),
      next: nextStopOf(draft, copy.id),
    }),
    { action: 'loan.returned', undoable: true },
  );
  return checkinAnswer(tx, found, applied, handedIn);
}

/** A bare date means the end of that day at the branch, and today means now. */
function timeHandedIn(
  { policy, now }: View,
  branchId: string,
  returnedAt: string | undefined,
): Instant | undefined {
  if (returnedAt === undefined) return undefined;
  if (returnedAt.includes('T')) return toInstant(returnedAt);
  const { timeZone } = branchOf(policy, branchId);
  return returnedAt === localDate(now, timeZone) ? now : endOfDay(returnedAt, timeZone);
}

export async function checkin(tx: Tx, input: Input<typeof checkinInput>): Promise<Checkin> {
  const { actor } = tx;
  const branchId = branchIdFor(tx.policy, actor, input.branchId);
  const at = timeHandedIn(
    tx,
    branchId,
    staffOnly(actor, input.returnedAt, phrase('Only a librarian can backdate a return.')),
  );
  const damaged = staffOnly(actor, input.damaged, phrase('Only a librarian can record damage.'));
  const found = await requireCopyScannedBy(tx, input.barcode);
  return returnCopy(tx, found, { branchId, at, damaged });
}

export function returnCopy(
  tx: Tx,
  found: FoundCopy,
  handedIn: Omit<CheckinCommand, 'copyId'>,
): Promise<Checkin> {
  if (isDigital(found.copy) && !isStaff(tx.actor)) {
    refuse(
      'COPY_IS_DIGITAL',
      'This is a digital copy. Its borrower can return it from their account.',
    );
  }
  return takeBack(tx, found, handedIn);
}

/** Gives a licence seat back before it is due. */
export async function returnDigital(tx: Tx, { loanId }: { loanId: string }): Promise<Checkin> {
  const loan = await requireOwnLoan(tx, new Slice(tx.db), loanId);
  if (loan.status !== 'open') refuse('NOT_ON_LOAN', 'This is not on loan any more.');
  if (!loan.digital) refuse('NOT_DIGITAL', 'Please return this at a kiosk or the desk.');
  return takeBack(tx, await requireCopy(tx.db, loan.copyId), { branchId: loan.branchId });
}
