import { blank, newId, prepared, type Db } from '@carrel/db';
import { copies } from '@carrel/db/schema/catalog';
import { titleSources } from '@carrel/db/schema/imports';
import {
  addCopy,
  BLANK_COPY,
  branchOf,
  editCopy,
  say,
  shelvedCopy,
  type Copy,
  type CopyEdit,
} from '@carrel/domain';
import { shortened, storedCopies, type CatalogEntry, type CopyEntry } from '@carrel/formats';
import { and, count, eq, isNull } from 'drizzle-orm';
import type { View } from '../../../kernel';
import { applyRules, insertCopy, nextBarcode, Slice, type CopyRow } from '../../../records';
import { updateCopy } from '../../catalog';
import type { Codes } from '../codes';
import { withHeldValues } from '../custom-values';
import { editOf, rehearse } from '../edits';
import { markNew } from '../marks';
import type { CatalogData } from '../own/own-data';
import type { StaffEdits } from '../staff-edits';
import type { FileTitle } from './file-titles';
import type { Step, Update } from './title-plan';

const LONGEST_RACK = 200;
/** The copy of a record that lists none. */
export const UNLISTED: CopyEntry = {
  barcode: null,
  details: {},
  branch: null,
  status: 'available',
};

const byBarcode = prepared((db) =>
  db
    .select()
    .from(copies)
    .where(eq(copies.barcode, blank('barcode')))
    .prepare(),
);
const countOfTitle = prepared((db) =>
  db
    .select({ copies: count() })
    .from(copies)
    .where(eq(copies.titleId, blank('titleId')))
    .prepare(),
);
const withoutCallNumber = prepared((db) =>
  db
    .select()
    .from(copies)
    .where(and(eq(copies.titleId, blank('titleId')), isNull(copies.callNumber)))
    .prepare(),
);

export function copyWithBarcode(db: Db, barcode: string): Promise<CopyRow | undefined> {
  return byBarcode(db).get({ barcode });
}

export async function countCopies(db: Db, titleId: string): Promise<number> {
  return (await countOfTitle(db).get({ titleId }))?.copies ?? 0;
}

