// Columns are named one by one, and only those of the first format: these files are not migrated.
import type { Db } from '@carrel/db';
import { kiosks, sessions, staff } from '@carrel/db/schema/access';
import { events, properties } from '@carrel/db/schema/journal';
import { members } from '@carrel/db/schema/members';
import { pushSubscriptions, resetLinks } from '@carrel/db/schema/notices';
import { sip2Accounts } from '@carrel/db/schema/sip2';
import type { Instant } from '@carrel/domain';
import { count, gt, inArray } from 'drizzle-orm';
import type { SQLiteColumn } from 'drizzle-orm/sqlite-core';
import { latestSeq } from '../../kernel';
import { libraryId } from '../../records';
import {
  changeKey,
  changesAfter,
  eventAt,
  lastSharedSeq,
  type Changes,
  type Topic,
} from './history';

const staffColumns = {
  id: staff.id,
  name: staff.name,
  email: staff.email,
  role: staff.role,
  passwordHash: staff.passwordHash,
  createdAt: staff.createdAt,
  disabledAt: staff.disabledAt,
};
const sip2Columns = {
  id: sip2Accounts.id,
  passwordHash: sip2Accounts.passwordHash,
  enabled: sip2Accounts.enabled,
  requiresPin: sip2Accounts.requiresPin,
  takesPayments: sip2Accounts.takesPayments,
};
const memberColumns = {
  id: members.id,
  card: members.card,
  pinHash: members.pinHash,
  status: members.status,
  blockReason: members.blockReason,
  keepsHistory: members.keepsHistory,
};

export type LaterStaff = Pick<typeof staff.$inferSelect, keyof typeof staffColumns>;
export type LaterMember = Pick<typeof members.$inferSelect, keyof typeof memberColumns>;

/** What another copy of a library went on to do, which a backup of it does not know. */
export interface Sequel {
  /** The time of the last event that they share, if the backup has later ones of its own. */
  partedAt: Instant | undefined;
  lastDoneAt: Instant | undefined;
  /** How many events of each type the backup lacks. */
  work: Map<string, number>;
  changes: Changes;
  /** Those of the backup, since they parted. */
  ownChanges: Changes;
  sessionIds: Set<unknown>;
  pairingCodes: Set<unknown>;
  resetLinks: Set<unknown>;
  pushIds: Set<unknown>;
  staff: Map<string, LaterStaff>;
  sip2: Map<string, Pick<typeof sip2Accounts.$inferSelect, keyof typeof sip2Columns>>;
  /** Only those with changes. */
  members: Map<string, LaterMember>;
  properties: Map<string, unknown>;
}

function byId<Row extends { id: string }>(rows: Row[]): Map<string, Row> {
  return new Map(rows.map((row) => [row.id, row]));
}

async function valuesOf(db: Db, column: SQLiteColumn): Promise<Set<unknown>> {
  return new Set((await db.select({ column }).from(column.table)).map((row) => row.column));
}

async function changedMembers(db: Db, changes: Changes): Promise<LaterMember[]> {
  const ids = [...changes.keys()].map((key) => key.slice(key.indexOf(' ') + 1));
  const rows: LaterMember[] = [];
  for (let start = 0; start < ids.length; start += 500) {
    const isChanged = inArray(members.id, ids.slice(start, start + 500));
    rows.push(...(await db.select(memberColumns).from(members).where(isChanged)));
  }
  return rows;
}

async function workAfter(db: Db, seq: number): Promise<Map<string, number>> {
  const rows = await db
    .select({ type: events.type, times: count() })
    .from(events)
    .where(gt(events.seq, seq))
    .groupBy(events.type);
  return new Map(rows.map(({ type, times }) => [type, times]));
}

/** Undefined if `other` is another library, or knows nothing that the backup does not. */
export async function readSequel(backup: Db, other: Db): Promise<Sequel | undefined> {
  if ((await libraryId.get(backup)) !== (await libraryId.get(other))) return undefined;
  const shared = await lastSharedSeq(backup, other);
  const [backupSeq, otherSeq] = [await latestSeq(backup), await latestSeq(other)];
  if (otherSeq === shared && backupSeq > shared) return undefined;
  const changes = await changesAfter(other, shared);
  const stored = await other
    .select({ name: properties.name, value: properties.value })
    .from(properties);
  return {
    partedAt: backupSeq > shared ? ((await eventAt(backup, shared))?.at ?? '') : undefined,
    lastDoneAt: (await eventAt(other, otherSeq))?.at,
    work: await workAfter(other, shared),
    changes,
    ownChanges: await changesAfter(backup, shared),
    sessionIds: await valuesOf(other, sessions.id),
    pairingCodes: await valuesOf(other, kiosks.pairingCodeHash),
    resetLinks: await valuesOf(other, resetLinks.tokenHash),
    pushIds: await valuesOf(other, pushSubscriptions.id),
    staff: byId(await other.select(staffColumns).from(staff)),
    sip2: byId(await other.select(sip2Columns).from(sip2Accounts)),
    members: byId(await changedMembers(other, changes)),
    properties: new Map(stored.map(({ name, value }) => [name, value])),
  };
}

/** The sequel with the last word on something, unless the backup itself has it. */
export function lastWordOn(sequels: Sequel[], topic: Topic, id: string): Sequel | undefined {
  const key = changeKey(topic, id);
  const timeIn = (changes: Changes | undefined): Instant => changes?.get(key) ?? '';
  let last: Sequel | undefined;
  for (const sequel of sequels) {
    const at = timeIn(sequel.changes);
    if (at > timeIn(sequel.ownChanges) && at > timeIn(last?.changes)) last = sequel;
  }
  return last;
}
