import type { Db } from '@carrel/db';
import { titles } from '@carrel/db/schema/catalog';
import { holds } from '@carrel/db/schema/circulation';
import {
  addMillis,
  branchOf,
  carryOverHold,
  isLive,
  pauseHold,
  phrase,
  say,
  sharesVolumeWith,
  startOfDay,
  wishOf,
  withIssue,
  type Draft,
  type Hold,
  type Wish,
} from '@carrel/domain';
import { Rejection, shortened, type HoldEntry } from '@carrel/formats';
import { and, eq, isNull, type SQL } from 'drizzle-orm';
import type { View } from '../../kernel';
import {
  applyRules,
  draftOf,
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
async function titleIdFor(view: View, entry: HoldEntry): Promise<string> {
  const { db } = view;
  const { carrelTitleId, barcode, isbn, title } = entry;
  const [own] = carrelTitleId === null ? [] : await listedTitles(db, eq(titles.id, carrelTitleId));
  if (own) return own.id;
  if (barcode !== null) {
    const copy =
      isbn || title ? (await findCopy(view, barcode))?.copy : await copyFor(view, barcode);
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

/** The volume that a row names, or else that of its copy. In our own export that is just any copy. */
async function issueFor(view: View, entry: HoldEntry, titleId: string): Promise<string | null> {
  const { issue, barcode, carrelTitleId } = entry;
  if (issue !== null || barcode === null || carrelTitleId !== null) return issue;
  const copy = (await findCopy(view, barcode))?.copy;
  return copy?.titleId === titleId ? copy.issue : null;
}

export function holdImporter({ codes, startedAt }: Pass): Importer<HoldEntry> {
  const rowsByQueue = new Map<string, (Wish & { name: string })[]>();

  async function plan(view: View, row: Row<HoldEntry>): Promise<Plan> {
    const { db } = view;
    const { value: entry } = row;
    const member = await memberFor(view, entry.card);
    const titleId = await titleIdFor(view, entry);

    const pickupBranchId = codes.branches.idOf(entry.pickupBranch) ?? member.homeBranchId;
    const { timeZone } = branchOf(view.policy, pickupBranchId);
    const day = entry.placedDate === null ? startedAt : startOfDay(entry.placedDate, timeZone);
    if (day > view.now)
      throw new Rejection(phrase('The date on which it was placed has not come yet.'));
    // Queues run by time, so a millisecond a place orders the holds of one day.
    const placedAt = addMillis(day, entry.position ?? 0);
    const copy =
      entry.thisCopyOnly && entry.barcode ? await copyFor(view, entry.barcode) : undefined;
    const issue = await issueFor(view, entry, titleId);
    const memberId = member.id;
    const wanted = { memberId, titleId, issue, pickupBranchId, placedAt, copyId: copy?.id };
    const slice = await (await new Slice(db).addMember(memberId)).addTitle(titleId);
    const wish = wishOf(draftOf(view, slice), wanted);
    const isSameWait = sharesVolumeWith(wish, [...slice.copies.values()]);

    const earlierRows = rowsByQueue.get(memberId + titleId) ?? [];
    const earlier = earlierRows.find(isSameWait);
    if (earlier)
      throw new Rejection(
        say('The same member waits for this title in {cause}.', { cause: earlier.name }),
      );
    const rows = [...earlierRows, { ...wish, name: row.name }];
    const theirs = await db
      .select()
      .from(holds)
      .where(and(eq(holds.memberId, memberId), eq(holds.titleId, titleId)));
    if (theirs.filter(isSameWait).some((hold) => isLive(hold) || hold.placedAt === placedAt)) {
      rowsByQueue.set(memberId + titleId, rows);
      return UNCHANGED;
    }

    function command(draft: Draft): Hold {
      const hold = carryOverHold(draft, wanted);
      if (entry.paused) pauseHold(draft, hold.id, null);
      return hold;
    }
    rehearse(view, slice, command);
    rowsByQueue.set(memberId + titleId, rows);
    return {
      outcome: 'created',
      summary: () =>
        say('"{title}" for {name} // only as a summary', {
          title: withIssue(entry.title ?? entry.barcode ?? entry.isbn ?? titleId, wish.issue),
          name: member.name,
        }),
      save: async (tx) => [{ type: 'hold', id: (await applyRules(tx, slice, command)).result.id }],
    };
  }

  return { plan };
}