/** What a file says about a copy, less what the catalog cannot take. */
export function statedCopy(
  entry: CopyEntry,
  codes: Codes,
  warn: (text: string) => void,
  bringsBranch = false,
): CopyEdit {
  const { link, rack, ...details }: CopyEdit = entry.details;
  const stated: CopyEdit = details;
  const homeBranchId = codes.branches.idOf(entry.branch, bringsBranch);
  if (homeBranchId) stated.homeBranchId = homeBranchId;
  if (link && /^https?:\/\//i.test(link)) stated.link = link;
  else if (link)
    warn(say('The link "{link}" is no web address and was left out.', { link: shortened(link) }));
  if (rack && rack.length <= LONGEST_RACK) stated.rack = rack;
  else if (rack)
    warn(say('The rack "{rack}" is too long and was left out.', { rack: shortened(rack) }));
  return stated;
}

/** What Carrel's own export says of a copy's past, and of where it is. */
export type Whereabouts = Partial<Copy> & { addedAt?: string };

export function whereaboutsOf(
  { status }: CopyEntry,
  data: CatalogData['copy'],
  codes: Codes,
): Whereabouts | undefined {
  if (!data) return undefined;
  const currentBranchId = codes.branches.idOf(data.at ?? null, true);
  const destinationBranchId = codes.branches.idOf(data.goingTo ?? null, true);
  return {
    addedAt: data.addedAt,
    lastSeenAt: data.seenAt ?? null,
    loanCount: data.loans ?? 0,
    needsClearing: data.needsClearing ?? false,
    ...(currentBranchId && { currentBranchId }),
    ...(destinationBranchId &&
      status === 'available' && { status: 'in_transit', destinationBranchId }),
  };
}

/** Nobody can be waiting for a title that is new, so its copies skip the queue's rules. */
export function newCopy(
  { barcode, status }: CopyEntry,
  stated: CopyEdit,
  title: FileTitle,
  { titleIsNew, isInRecord, origin }: { titleIsNew: boolean; isInRecord: boolean; origin?: object },
  { addedAt, ...whereabouts }: Whereabouts = {},
): Step {
  return async (tx) => {
    const details = {
      homeBranchId: branchOf(tx.policy).id,
      ...BLANK_COPY,
      ...stated,
      barcode: barcode ?? (await nextBarcode(tx, 'copy')),
      titleId: title.id,
    };
    const marked = origin ? { ...stated, made: { ...origin, barcode: details.barcode } } : stated;
    const mayFillHold = !titleIsNew && status === 'available';
    const slice = mayFillHold ? await new Slice(tx.db).addQueue(title.id) : undefined;
    if (slice && (!addedAt || slice.holds.size > 0)) {
      const { result } = await applyRules(tx, slice, (draft) => addCopy(draft, details));
      await markNew(tx.db, result.id, marked);
      return { type: 'copy', id: result.id, version: 1, before: null };
    }
    const id = newId();
    const copy = Object.assign(shelvedCopy(id, details), { status }, whereabouts);
    await insertCopy(addedAt ? { ...tx, now: addedAt } : tx, copy);
    // Most copies come in a MARC record that is kept, and marks would only slow those down.
    if (origin || !isInRecord) await markNew(tx.db, id, marked);
    // One event for a new title tells of its copies too.
    if (!titleIsNew) await tx.emit({ type: 'copy.added', titleId: title.id, copyId: id });
    return { type: 'copy', id, version: 1, before: null };
  };
}

/** Copies that an earlier import made have no barcode in the file to be found by. */
export async function fillCallNumbers(
  view: View,
  edits: StaffEdits,
  titleId: string,
  { callNumber, copies: listed }: CatalogEntry,
): Promise<Step[]> {
  if (!callNumber || listed.some(({ barcode, details }) => barcode ?? details.callNumber))
    return [];
  const steps: Step[] = [];
  for (const copy of await withoutCallNumber(view.db).all({ titleId })) {
    const { step } = await changedCopy(view, edits, copy, {
      entry: UNLISTED,
      stated: { callNumber },
    });
    if (step) steps.push(step);
  }
  return steps;
}

/** The record's call number fills a blank, and never replaces one. */
export function withCallNumber(
  stated: CopyEdit,
  { callNumber }: CatalogEntry,
  stored?: CopyRow,
): CopyEdit {
  return callNumber && !stored?.callNumber ? { callNumber, ...stated } : stated;
}

/** What the title's kept MARC record says of a copy. A branch counts only if its word has changed. */
async function inStoredRecord(
  { db, policy }: View,
  copy: CopyRow,
  { branch }: CopyEntry,
): Promise<object> {
  const source = await db
    .select()
    .from(titleSources)
    .where(eq(titleSources.titleId, copy.titleId))
    .get();
  const listed = source?.marc ? storedCopies(source.marc, policy.settings) : [];
  const said = listed.find(({ barcode }) => barcode === copy.barcode);
  return { ...said?.details, homeBranchId: said?.branch === branch ? null : said?.branch };
}

export async function changedCopy(
  view: View,
  edits: StaffEdits,
  copy: CopyRow,
  { entry, stated }: { entry: CopyEntry; stated: CopyEdit },
): Promise<Update> {
  const { id, titleId, createdAt } = copy;
  const { edit, marks, remember } = await edits.reconcile<CopyEdit>(
    view,
    { type: 'copy', id, titleId, createdAt, isDamaged: copy.condition === 'damaged' },
    {
      current: copy,
      stated,
      edit: editOf<CopyEdit>(copy, withHeldValues(view.policy, 'copy', stated, copy)),
      saidBefore: () => inStoredRecord(view, copy, entry),
    },
  );
  if (edit.isEmpty) return { chore: remember };
  const slice = await new Slice(view.db).addCopy(copy);
  rehearse(view, slice, (draft) => editCopy(draft, id, edit.after));
  const step: Step = async (tx) => {
    const { version } = await updateCopy(tx, { ...edit.after, copyId: id });
    await remember?.(tx);
    return { type: 'copy', id, version, before: edit.before, marks };
  };
  return { step };
}
