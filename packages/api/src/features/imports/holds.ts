import type { Db } from '@carrel/db';
import { titles } from '@carrel/db/schema/catalog';
import { holds } from '@carrel/db/schema/circulation';
import {
  addMillis,
  branchOf,
  carryOverHold,
  pauseHold,
  phrase,
  say,
  startOfDay,
  type Draft,
  type Hold,
} from '@carrel/domain';
import { Rejection, shortened, type HoldEntry } from '@carrel/formats';
import { and, eq, isNull, type SQL } from 'drizzle-orm';
import type { View } from '../../kernel';
import {
  applyRules,
  findCopy,
  requireListedTitle,
  Slice,
  titleSortKey,
  titlesWithIsbn,
} from '../../records';
import { comparable } from './catalog/same-book';
import { rehearse } from './edits';
import { UNCHANGED, type Importer, type Pass, type Plan, type Row } from './importer';
import { copyFor, memberFor } from './references';

type Candidate = { id: string; title: string };

function listedTitles(db: Db, where: SQL): Promise<Candidate[]> {
  return db
    .select({ id: titles.id, title: titles.title })
    .from(titles)
    .where(and(where, isNull(titles.removedAt)));
}

/** The one title that a row names by id, barcode, ISBN or title. It never guesses between two. */
async function titleIdFor(db: Db, entry: HoldEntry): Promise<string> {
  const { carrelTitleId, barcode, isbn, title } = entry;
  const [own] = carrelTitleId === null ? [] : await listedTitles(db, eq(titles.id, carrelTitleId));
  if (own) return own.id;
  if (barcode !== null) {
    const copy = isbn || title ? (await findCopy(db, barcode))?.copy : await copyFor(db, barcode);
    if (copy) return (await requireListedTitle(db, copy.titleId)).id;
  }

  const isNamed = (found: Candidate): boolean =>
    comparable(found.title) === comparable(title ?? '');
  let found: Candidate[] = isbn === null ? [] : await titlesWithIsbn(db, isbn);
  if (found.length > 1 && found.some(isNamed)) found = found.filter(isNamed);
  if (found.length === 0 && title !== null) {
    found = (await listedTitles(db, eq(titles.sortKey, titleSortKey(title)))).filter(isNamed);
  }
  const wanted = shortened(title ?? isbn ?? carrelTitleId ?? '');
  if (!found[0])
    throw new Rejection(say('No title matches "{wanted}". Import the catalog first.', { wanted }));
  if (found.length === 1) return found[0].id;
  throw new Rejection(
    say('{count} titles match "{wanted}". Give the barcode of a copy.', {
      count: found.length,
      wanted,
    }),
  );
}

export function holdImporter({ codes, startedAt }: Pass): Importer<HoldEntry> {
  const rowsByHold = new Map<string, string>();

  async function plan(view: View, row: Row<HoldEntry>): Promise<Plan> {
    const { db } = view;
    const { value: entry } = row;
    const member = await memberFor(db, entry.card);
    const titleId = await titleIdFor(db, entry);
    const earlier = rowsByHold.get(member.id + titleId);
    if (earlier)
      throw new Rejection(
        say('The same member waits for this title in {cause}.', { cause: earlier }),
      );

    const pickupBranchId = codes.branches.idOf(entry.pickupBranch) ?? member.homeBranchId;
    const { timeZone } = branchOf(view.policy, pickupBranchId);
    const day = entry.placedDate === null ? startedAt : startOfDay(entry.placedDate, timeZone);
    if (day > view.now)
      throw new Rejection(phrase('The date on which it was placed has not come yet.'));
    // Queues run by time, so a millisecond a place orders the holds of one day.
    const placedAt = addMillis(day, entry.position ?? 0);
    const theirs = await db
      .select({ placedAt: holds.placedAt, endedAt: holds.endedAt })
      .from(holds)
      .where(and(eq(holds.memberId, member.id), eq(holds.titleId, titleId)));
    if (theirs.some((hold) => hold.endedAt === null || hold.placedAt === placedAt)) {
      rowsByHold.set(member.id + titleId, row.name);
      return UNCHANGED;
    }

    const copy = entry.thisCopyOnly && entry.barcode ? await copyFor(db, entry.barcode) : undefined;
    const wanted = { memberId: member.id, titleId, pickupBranchId, placedAt, copyId: copy?.id };
    function command(draft: Draft): Hold {
      const hold = carryOverHold(draft, wanted);
      if (entry.paused) pauseHold(draft, hold.id, null);
      return hold;
    }
    const slice = await (await new Slice(db).addMember(member.id)).addTitle(titleId);
    rehearse(view, slice, command);
    rowsByHold.set(member.id + titleId, row.name);
    return {
      outcome: 'created',
      summary: () =>
        say('"{title}" for {name} // only as a summary', {
          title: entry.title ?? entry.barcode ?? entry.isbn ?? titleId,
          name: member.name,
        }),
      save: async (tx) => [{ type: 'hold', id: (await applyRules(tx, slice, command)).result.id }],
    };
  }

  return { plan };
}
