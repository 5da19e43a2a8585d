import { blank, inserter, prepared, type Db } from '@carrel/db';
import { loans } from '@carrel/db/schema/circulation';
import { branchOf, textKey, type Copy, type Loan } from '@carrel/domain';
import { eq } from 'drizzle-orm';
import type { Tx, View } from '../../../kernel';
import type { Codes } from '../codes';
import type { Change } from '../undo/change';
import type { LoanData } from './own-data';

const insertLoan = inserter(loans);
const loanById = prepared((db) =>
  db
    .select()
    .from(loans)
    .where(eq(loans.id, blank('id')))
    .prepare(),
);

export function loanWithId(db: Db, id: string): Promise<Loan | undefined> {
  return loanById(db).get({ id });
}

/** A loan of another Carrel library, with its terms, renewals and the fines posted so far. */
export function keptLoan(
  view: View,
  codes: Codes,
  { branch, tier, ...data }: LoanData,
  { memberId, copy }: { memberId: string | null; copy: Copy },
): Loan {
  const branchId = codes.branches.idOf(branch, true);
  const known = view.policy.tiers.find(({ name }) => textKey(name) === textKey(tier));
  return {
    ...data,
    memberId,
    copyId: copy.id,
    titleId: copy.titleId,
    branchId: branchOf(view.policy, branchId).id,
    // A loan outlives its tier.
    tierId: known?.id ?? tier,
    limit: null,
  };
}

/** It changes no copy, and no event could tell of it without naming a reader beside a title. */
export async function savePastLoan({ db }: Tx, loan: Loan): Promise<Change> {
  await insertLoan(db, loan);
  return { type: 'past_loan', id: loan.id, status: loan.status };
}
