import { copies, titles } from '@carrel/db/schema/catalog';
import { loanIsOpen, loans } from '@carrel/db/schema/circulation';
import { members } from '@carrel/db/schema/members';
import { branchOf, type Loan, type Policy } from '@carrel/domain';
import type { OwnData } from '@carrel/formats';
import { and, eq, gt, inArray, type SQL } from 'drizzle-orm';
import type { View } from '../../kernel';
import { PAGE_SIZE } from './pages';
import type { ExportRow, TableExport } from './table';

const COLUMNS = ['card', 'barcode', 'loanDate', 'dueDate', 'renewals', 'name', 'title', 'branch'];

/** All that another library needs to go on with a loan, and to fine it as this one would. */
export function loanData(policy: Policy, loan: Loan): OwnData {
  const { id, status, format, digital, lentAt, lentOn, dueOn, dueAt } = loan;
  const { finePosted, endedAt, endedOn, reviewAt } = loan;
  const fineSteps = loan.terms.fineSteps.map((step) => ({ ...step }));
  return {
    id,
    status,
    branch: branchOf(policy, loan.branchId).name,
    tier: policy.tiers.find((tier) => tier.id === loan.tierId)?.name ?? loan.tierId,
    format,
    digital,
    terms: { ...loan.terms, fineSteps },
    lentAt,
    lentOn,
    dueOn,
    dueAt,
    renewals: loan.renewals.map((renewal) => ({ ...renewal })),
    finePosted,
    endedAt,
    endedOn,
    reviewAt,
  };
}

async function loansAfter({ db, policy }: View, after: string, which: SQL): Promise<ExportRow[]> {
  const { card, name } = members;
  const rows = await db
    .select({ loan: loans, card, name, barcode: copies.barcode, title: titles.title })
    .from(loans)
    .leftJoin(members, eq(members.id, loans.memberId))
    .innerJoin(copies, eq(copies.id, loans.copyId))
    .innerJoin(titles, eq(titles.id, loans.titleId))
    .where(and(gt(loans.id, after), which))
    .orderBy(loans.id)
    .limit(PAGE_SIZE);
  return rows.map(({ loan, ...row }) => ({
    id: loan.id,
    cells: {
      card: row.card ?? '-',
      barcode: row.barcode,
      loanDate: loan.lentOn,
      dueDate: loan.dueOn,
      renewals: loan.renewals.length,
      name: row.name,
      title: row.title,
      branch: branchOf(policy, loan.branchId).name,
      ...(loan.endedOn !== null && { endedOn: loan.endedOn, outcome: loan.status }),
    },
    own: { loan: loanData(policy, loan), isNameless: row.card === null || undefined },
  }));
}

export const loanExport: TableExport = {
  columns: COLUMNS,
  sections: [(view, after) => loansAfter(view, after, loanIsOpen)],
};

/** Finished loans. One that has been erased from its member's history has a dash for a card. */
export const historyExport: TableExport = {
  columns: [...COLUMNS, 'endedOn', 'outcome'],
  sections: [(view, after) => loansAfter(view, after, inArray(loans.status, ['returned', 'lost']))],
};
