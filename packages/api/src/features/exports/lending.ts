import { copies, titles } from '@carrel/db/schema/catalog';
import { holdIsLive, holds, loanIsOpen, loans } from '@carrel/db/schema/circulation';
import { ledger } from '@carrel/db/schema/ledger';
import { members } from '@carrel/db/schema/members';
import { branches, tiers } from '@carrel/db/schema/policy';
import { dateAt } from '@carrel/domain';
import type { CsvCell } from '@carrel/formats';
import { and, eq, gt, isNull, sql } from 'drizzle-orm';
import type { View } from '../../kernel';
import { PAGE_SIZE } from './pages';

export type ExportRow = Record<string, CsvCell> & { id: string };

/** The columns are named as the importers know them, so that an export can be imported. */
export interface TableExport {
  columns: string[];
  rowsAfter(view: View, after: string): PromiseLike<ExportRow[]>;
  /** Whose custom fields follow the columns. */
  customOf?: 'member';
}

const memberColumns = {
  card: members.card,
  name: members.name,
  email: members.email,
  phone: members.phone,
  address: members.address,
  tier: tiers.name,
  branch: branches.name,
  joinDate: members.joinedOn,
  expiryDate: members.expiresOn,
  status: members.status,
  blockReason: members.blockReason,
  note: members.note,
  balance: members.balance,
};

const memberExport: TableExport = {
  columns: Object.keys(memberColumns),
  customOf: 'member',
  rowsAfter: ({ db }, after) =>
    db
      .select({ id: members.id, ...memberColumns })
      .from(members)
      .innerJoin(tiers, eq(tiers.id, members.tierId))
      .innerJoin(branches, eq(branches.id, members.homeBranchId))
      .where(and(gt(members.id, after), isNull(members.erasedAt)))
      .orderBy(members.id)
      .limit(PAGE_SIZE),
};

const loanColumns = {
  card: members.card,
  barcode: copies.barcode,
  loanDate: loans.lentOn,
  dueDate: loans.dueOn,
  renewals: loans.renewals,
  name: members.name,
  title: titles.title,
};

const loanExport: TableExport = {
  columns: Object.keys(loanColumns),
  async rowsAfter({ db }, after) {
    const rows = await db
      .select({ id: loans.id, ...loanColumns })
      .from(loans)
      .innerJoin(members, eq(members.id, loans.memberId))
      .innerJoin(copies, eq(copies.id, loans.copyId))
      .innerJoin(titles, eq(titles.id, loans.titleId))
      .where(and(gt(loans.id, after), loanIsOpen))
      .orderBy(loans.id)
      .limit(PAGE_SIZE);
    return rows.map((row) => ({ ...row, renewals: row.renewals.length }));
  },
};

const holdColumns = {
  card: members.card,
  // Any copy's barcode names the title in a library that knows it by another id.
  barcode: sql<string | null>`coalesce(
    (select barcode from copies where id = holds.requested_copy_id),
    (select min(barcode) from copies where title_id = holds.title_id and issue = holds.issue),
    (select min(barcode) from copies where title_id = holds.title_id))`,
  title: titles.title,
  thisCopyOnly: sql`${holds.requestedCopyId} is not null`.mapWith(Boolean),
  placedDate: holds.placedAt,
  position: sql<number>`(select count(*) from holds ahead where ahead.title_id = holds.title_id
    and ahead.ended_at is null and ahead.rank <= holds.rank)`,
  pickupBranch: branches.name,
  paused: holds.paused,
  status: holds.status,
  name: members.name,
  carrelTitleId: holds.titleId,
  issue: holds.issue,
};

const holdExport: TableExport = {
  columns: Object.keys(holdColumns),
  async rowsAfter({ db, policy }, after) {
    const rows = await db
      .select({ id: holds.id, branchId: branches.id, ...holdColumns })
      .from(holds)
      .innerJoin(members, eq(members.id, holds.memberId))
      .innerJoin(titles, eq(titles.id, holds.titleId))
      .innerJoin(branches, eq(branches.id, holds.pickupBranchId))
      .where(and(gt(holds.id, after), holdIsLive))
      .orderBy(holds.id)
      .limit(PAGE_SIZE);
    return rows.map(({ branchId, ...row }) => ({
      ...row,
      placedDate: dateAt(policy, branchId, row.placedDate),
    }));
  },
};

const ledgerColumns = {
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

const ledgerExport: TableExport = {
  columns: Object.keys(ledgerColumns),
  rowsAfter: ({ db }, after) =>
    db
      .select({ id: ledger.id, ...ledgerColumns })
      .from(ledger)
      .innerJoin(members, eq(members.id, ledger.memberId))
      .innerJoin(branches, eq(branches.id, ledger.branchId))
      .where(gt(ledger.id, after))
      .orderBy(ledger.id)
      .limit(PAGE_SIZE),
};

export const TABLE_EXPORTS = {
  members: memberExport,
  loans: loanExport,
  holds: holdExport,
  ledger: ledgerExport,
};
