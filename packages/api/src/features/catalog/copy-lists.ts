import { copies, titles } from '@carrel/db/schema/catalog';
import { holdIsLive, holds, loanIsOpen, loans } from '@carrel/db/schema/circulation';
import { members } from '@carrel/db/schema/members';
import {
  accruingFine,
  COPY_STATUSES,
  replacementCharge,
  type Hold,
  type Loan,
  type Money,
} from '@carrel/domain';
import { and, asc, desc, eq, inArray, isNotNull, or, sql, type SQL } from 'drizzle-orm';
import { alias } from 'drizzle-orm/sqlite-core';
import { z } from 'zod';
import {
  equalsIfGiven,
  id,
  mapPage,
  pageOf,
  paging,
  text,
  type Input,
  type Page,
  type Paging,
  type View,
} from '../../kernel';
import {
  copyNotFound,
  customFiltersInput,
  matchingCustom,
  titleBriefColumns,
  type CopyRow,
  type TitleBrief,
} from '../../records';

type Named = { memberName: string | null };

interface CurrentLoan extends Pick<Loan, 'id' | 'memberId' | 'dueOn' | 'dueAt'>, Named {
  /** What marking the copy lost now would add to the borrower's account. */
  chargeIfLost: { price: Money; fine: Money };
}

/** A copy as staff see it: with who has it, or whom it is set aside for. */
export interface StaffCopy extends Omit<CopyRow, 'barcodeKey'> {
  title: TitleBrief;
  loan: CurrentLoan | null;
  hold: (Pick<Hold, 'id' | 'memberId' | 'status' | 'expiresAt'> & Named) | null;
}

const borrowers = alias(members, 'borrowers');
const holders = alias(members, 'holders');

export const SHELF_ORDER = [copies.rack, copies.shelf, copies.callNumber].map(
  (column) => sql`${column} nulls last`,
);

function currentLoan(
  { policy, now }: View,
  loan: Loan,
  price: Money | null,
): Omit<CurrentLoan, 'memberName'> {
  const { id: loanId, memberId, dueOn, dueAt } = loan;
  const chargeIfLost = {
    price: replacementCharge(policy, loan, price),
    fine: accruingFine(policy, loan, now),
  };
  return { id: loanId, memberId, dueOn, dueAt, chargeIfLost };
}

async function staffCopies(
  view: View,
  where: SQL | undefined,
  order: SQL[],
  page: Paging,
): Promise<Page<StaffCopy>> {
  const query = view.db
    .select({
      copy: copies,
      title: titleBriefColumns,
      loan: loans,
      hold: {
        id: holds.id,
        memberId: holds.memberId,
        status: holds.status,
        expiresAt: holds.expiresAt,
      },
      borrower: borrowers.name,
      holder: holders.name,
    })
    .from(copies)
    .innerJoin(titles, eq(titles.id, copies.titleId))
    .leftJoin(loans, and(eq(loans.copyId, copies.id), loanIsOpen))
    .leftJoin(borrowers, eq(borrowers.id, loans.memberId))
    .leftJoin(holds, and(eq(holds.copyId, copies.id), holdIsLive))
    .leftJoin(holders, eq(holders.id, holds.memberId))
    .where(where)
    .orderBy(...order, copies.id);
  return mapPage(await pageOf(query, page), (row) => {
    const { barcodeKey: _barcodeKey, ...copy } = row.copy;
    return {
      ...copy,
      title: row.title,
      loan: row.loan && { ...currentLoan(view, row.loan, copy.price), memberName: row.borrower },
      hold: row.hold && { ...row.hold, memberName: row.holder },
    };
  });
}

export const listCopiesInput = z.object({
  ...paging,
  titleId: id.optional(),
  copyIds: z.array(id).max(200).optional(),
  /** The home branch. */
  branchId: id.optional(),
  rack: text(200).optional(),
  collection: text(200).optional(),
  status: z.enum(COPY_STATUSES).optional(),
  order: z.enum(['oldest', 'newest', 'shelf']).default('oldest'),
  custom: customFiltersInput,
});

export async function listCopies(
  view: View,
  input: Input<typeof listCopiesInput>,
): Promise<Page<StaffCopy>> {
  const where = and(
    input.copyIds ? inArray(copies.id, input.copyIds) : undefined,
    equalsIfGiven(copies.titleId, input.titleId),
    equalsIfGiven(copies.homeBranchId, input.branchId),
    equalsIfGiven(copies.rack, input.rack),
    equalsIfGiven(copies.collection, input.collection),
    equalsIfGiven(copies.status, input.status),
    await matchingCustom(view, 'copy', input.custom),
  );
  const order = { oldest: [], newest: [desc(copies.id)], shelf: SHELF_ORDER }[input.order];
  return staffCopies(view, where, order, input);
}

export async function getCopy(view: View, { copyId }: { copyId: string }): Promise<StaffCopy> {
  const { items } = await staffCopies(view, eq(copies.id, copyId), [], { limit: 1 });
  return items[0] ?? copyNotFound();
}

export const branchListInput = z.object({ ...paging, branchId: id.optional() });
export type BranchListInput = Input<typeof branchListInput>;

/** Copies on their way to or from the branch. */
export function listTransits(view: View, input: BranchListInput): Promise<Page<StaffCopy>> {
  const touchesBranch = or(
    equalsIfGiven(copies.destinationBranchId, input.branchId),
    equalsIfGiven(copies.currentBranchId, input.branchId),
  );
  const where = and(isNotNull(copies.destinationBranchId), touchesBranch);
  return staffCopies(view, where, [asc(copies.destinationBranchId)], input);
}

/** Copies still on the hold shelf for a hold that has ended. Scanning one clears it. */
export function listCopiesToClear(view: View, input: BranchListInput): Promise<Page<StaffCopy>> {
  const where = and(
    sql`${copies.needsClearing} = 1`,
    equalsIfGiven(copies.currentBranchId, input.branchId),
  );
  return staffCopies(view, where, [asc(copies.currentBranchId)], input);
}
