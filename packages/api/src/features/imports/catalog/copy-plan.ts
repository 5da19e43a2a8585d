import { blank, newId, prepared, type Db } from '@carrel/db';
import { copies } from '@carrel/db/schema/catalog';
import {
  addCopy,
  BLANK_COPY,
  branchOf,
  editCopy,
  say,
  shelvedCopy,
  type CopyEdit,
} from '@carrel/domain';
import { shortened, type CatalogEntry, type CopyEntry } from '@carrel/formats';
import { and, count, eq, isNull } from 'drizzle-orm';
import type { View } from '../../../kernel';
import { applyRules, insertCopy, nextBarcode, Slice, type CopyRow } from '../../../records';
import { updateCopy } from '../../catalog';
import type { Codes } from '../codes';
import { editOf, rehearse } from '../edits';
import type { FileTitle } from './file-titles';
import type { Step } from './title-plan';

const LONGEST_RACK = 200;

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
export function statedCopy(entry: CopyEntry, codes: Codes, warn: (text: string) => void): CopyEdit {
  const { link, rack, ...details }: CopyEdit = entry.details;
  const stated: CopyEdit = details;
  const homeBranchId = codes.branches.idOf(entry.branch);
  if (homeBranchId) stated.homeBranchId = homeBranchId;
  if (link && /^https?:\/\//i.test(link)) stated.link = link;
  else if (link)
    warn(say('The link "{link}" is no web address and was left out.', { link: shortened(link) }));
  if (rack && rack.length <= LONGEST_RACK) stated.rack = rack;
  else if (rack)
    warn(say('The rack "{rack}" is too long and was left out.', { rack: shortened(rack) }));
  return stated;
}

/** Nobody can be waiting for a title that is new, so its copies skip the queue's rules. */
export function newCopy(
  { barcode, status }: CopyEntry,
  stated: CopyEdit,
  title: FileTitle,
  titleIsNew: boolean,
): Step {
  return async (tx) => {
    const details = {
      homeBranchId: branchOf(tx.policy).id,
      ...BLANK_COPY,
      ...stated,
      barcode: barcode ?? (await nextBarcode(tx, 'copy')),
      titleId: title.id,
    };
    if (!titleIsNew && status === 'available') {
      const slice = await new Slice(tx.db).addQueue(title.id);
      const { result } = await applyRules(tx, slice, (draft) => addCopy(draft, details));
      return { type: 'copy', id: result.id, version: 1, before: null };
    }
    const id = newId();
    await insertCopy(tx, { ...shelvedCopy(id, details), status });
    // One event for a new title tells of its copies too.
    if (!titleIsNew) await tx.emit({ type: 'copy.added', titleId: title.id, copyId: id });
    return { type: 'copy', id, version: 1, before: null };
  };
}

/** Copies that an earlier import made have no barcode in the file to be found by. */
export async function fillCallNumbers(
  view: View,
  titleId: string,
  { callNumber, copies: listed }: CatalogEntry,
): Promise<Step[]> {
  if (!callNumber || listed.some(({ barcode, details }) => barcode ?? details.callNumber))
    return [];
  const steps: Step[] = [];
  for (const copy of await withoutCallNumber(view.db).all({ titleId })) {
    const step = await changedCopy(view, copy, { callNumber });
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

export async function changedCopy(
  view: View,
  copy: CopyRow,
  stated: CopyEdit,
): Promise<Step | undefined> {
  const edit = editOf<CopyEdit>(copy, stated);
  if (edit.isEmpty) return undefined;
  const slice = await new Slice(view.db).addCopy(copy);
  rehearse(view, slice, (draft) => editCopy(draft, copy.id, edit.after));
  return async (tx) => {
    const { version } = await updateCopy(tx, { ...edit.after, copyId: copy.id });
    return { type: 'copy', id: copy.id, version, before: edit.before };
  };
}
