import { isSameSeries, say, type TitleDetails } from '@carrel/domain';
import { asExported, recordContent, shortened, type CatalogEntry } from '@carrel/formats';
import type { Tx } from '../../../kernel';
import { editTitle, insertTitle } from '../../../records';
import { editOf } from '../edits';
import type { Row } from '../importer';
import type { Change } from '../undo/change';
import type { FileTitle } from './file-titles';
import type { StoredTitle } from './find-title';
import { earlierDigests, insertSource, replaceSource, type TitleSource } from './title-sources';

export type Step = (tx: Tx) => Promise<Change>;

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

export function addTitle(details: TitleDetails, source: TitleSource, title: FileTitle): Step {
  return async (tx) => {
    const { id, version } = await insertTitle(tx, details);
    await insertSource(tx.db, { titleId: id, ...source });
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

/** Undefined when the record has nothing new to say, so that later edits by staff stand. */
export function updateTitle(
  stored: StoredTitle,
  entry: CatalogEntry,
  source: TitleSource,
): Step | undefined {
  const { title, source: old } = stored;
  if (old?.digest === source.digest) return undefined;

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
  const edit = editOf<TitleDetails>(title, stated, baseline.details);
  const isNewRecord =
    entry.marc !== null && recordContent(entry.marc) !== recordContent(baseline.marc);
  const gainsNumber = !isOwnExport && source.recordNumber !== '' && !old?.recordNumber;
  if (edit.isEmpty && !isNewRecord && !gainsNumber) return undefined;

  return async (tx) => {
    const { id, version } = await editTitle(tx, title, edit.after);
    await replaceSource(tx.db, id, {
      ...source,
      recordNumber: (isOwnExport ? '' : source.recordNumber) || (old?.recordNumber ?? ''),
      marc: source.marc ?? old?.marc ?? null,
    });
    return { type: 'title', id, version, before: edit.before, source: old ?? undefined };
  };
}
