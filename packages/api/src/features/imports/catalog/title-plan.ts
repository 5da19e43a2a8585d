import { titles } from '@carrel/db/schema/catalog';
import { isSameSeries, say, type CustomValues, type TitleDetails } from '@carrel/domain';
import {
  asExported,
  recordContent,
  shortened,
  storedDetails,
  type CatalogEntry,
} from '@carrel/formats';
import { eq } from 'drizzle-orm';
import type { Tx, View } from '../../../kernel';
import { editTitle, insertTitle, unindexTitle } from '../../../records';
import { withHeldValues } from '../custom-values';
import { editOf, type Edit } from '../edits';
import type { Chore, Row } from '../importer';
import { loadMarks, markNew } from '../marks';
import type { CatalogData } from '../own/own-data';
import type { Reconciled, StaffEdits } from '../staff-edits';
import type { Change } from '../undo/change';
import type { FileTitle } from './file-titles';
import type { StoredTitle } from './find-title';
import { earlierDigests, insertSource, replaceSource, type TitleSource } from './title-sources';

export type Step = (tx: Tx) => Promise<Change>;

/** What a row does to a record that is there already: an edit, or at most a chore. */
export interface Update {
  step?: Step;
  chore?: Chore;
}

export type StatedTitle = TitleDetails & { custom?: CustomValues | null };

type StatedEntry = CatalogEntry & { details: StatedTitle };

const LONGEST = { authors: 500, tags: 200 };

/** Authors and tags are indexed, and an index takes only so much. */
export function fittedDetails({ value, warn }: Row<CatalogEntry>): TitleDetails {
  function fitted(field: keyof typeof LONGEST): string[] {
    return value.details[field].map((text) => {
      if (text.length <= LONGEST[field]) return text;
      warn(
        say(
          '"{text}" is too long for one of the {field, select, authors {authors} other {tags}}, and was cut short.',
          { text: shortened(text), field },
        ),
      );
      return Array.from(text).slice(0, LONGEST[field]).join('');
    });
  }
  return { ...value.details, authors: fitted('authors'), tags: fitted('tags') };
}

export function addTitle(
  details: StatedTitle,
  source: TitleSource,
  title: FileTitle,
  { addedAt, removedAt }: CatalogData = {},
): Step {
  return async (tx) => {
    const row = await insertTitle(addedAt ? { ...tx, now: addedAt } : tx, details);
    const { id, version } = row;
    await insertSource(tx.db, { titleId: id, ...source });
    // A MARC record is kept whole, and says itself what the file stated.
    if (source.marc === null) await markNew(tx.db, id, details);
    if (removedAt) {
      await unindexTitle(tx.db, row);
      await tx.db.update(titles).set({ removedAt }).where(eq(titles.id, id));
    }
    title.id = id;
    return { type: 'title', id, version, before: null };
  };
}

/** All that is new in a row that was imported before without its number in the series, or its ISSN. */
function missingNumbers(title: TitleDetails, row: TitleDetails): Partial<TitleDetails> {
  const isInSeries = row.series === null || isSameSeries(title.series, row.series);
  return {
    seriesNumber: isInSeries && title.seriesNumber === null ? row.seriesNumber : null,
    issns: title.issns.length === 0 ? row.issns : [],
  };
}

async function reconciled(
  view: View,
  edits: StaffEdits,
  { title, source: old }: StoredTitle,
  { entry, edit }: { entry: StatedEntry; edit: Edit<StatedTitle> },
): Promise<Reconciled<StatedTitle>> {
  if (entry.marc === null) {
    const subject = { type: 'title', id: title.id } as const;
    return edits.reconcile<StatedTitle>(view, subject, {
      current: title,
      stated: entry.details,
      edit,
    });
  }
  const marks = await loadMarks(view.db, title.id);
  const said = old?.marc && title.version > 1 && storedDetails(old.marc);
  return {
    edit: said ? edits.since<StatedTitle>(said, title, edit) : edit,
    marks,
    remember: undefined,
  };
}

/** Changes only the fields about which the record has news, so that edits by staff stand. */
export async function updateTitle(
  view: View,
  edits: StaffEdits,
  stored: StoredTitle,
  { entry, source }: { entry: StatedEntry; source: TitleSource },
): Promise<Update> {
  const { title, source: old } = stored;
  const { custom } = withHeldValues(view.policy, 'title', entry.details, title);
  // The digest is of the description alone, so it says nothing of custom values.
  const isSameDescription = old?.digest === source.digest;
  if (isSameDescription && !custom) {
    const isEdited = title.version > 1 && !editOf<TitleDetails>(title, entry.details).isEmpty;
    if (isEdited) edits.noteKept();
    return {};
  }

  const isOwnExport = entry.carrelId === title.id;
  const current = { id: title.id, details: title, marc: old?.marc ?? null };
  // MARC cannot say everything exactly, and what it blurs on the way out and back is no edit.
  const baseline = isOwnExport && entry.marc !== null ? asExported(current) : current;
  // A row that gives one of a title's ISBNs says nothing against the others.
  const { isbns } = entry.details;
  const isPartial =
    !isOwnExport && entry.marc === null && isbns.every((isbn) => title.isbns.includes(isbn));
  const stated = earlierDigests(entry).includes(old?.digest ?? '')
    ? missingNumbers(title, entry.details)
    : { ...entry.details, isbns: isPartial ? [] : isbns };
  const described = isSameDescription ? {} : stated;
  const held = { ...baseline.details, custom: title.custom };
  const differences = editOf<StatedTitle>(title, { ...described, custom }, held);
  const { edit, marks, remember } = await reconciled(view, edits, stored, {
    entry,
    edit: differences,
  });
  const isNewRecord =
    entry.marc !== null && recordContent(entry.marc) !== recordContent(baseline.marc);
  const gainsNumber = !isOwnExport && source.recordNumber !== '' && !old?.recordNumber;
  if (edit.isEmpty && !isNewRecord && !gainsNumber) return { chore: remember };

  const step: Step = async (tx) => {
    const { id, version } = await editTitle(tx, title, edit.after);
    await replaceSource(tx.db, id, {
      ...source,
      recordNumber: (isOwnExport ? '' : source.recordNumber) || (old?.recordNumber ?? ''),
      marc: source.marc ?? old?.marc ?? null,
      formerId: (isOwnExport ? null : source.formerId) ?? old?.formerId ?? null,
    });
    await remember?.(tx);
    return { type: 'title', id, version, before: edit.before, source: old ?? undefined, marks };
  };
  return { step };
}
