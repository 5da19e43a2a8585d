import type { Db } from '@carrel/db';
import { copies, titles } from '@carrel/db/schema/catalog';
import { events } from '@carrel/db/schema/journal';
import { members } from '@carrel/db/schema/members';
import { branchOf, endOfDay, startOfDay } from '@carrel/domain';
import { and, desc, eq, gte, isNotNull, lt, lte, sql, type SQL } from 'drizzle-orm';
import { z } from 'zod';
import {
  date,
  equalsIfGiven,
  eventColumns,
  id,
  paging,
  startsWith,
  type Input,
  type Page,
  type StoredEvent,
  type View,
} from '../../kernel';

export interface AuditEntry extends StoredEvent {
  memberName: string | null;
  title: string | null;
  issue: string | null;
  barcode: string | null;
  /** `circulation.undo` takes its `seq` as `actionId`, and says whether it still can be. */
  undoable: boolean;
}

export function auditEntries(
  db: Db,
  query: { where: SQL | undefined; order: SQL; limit: number },
): Promise<AuditEntry[]> {
  return db
    .select({
      ...eventColumns,
      memberName: members.name,
      title: titles.title,
      issue: copies.issue,
      barcode: copies.barcode,
      undoable: sql`${events.undo} is not null`.mapWith(Boolean),
    })
    .from(events)
    .leftJoin(members, eq(members.id, events.memberId))
    .leftJoin(titles, eq(titles.id, events.titleId))
    .leftJoin(copies, eq(copies.id, events.copyId))
    .where(query.where)
    .orderBy(query.order)
    .limit(query.limit);
}

export const listAuditInput = z.object({
  ...paging,
  /** A whole type, or its start: `loan.` matches every loan event. */
  type: z.string().max(64).optional(),
  actorId: id.optional(),
  branchId: id.optional(),
  memberId: id.optional(),
  titleId: id.optional(),
  copyId: id.optional(),
  from: date.optional(),
  to: date.optional(),
  /** Only overrides, waivers and other changes that came with a reason. */
  withReason: z.boolean().optional(),
});

export async function listAudit(
  view: View,
  input: Input<typeof listAuditInput>,
): Promise<Page<AuditEntry>> {
  const { timeZone } = branchOf(view.policy, input.branchId);
  const titleOfCopy = sql`(select title_id from copies where id = ${input.copyId})`;
  const where = and(
    input.cursor ? lt(events.seq, Number(input.cursor)) : undefined,
    input.type ? startsWith(events.type, input.type) : undefined,
    equalsIfGiven(events.actorId, input.actorId),
    equalsIfGiven(events.branchId, input.branchId),
    equalsIfGiven(events.memberId, input.memberId),
    equalsIfGiven(events.titleId, input.titleId),
    equalsIfGiven(events.copyId, input.copyId),
    input.copyId ? eq(events.titleId, titleOfCopy) : undefined,
    input.from ? gte(events.at, startOfDay(input.from, timeZone)) : undefined,
    input.to ? lte(events.at, endOfDay(input.to, timeZone)) : undefined,
    input.withReason ? isNotNull(events.reason) : undefined,
  );
  const rows = await auditEntries(view.db, {
    where,
    order: desc(events.seq),
    limit: input.limit + 1,
  });
  const items = rows.slice(0, input.limit);
  return { items, nextCursor: rows.length > items.length ? String(items.at(-1)?.seq) : null };
}
