import type { Db } from '@carrel/db';
import { titles } from '@carrel/db/schema/catalog';
import { holds } from '@carrel/db/schema/circulation';
import {
  addMillis,
  branchOf,
  carryOverCopy,
  carryOverHold,
  carryOverPause,
  endOfDay,
  isLive,
  phrase,
  say,
  sharesVolumeWith,
  startOfDay,
  wishOf,
  withIssue,
  type Copy,
  type Draft,
  type Hold,
  type SetAside,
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
import { titleIdFromExport } from './catalog/title-sources';
import { rehearse } from './edits';
import { UNCHANGED, type Importer, type Pass, type Plan, type Row } from './importer';
import { holdData, ownData } from './own/own-data';
import { copyFor, memberFor } from './references';
import { holdChange } from './undo/change';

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
  const ownId = carrelTitleId && ((await titleIdFromExport(db, carrelTitleId)) ?? carrelTitleId);
  const [own] = ownId ? await listedTitles(db, eq(titles.id, ownId)) : [];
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

/** Undefined for a hold that has no copy yet. */
async function stageOf(
  view: View,
  entry: HoldEntry,
  timeZone: string,
): Promise<SetAside | undefined> {
  const { status, barcode, readyDate, pickupBy, own } = entry;
  if (status === 'waiting') return undefined;
  const { readyAt, expiresAt, placedAt, expiresOn } = ownData(holdData, entry);
  // An early export names just any copy of the title.
  const namesCopy = barcode !== null && (own === undefined || placedAt !== undefined);
  const copy = namesCopy ? (await findCopy(view, barcode))?.copy : undefined;
  return {
    status,
    copyId: copy?.id ?? null,
    readyAt: readyAt ?? (readyDate && startOfDay(readyDate, timeZone)),
    expiresAt:
      expiresAt && expiresOn === pickupBy ? expiresAt : pickupBy && endOfDay(pickupBy, timeZone),
  };
}

export function holdImporter({ codes, startedAt }: Pass): Importer<HoldEntry> {
  /** A dry run saves no hold, so it must remember which copies earlier rows have set aside. */
  const claimed = new Set<string>();
  let unusedDates = 0;
  const rowsByQueue = new Map<string, (Wish & { name: string })[]>();

  async function plan(view: View, row: Row<HoldEntry>): Promise<Plan> {
    const { db } = view;
    const { value: entry } = row;
    const member = await memberFor(view, entry.card);
    const titleId = await titleIdFor(view, entry);

    const pickupBranchId =
      codes.branches.idOf(entry.pickupBranch, entry.own !== undefined) ?? member.homeBranchId;
    const own = ownData(holdData, entry);
    const { timeZone } = branchOf(view.policy, pickupBranchId);
    // Carrel's own export has exact times, which count unless the dates have been edited.
    const exact = own.placedOn === entry.placedDate ? own.placedAt : undefined;
    const day =
      exact ?? (entry.placedDate === null ? startedAt : startOfDay(entry.placedDate, timeZone));
    if (day > view.now)
      throw new Rejection(phrase('The date on which it was placed has not come yet.'));
    // Queues run by time, so a millisecond a place orders the holds of one day.
    const placedAt = exact ?? addMillis(day, entry.position ?? 0);
    const copy =
      entry.thisCopyOnly && entry.barcode ? await copyFor(view, entry.barcode) : undefined;
    const issue = await issueFor(view, entry, titleId);
    const memberId = member.id;
    const wanted = {
      memberId,
      titleId,
      issue,
      pickupBranchId,
      placedAt,
      copyId: copy?.id,
      digital: own.digital,
      rank: exact ? own.rank : undefined,
    };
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

    const stage = await stageOf(view, entry, timeZone);
    const taken = [...slice.copies.keys()].filter((id) => claimed.has(id));
    function command(draft: Draft): { hold: Hold; copy: Copy | undefined } {
      const { id } = carryOverHold(draft, wanted);
      const before = stage && carryOverCopy(draft, id, { ...stage, taken });
      if (entry.paused && !before) carryOverPause(draft, id, entry.resumeDate);
      return { hold: draft.holds.get(id), copy: before };
    }
    const { hold, copy: setAside } = rehearse(view, slice, command);
    if (setAside) claimed.add(setAside.id);
    else if (stage) row.warn(phrase('Its copy is not free to be set aside, so the hold waits.'));
    const hasReadyDates = (entry.readyDate ?? entry.pickupBy) !== null && hold.status !== 'ready';
    if (hasReadyDates || (entry.resumeDate !== null && !hold.paused)) unusedDates += 1;
    rowsByQueue.set(memberId + titleId, rows);
    return {
      outcome: 'created',
      summary: () =>
        say('"{title}" for {name} // only as a summary', {
          title: withIssue(entry.title ?? entry.barcode ?? entry.isbn ?? titleId, wish.issue),
          name: member.name,
        }),
      async save(tx) {
        const { result } = await applyRules(tx, slice, command);
        return [holdChange(result.hold, result.copy)];
      },
    };
  }

  function warnings(): string[] {
    if (unusedDates === 0) return [];
    return [
      say(
        'Dates of collection or of a pause were left out of holds that are not ready or paused ({count, number} in all).',
        { count: unusedDates },
      ),
    ];
  }

  return { plan, warnings };
}
