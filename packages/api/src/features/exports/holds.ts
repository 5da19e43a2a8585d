import { titles } from '@carrel/db/schema/catalog';
import { holdIsLive, holds } from '@carrel/db/schema/circulation';
import { members } from '@carrel/db/schema/members';
import { branches } from '@carrel/db/schema/policy';
import { dateAt, type Instant } from '@carrel/domain';
import { and, eq, gt, not, sql, type SQL } from 'drizzle-orm';
import type { View } from '../../kernel';
import { PAGE_SIZE } from './pages';
import type { ExportRow, TableExport } from './table';

const columns = {
  card: members.card,
  // Any copy's barcode names the title in a library that knows it by another id.
  barcode: sql<string | null>`coalesce(
    (select barcode from copies where id = coalesce(holds.copy_id, holds.requested_copy_id)),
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
  resumeDate: holds.resumeOn,
  readyDate: holds.readyAt,
  pickupBy: holds.expiresAt,
};

const hasSeat = sql`(${holds.digital} = 1 and ${holds.copyId} is not null)`;

async function holdsAfter({ db, policy }: View, after: string, which: SQL): Promise<ExportRow[]> {
  const { id: holdId, rank, digital } = holds;
  const rows = await db
    .select({ id: holdId, branchId: branches.id, exact: { rank, digital }, ...columns })
    .from(holds)
    .innerJoin(members, eq(members.id, holds.memberId))
    .innerJoin(titles, eq(titles.id, holds.titleId))
    .innerJoin(branches, eq(branches.id, holds.pickupBranchId))
    .where(and(gt(holds.id, after), holdIsLive, which))
    .orderBy(holds.id)
    .limit(PAGE_SIZE);
  return rows.map(({ id, branchId, exact, ...row }) => {
    const dayOf = (time: Instant | null): string | null => time && dateAt(policy, branchId, time);
    const dates = {
      placedDate: dayOf(row.placedDate),
      readyDate: dayOf(row.readyDate),
      pickupBy: dayOf(row.pickupBy),
    };
    const own = {
      ...exact,
      placedAt: row.placedDate,
      readyAt: row.readyDate ?? undefined,
      expiresAt: row.pickupBy ?? undefined,
      placedOn: dates.placedDate,
      expiresOn: dates.pickupBy ?? undefined,
    };
    return { id, cells: { ...row, ...dates }, own };
  });
}

export const holdExport: TableExport = {
  columns: Object.keys(columns),
  // A free licence seat goes to the first hold that is imported, so those that have one come first.
  sections: [hasSeat, not(hasSeat)].map((which) => (view, after) => holdsAfter(view, after, which)),
};
