import { blank, prepared } from '@carrel/db';
import { loans } from '@carrel/db/schema/circulation';
import {
  addDays,
  branchOf,
  firstOpenDay,
  carryOverLoan,
  dueBy,
  nextReview,
  restoreLoan,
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
import { UNCHANGED, type Importer, type Pass, type Plan, type Row } from './importer';
import { keptLoan, loanWithId, savePastLoan } from './own/kept-loans';
import { loanData, ownData, type LoanData } from './own/own-data';
import { copyFor, memberFor } from './references';

const MOST_RENEWALS = 99;

interface Parties {
  member: MemberRow;
  copy: CopyRow;
  /** The loan as Carrel's own export describes it. */
  kept: LoanData | undefined;
}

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
function lentAtOf(view: View, entry: LoanEntry, member: MemberRow, branchId: string): Instant {
  const { timeZone } = branchOf(view.policy, branchId);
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

/** The plain columns of an export may have been edited since, and then they count. */
function asStated(view: View, loan: Loan, entry: LoanEntry): Loan {
  const branch = branchOf(view.policy, loan.branchId);
  const stated = { ...loan };
  if (entry.loanDate !== null && entry.loanDate !== loan.lentOn) {
    stated.lentOn = entry.loanDate;
    stated.lentAt = startOfDay(entry.loanDate, branch.timeZone);
  }
  if (entry.renewals !== loan.renewals.length) {
    const added = {
      at: stated.lentAt,
      previousDueOn: loan.dueOn,
      previousDueAt: loan.dueAt,
      fine: 0,
    };
    const length = Math.min(entry.renewals, MOST_RENEWALS);
    stated.renewals = Array.from({ length }, (_, at) => loan.renewals[at] ?? added);
  }
  if (entry.dueDate === loan.dueOn) return stated;
  const moved = { ...stated, ...dueBy(branch, entry.dueDate) };
  return { ...moved, reviewAt: loan.digital ? view.now : nextReview(view.policy, moved, view.now) };
}

export function loanImporter({ codes }: Pass): Importer<LoanEntry> {
  const rowsByCopy = new Map<string, string>();
  const keptIds = new Set<string>();

  /** A finished loan from the history in an export of everything. */
  async function planPast(
    view: View,
    entry: LoanEntry,
    data: LoanData,
    isNameless: boolean,
  ): Promise<Plan> {
    const memberId = isNameless ? null : (await memberFor(view, entry.card)).id;
    const copy = await copyFor(view, entry.barcode);
    const loan = keptLoan(view, codes, data, { memberId, copy });
    return {
      outcome: 'created',
      summary: () => copy.barcode,
      save: async (tx) => [await savePastLoan(tx, loan)],
    };
  }

  function commandFor(
    view: View,
    entry: LoanEntry,
    { member, copy, kept }: Parties,
  ): (draft: Draft) => Loan {
    const named = codes.branches.idOf(entry.branch ?? null, entry.own !== undefined);
    if (kept) {
      const loan = keptLoan(
        view,
        codes,
        { ...kept, branch: entry.branch ?? kept.branch },
        { memberId: member.id, copy },
      );
      const stated = asStated(view, loan, entry);
      return (draft) => restoreLoan(draft, stated);
    }
    const branchId = named ?? copy.currentBranchId;
    const existing: ExistingLoan = {
      memberId: member.id,
      copyId: copy.id,
      branchId,
      lentAt: lentAtOf(view, entry, member, branchId),
      dueOn: entry.dueDate,
      renewalCount: Math.min(entry.renewals, MOST_RENEWALS),
    };
    return (draft) => carryOverLoan(draft, existing);
  }

  async function plan(view: View, row: Row<LoanEntry>): Promise<Plan> {
    const { value: entry } = row;
    const { loan: own, isNameless = false } = ownData(loanData, entry);
    // A row that was copied in a spreadsheet has the data of another loan.
    const isRepeat = own !== undefined && keptIds.has(own.id);
    const kept = isRepeat && own.status === 'open' ? undefined : own;
    const stored = kept && (await loanWithId(view.db, kept.id));
    if (kept) keptIds.add(kept.id);
    if (kept && kept.status !== 'open') {
      return stored || isRepeat ? UNCHANGED : planPast(view, entry, kept, isNameless);
    }
    if (entry.returned)
      throw new Rejection(phrase('It was returned. Only open loans are imported.'));
    const member = await memberFor(view, entry.card);
    const copy = await copyFor(view, entry.barcode);
    const earlier = rowsByCopy.get(copy.id);
    if (earlier) throw new Rejection(say('The same copy is lent in {cause}.', { cause: earlier }));
    const history = await loansOfCopy(view.db).all({ copyId: copy.id });
    const hasEnded = stored?.copyId === copy.id && stored.status !== 'open';
    if (hasEnded || isKnown(view.policy, row, member.id, history)) {
      rowsByCopy.set(copy.id, row.name);
      return UNCHANGED;
    }

    const slice = await (await new Slice(view.db).addMember(member.id)).addCopy(copy);
    const command = commandFor(view, entry, { member, copy, kept: stored ? undefined : kept });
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
        return [
          { type: 'loan', id, renewals: renewals.length, filledHold, isKept: id === kept?.id },
        ];
      },
    };
  }

  return { plan };
}
