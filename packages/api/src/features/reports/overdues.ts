import { copies, titles } from '@carrel/db/schema/catalog';
import { loans } from '@carrel/db/schema/circulation';
import { members } from '@carrel/db/schema/members';
import {
  accruingFine,
  addDays,
  dateAt,
  daysBetween,
  type LocalDate,
  type Money,
} from '@carrel/domain';
import { and, count, eq, gte, isNull, lt, lte, type SQL } from 'drizzle-orm';
import { z } from 'zod';
import {
  equalsIfGiven,
  mapPage,
  pageOf,
  paging,
  type Input,
  type Page,
  type View,
} from '../../kernel';
import { titleBriefColumns, type TitleBrief } from '../../records';
import { atBranch } from './periods';

const AGES = [
  { fromDays: 1, toDays: 7 },
  { fromDays: 8, toDays: 14 },
  { fromDays: 15, toDays: 30 },
  { fromDays: 31, toDays: 90 },
  { fromDays: 91, toDays: null },
];

/** Ordinary pages: each row's fine is worked out on the thread that lends. */
export const overduesInput = z.object({ ...atBranch, ...paging });

export interface Overdue {
  loanId: string;
  title: TitleBrief;
  issue: string | null;
  copyId: string;
  barcode: string;
  member: {
    id: string;
    name: string;
    card: string | null;
    email: string | null;
    phone: string | null;
  };
  dueOn: LocalDate;
  /** Calendar days. */
  daysOverdue: number;
  accruingFine: Money;
}

function isOverdue({ now }: View, branchId: string | undefined): SQL | undefined {
  return and(
    isNull(loans.endedAt),
    lt(loans.dueAt, now),
    eq(loans.digital, false),
    equalsIfGiven(loans.branchId, branchId),
  );
}

export async function listOverdues(
  view: View,
  input: Input<typeof overduesInput>,
): Promise<Page<Overdue>> {
  const { db, policy, now } = view;
  const { id, name, card, email, phone } = members;
  const query = db
    .select({
      loan: loans,
      title: titleBriefColumns,
      issue: copies.issue,
      barcode: copies.barcode,
      member: { id, name, card, email, phone },
    })
    .from(loans)
    .innerJoin(copies, eq(copies.id, loans.copyId))
    .innerJoin(titles, eq(titles.id, copies.titleId))
    .innerJoin(members, eq(members.id, loans.memberId))
    .where(isOverdue(view, input.branchId))
    .orderBy(loans.dueAt, loans.id);
  return mapPage(await pageOf(query, input), ({ loan, ...named }) => ({
    ...named,
    loanId: loan.id,
    copyId: loan.copyId,
    dueOn: loan.dueOn,
    daysOverdue: daysBetween(loan.dueOn, dateAt(policy, loan.branchId, now)),
    accruingFine: accruingFine(policy, loan, now),
  }));
}

export async function overduesByAge(
  view: View,
  { branchId }: { branchId?: string } = {},
): Promise<((typeof AGES)[number] & { loans: number })[]> {
  const today = dateAt(view.policy, branchId ?? null, view.now);
  const counted = [];
  for (const age of AGES) {
    const where = and(
      isOverdue(view, branchId),
      // A branch further east may be a day ahead, so the youngest group has no upper bound.
      age.fromDays > 1 ? lte(loans.dueOn, addDays(today, -age.fromDays)) : undefined,
      age.toDays === null ? undefined : gte(loans.dueOn, addDays(today, -age.toDays)),
    );
    const row = await view.db.select({ loans: count() }).from(loans).where(where).get();
    counted.push({ ...age, loans: row?.loans ?? 0 });
  }
  return counted;
}
