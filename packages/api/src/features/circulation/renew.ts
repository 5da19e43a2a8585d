import {
  phrase,
  refuse,
  Refused,
  renew,
  type Instant,
  type Loan,
  type LocalDate,
  type Money,
  type Refusal,
} from '@carrel/domain';
import {
  barcode,
  command,
  id,
  isStaff,
  memberIdFor,
  override,
  staffOnly,
  type Input,
  type Tx,
  type View,
} from '../../kernel';
import {
  applyRules,
  requireCopy,
  requireCopyScannedBy,
  Slice,
  type TitleBrief,
} from '../../records';
import { receiptFor, type Receipt } from './receipts';

/** Name the loan, or the copy's barcode. */
export const renewInput = command({
  loanId: id.optional(),
  barcode: barcode.optional(),
  override: override.optional(),
});
export const renewAllInput = command({ memberId: id.optional() });

export interface Renewed {
  loanId: string;
  dueAt: Instant;
  dueOn: LocalDate;
  fine: Money;
  renewalsLeft: number;
  title: TitleBrief;
  issue: string | null;
  barcode: string;
  actionId: number | null;
  receipt: Receipt | null;
}

export function loanNotFound(): never {
  return refuse('LOAN_NOT_FOUND', 'There is no such loan on this account.');
}

/** To a member, someone else's loan does not exist. */
export async function requireOwnLoan({ actor }: View, slice: Slice, loanId: string): Promise<Loan> {
  const loan = await slice.addLoan(loanId);
  const isOwn = actor.memberId !== null && loan?.memberId === actor.memberId;
  return loan && (isStaff(actor) || isOwn) ? loan : loanNotFound();
}

async function loanIdOn(view: View, scanned: string | undefined): Promise<string> {
  if (scanned === undefined) refuse('INVALID_INPUT', 'Say what to renew: loanId or barcode.');
  const { copy } = await requireCopyScannedBy(view, scanned);
  const slice = await new Slice(view.db).addCopy(copy);
  return [...slice.loans.values()].find(({ status }) => status === 'open')?.id ?? loanNotFound();
}

export async function renewLoan(tx: Tx, input: Input<typeof renewInput>): Promise<Renewed> {
  const slice = new Slice(tx.db);
  const { id: loanId } = await requireOwnLoan(
    tx,
    slice,
    input.loanId ?? (await loanIdOn(tx, input.barcode)),
  );
  const renewal = {
    loanId,
    selfService: !isStaff(tx.actor),
    override: staffOnly(
      tx.actor,
      input.override,
      phrase('Only a librarian can override a refusal.'),
    ),
  };
  const { result, actionId } = await applyRules(tx, slice, (draft) => renew(draft, renewal), {
    action: 'loan.renewed',
    undoable: true,
  });
  const { dueAt, dueOn, branchId, copyId, terms, renewals } = result.loan;
  const { copy, title } = await requireCopy(tx.db, copyId);
  const label = { issue: copy.issue, barcode: copy.barcode };
  const printed = { title: title.title, ...label, dueOn, amount: result.fine };
  return {
    loanId,
    dueAt,
    dueOn,
    fine: result.fine,
    renewalsLeft: Math.max(0, terms.maxRenewals - renewals.length),
    title,
    ...label,
    actionId,
    receipt: receiptFor(tx.policy, actionId, { kind: 'renewal', at: tx.now, branchId, ...printed }),
  };
}

export interface RenewedAll {
  renewed: Renewed[];
  refused: {
    loanId: string;
    title: TitleBrief;
    issue: string | null;
    barcode: string;
    refusals: Refusal[];
  }[];
}

/** Renews what can be renewed, and says why not for the rest. */
export async function renewAll(tx: Tx, input: Input<typeof renewAllInput>): Promise<RenewedAll> {
  const { loans } = await new Slice(tx.db).addMember(memberIdFor(tx.actor, input.memberId));
  const outcome: RenewedAll = { renewed: [], refused: [] };
  for (const { id: loanId, copyId } of loans.values()) {
    try {
      outcome.renewed.push(await renewLoan(tx, { loanId }));
    } catch (error) {
      // The domain refuses before anything is saved, so the transaction can go on.
      if (!(error instanceof Refused)) throw error;
      const { copy, title } = await requireCopy(tx.db, copyId);
      outcome.refused.push({
        loanId,
        title,
        issue: copy.issue,
        barcode: copy.barcode,
        refusals: error.refusals,
      });
    }
  }
  return outcome;
}
