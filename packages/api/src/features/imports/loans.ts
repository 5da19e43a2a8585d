import { blank, prepared } from '@carrel/db';
import { loans } from '@carrel/db/schema/circulation';
import {
  addDays,
  branchOf,
  firstOpenDay,
  carryOverLoan,
  phrase,
  say,
  startOfDay,
  tierOf,
  type Draft,
  type ExistingLoan,
  type Instant,
  type Loan,
  type Policy,
} from '@carrel/domain';
import { Rejection, type LoanEntry } from '@carrel/formats';
import { eq } from 'drizzle-orm';
import type { View } from '../../kernel';
import { applyRules, Slice, type CopyRow, type MemberRow } from '../../records';
import { rehearse } from './edits';
import { UNCHANGED, type Importer, type Plan, type Row } from './importer';
import { copyFor, memberFor } from './references';

const MOST_RENEWALS = 99;

const loansOfCopy = prepared((db) =>
  db
    .select()
    .from(loans)
    .where(eq(loans.copyId, blank('copyId')))
    .prepare(),
);

/** A date on a closed day has since moved to the next open one. */
function wasEverDueOn(policy: Policy, loan: Loan, date: string): boolean {
  const moved = firstOpenDay(branchOf(policy, loan.branchId), date);
  const dueDates = [loan.dueOn, ...loan.renewals.map(({ previousDueOn }) => previousDueOn)];
  return dueDates.some((dueOn) => dueOn === date || dueOn === moved);
}

/** Where the file does not say, a loan is taken to have begun one loan period before it is due. */
function lentAtOf(view: View, entry: LoanEntry, member: MemberRow, copy: CopyRow): Instant {
  const { timeZone } = branchOf(view.policy, copy.currentBranchId);
  if (entry.loanDate !== null) return startOfDay(entry.loanDate, timeZone);
  const { loanDays } = tierOf(view.policy, member.tierId);
  const estimate = startOfDay(addDays(entry.dueDate, -loanDays), timeZone);
  return estimate < view.now ? estimate : view.now;
}

/** True when the loan is here already, even if it has since been renewed, returned or erased. */
function isKnown(
  policy: Policy,
  { value, warn }: Row<LoanEntry>,
  memberId: string,
  history: Loan[],
): boolean {
  const theirs = history.filter((loan) => (loan.memberId ?? memberId) === memberId);
  if (
    theirs.some((loan) => loan.status !== 'undone' && wasEverDueOn(policy, loan, value.dueDate))
  ) {
    return true;
  }
  const open = history.find(({ status }) => status === 'open');
  if (!open) return false;
  if (open.memberId !== memberId)
    throw new Rejection(phrase('The copy is on loan to another member.'));
  warn(say('The member has this copy already. It stays due on {dueOn}.', { dueOn: open.dueOn }));
  return true;
}

export function loanImporter(): Importer<LoanEntry> {
  const rowsByCopy = new Map<string, string>();

  async function plan(view: View, row: Row<LoanEntry>): Promise<Plan> {
    const { value: entry } = row;
    if (entry.returned)
      throw new Rejection(phrase('It was returned. Only open loans are imported.'));
    const member = await memberFor(view, entry.card);
    const copy = await copyFor(view, entry.barcode);
    const earlier = rowsByCopy.get(copy.id);
    if (earlier) throw new Rejection(say('The same copy is lent in {cause}.', { cause: earlier }));
    if (isKnown(view.policy, row, member.id, await loansOfCopy(view.db).all({ copyId: copy.id }))) {
      rowsByCopy.set(copy.id, row.name);
      return UNCHANGED;
    }

    const existing: ExistingLoan = {
      memberId: member.id,
      copyId: copy.id,
      branchId: copy.currentBranchId,
      lentAt: lentAtOf(view, entry, member, copy),
      dueOn: entry.dueDate,
      renewalCount: Math.min(entry.renewals, MOST_RENEWALS),
    };
    const slice = await (await new Slice(view.db).addMember(member.id)).addCopy(copy);
    const command = (draft: Draft): Loan => carryOverLoan(draft, existing);
    rehearse(view, slice, command);
    rowsByCopy.set(copy.id, row.name);
    return {
      outcome: 'created',
      summary: () =>
        say('{barcode} to {name}, due {date} // only as a summary', {
          barcode: copy.barcode,
          name: member.name,
          date: entry.dueDate,
        }),
      async save(tx) {
        const { id, renewals } = (await applyRules(tx, slice, command)).result;
        const changed = tx.decisions.at(-1)?.changes.holds ?? [];
        const filledHold = changed.some(({ after }) => after.status === 'collected');
        return [{ type: 'loan', id, renewals: renewals.length, filledHold }];
      },
    };
  }

  return { plan };
}
