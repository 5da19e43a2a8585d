import type { Db } from '@carrel/db';
import { staff } from '@carrel/db/schema/access';
import { copies, titles } from '@carrel/db/schema/catalog';
import { holds, loans } from '@carrel/db/schema/circulation';
import { events } from '@carrel/db/schema/journal';
import { ledger } from '@carrel/db/schema/ledger';
import { members } from '@carrel/db/schema/members';
import { branches } from '@carrel/db/schema/policy';
import type { Instant } from '@carrel/domain';
import { count, desc, isNull, notInArray, sql, type SQL } from 'drizzle-orm';
import type { SQLiteTable } from 'drizzle-orm/sqlite-core';
import { libraryId, storedSettings } from '../../records';

/** Looking at a library leaves these. */
const ONLY_LOOKING = ['export.made', 'backup.made', 'backup.downloaded'] as const;

/** Enough for a person to know a library again. */
export interface Contents {
  libraryId: string | undefined;
  name: string | undefined;
  timeZone: string;
  titles: number;
  copies: number;
  members: number;
  openLoans: number;
  liveHolds: number;
  ledgerEntries: number;
  lastDoneAt: Instant | undefined;
}

async function hasRow(db: Db, table: SQLiteTable, where?: SQL): Promise<boolean> {
  const query = db.select({ one: sql`1` }).from(table);
  return (await query.where(where).limit(1)).length > 0;
}

/** Whether nothing at all has been done in it since it was made. */
export async function isUnused(db: Db): Promise<boolean> {
  if (await hasRow(db, events, notInArray(events.type, [...ONLY_LOOKING]))) return false;
  for (const table of [titles, members, staff]) if (await hasRow(db, table)) return false;
  return true;
}

/** Reads only what every format has. */
export async function contentsOf(db: Db): Promise<Contents> {
  async function countOf(table: SQLiteTable, where?: SQL): Promise<number> {
    return (await db.select({ rows: count() }).from(table).where(where).get())?.rows ?? 0;
  }
  const [last] = await db.select({ at: events.at }).from(events).orderBy(desc(events.seq)).limit(1);
  const [branch] = await db
    .select({ timeZone: branches.timeZone })
    .from(branches)
    .orderBy(branches.position);
  return {
    libraryId: await libraryId.get(db),
    name: (await storedSettings.get(db))?.name,
    timeZone: branch?.timeZone ?? 'UTC',
    titles: await countOf(titles, isNull(titles.removedAt)),
    copies: await countOf(copies),
    members: await countOf(members, isNull(members.erasedAt)),
    openLoans: await countOf(loans, isNull(loans.endedAt)),
    liveHolds: await countOf(holds, isNull(holds.endedAt)),
    ledgerEntries: await countOf(ledger),
    lastDoneAt: last?.at,
  };
}
