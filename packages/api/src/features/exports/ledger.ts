import { copies, titles } from '@carrel/db/schema/catalog';
import { loans } from '@carrel/db/schema/circulation';
import { ledger } from '@carrel/db/schema/ledger';
import { members } from '@carrel/db/schema/members';
import { branches } from '@carrel/db/schema/policy';
import type { Loan } from '@carrel/domain';
import { eq, gt, inArray } from 'drizzle-orm';
import type { View } from '../../kernel';
import { loanData } from './loans';
import { PAGE_SIZE } from './pages';
import type { ExportRow, TableExport } from './table';

const columns = {
  date: ledger.postedOn,
  card: members.card,
  name: members.name,
  kind: ledger.kind,
  category: ledger.category,
  amount: ledger.amount,
  method: ledger.method,
  reference: ledger.reference,
  note: ledger.note,
  branch: branches.name,
  time: ledger.postedAt,
  carrelId: ledger.id,
};

type LinkedLoan = { loan: Loan; barcode: string };

/** The loans that travel too. Without the history, a ledger does not tell what was read and returned. */
async function linkedLoans(
  { db }: View,
  ids: string[],
  withHistory: boolean,
): Promise<Map<string | null, LinkedLoan>> {
  const rows = await db
    .select({ loan: loans, barcode: copies.barcode, removedAt: titles.removedAt })
    .from(loans)
    .innerJoin(copies, eq(copies.id, loans.copyId))
    .innerJoin(titles, eq(titles.id, loans.titleId))
    .where(inArray(loans.id, ids));
  const travelling = rows.filter(
    ({ loan: { status }, removedAt }) =>
      status !== 'undone' && (withHistory || (status !== 'returned' && removedAt === null)),
  );
  return new Map(travelling.map((row) => [row.loan.id, row]));
}

async function entriesAfter(view: View, after: string, withHistory: boolean): Promise<ExportRow[]> {
  const { memberId, loanId, chargeId } = ledger;
  const rows = await view.db
    .select({ links: { memberId, loanId, chargeId }, ...columns })
    .from(ledger)
    .innerJoin(members, eq(members.id, ledger.memberId))
    .innerJoin(branches, eq(branches.id, ledger.branchId))
    .where(gt(ledger.id, after))
    .orderBy(ledger.id)
    .limit(PAGE_SIZE);
  const loanIds = rows.flatMap(({ links }) => links.loanId ?? []);
  const linked = await linkedLoans(view, loanIds, withHistory);
  return rows.map(({ links, ...cells }) => {
    const { loan, barcode } = linked.get(links.loanId) ?? {};
    const own = {
      chargeId: links.chargeId ?? undefined,
      loanId: loan?.id,
      erasedMemberId: cells.card === null ? links.memberId : undefined,
      lost: loan?.status === 'lost' ? { barcode, loan: loanData(view.policy, loan) } : undefined,
    };
    return { id: cells.carrelId, cells, own };
  });
}

export function ledgerExport({ withHistory }: { withHistory: boolean }): TableExport {
  return {
    columns: Object.keys(columns),
    sections: [(view, after) => entriesAfter(view, after, withHistory)],
  };
}
