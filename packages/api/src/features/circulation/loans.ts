import { copies, titles } from '@carrel/db/schema/catalog';
import { loans } from '@carrel/db/schema/circulation';
import { members } from '@carrel/db/schema/members';
import {
  accruingFine,
  renewalRefusals,
  wasRenewedToday,
  type Loan,
  type Money,
  type Refusal,
} from '@carrel/domain';
import { and, asc, desc, eq, isNotNull, isNull, lt, ne, type SQL } from 'drizzle-orm';
import { z } from 'zod';
import {
  equalsIfGiven,
  id,
  isStaff,
  mapPage,
  memberIdFor,
  pageOf,
  paging,
  type Input,
  type Page,
  type Paging,
  type View,
} from '../../kernel';
import { draftOf, Slice, titleBriefColumns, type TitleBrief } from '../../records';
import { loanNotFound } from './renew';

export interface LoanView extends Omit<Loan, 'limit' | 'reviewAt' | 'renewals' | 'tierId'> {
  title: TitleBrief;
  issue: string | null;
  barcode: string;
  memberName: string | null;
  renewals: number;
  renewalsLeft: number;
  /** By the date at the loan's branch. It does not stop staff from renewing again. */
  renewedToday: boolean;
  overdue: boolean;
  /** Not yet posted: what returning it now would cost. */
  accruingFine: Money;
  /** Only for the borrower of a digital copy, while it is on loan. */
  link: string | null;
  /** Why the caller cannot renew it: empty if it can. Given only in a list of one member's open loans. */
  renewalRefusals: Refusal[] | null;
}

async function loanViews(
  view: View,
  where: SQL | undefined,
  order: SQL,
  page: Paging,
): Promise<Page<LoanView>> {
  const { db, policy, now, actor } = view;
  const query = db
    .select({
      loan: loans,
      title: titleBriefColumns,
      issue: copies.issue,
      barcode: copies.barcode,
      link: copies.link,
      memberName: members.name,
    })
    .from(loans)
    .innerJoin(copies, eq(copies.id, loans.copyId))
    .innerJoin(titles, eq(titles.id, copies.titleId))
    .leftJoin(members, eq(members.id, loans.memberId))
    .where(where)
    .orderBy(order, loans.id);
  return mapPage(await pageOf(query, page), ({ loan, link, ...named }) => {
    const { limit: _limit, reviewAt: _reviewAt, tierId: _tierId, renewals, ...shown } = loan;
    const isOpen = loan.status === 'open';
    return {
      ...shown,
      ...named,
      renewals: renewals.length,
      renewalsLeft: Math.max(0, loan.terms.maxRenewals - renewals.length),
      renewedToday: wasRenewedToday(policy, loan, now),
      overdue: isOpen && now > loan.dueAt,
      accruingFine: isOpen ? accruingFine(policy, loan, now) : 0,
      link: isOpen && now <= loan.dueAt && loan.memberId === actor.memberId ? link : null,
      renewalRefusals: null,
    };
  });
}

async function addRenewalRefusals(view: View, memberId: string, items: LoanView[]): Promise<void> {
  const slice = await new Slice(view.db).addMember(memberId);
  for (const item of items) await slice.addLoan(item.id);
  const draft = draftOf(view, slice);
  const occasion = { selfService: !isStaff(view.actor) };
  for (const item of items) {
    const loan = draft.loans.get(item.id);
    if (loan.status === 'open') item.renewalRefusals = renewalRefusals(draft, loan, occasion);
  }
}

export const listLoansInput = z.object({
  ...paging,
  memberId: id.optional(),
  copyId: id.optional(),
  branchId: id.optional(),
  /** `ended` is reading history, newest first. The others come soonest due first. */
  status: z.enum(['open', 'overdue', 'ended']).default('open'),
});

export async function listLoans(
  view: View,
  input: Input<typeof listLoansInput>,
): Promise<Page<LoanView>> {
  const memberId = isStaff(view.actor) ? input.memberId : memberIdFor(view.actor, input.memberId);
  const hasEnded = input.status === 'ended';
  const where = and(
    equalsIfGiven(loans.memberId, memberId),
    equalsIfGiven(loans.copyId, input.copyId),
    equalsIfGiven(loans.branchId, input.branchId),
    hasEnded ? and(isNotNull(loans.endedAt), ne(loans.status, 'undone')) : isNull(loans.endedAt),
    input.status === 'overdue' ? lt(loans.dueAt, view.now) : undefined,
  );
  const page = await loanViews(
    view,
    where,
    hasEnded ? desc(loans.endedAt) : asc(loans.dueAt),
    input,
  );
  if (memberId !== undefined && !hasEnded) await addRenewalRefusals(view, memberId, page.items);
  return page;
}

export async function getLoan(view: View, { loanId }: { loanId: string }): Promise<LoanView> {
  const owner = isStaff(view.actor) ? undefined : memberIdFor(view.actor, undefined);
  const where = and(eq(loans.id, loanId), equalsIfGiven(loans.memberId, owner));
  const { items } = await loanViews(view, where, asc(loans.dueAt), { limit: 1 });
  return items[0] ?? loanNotFound();
}
