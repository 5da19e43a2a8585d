import { phrase, say } from '@carrel/domain';
import { Rejection, shortened, type CatalogEntry } from '@carrel/formats';
import type { View } from '../../../kernel';
import { clashesOf } from '../../../records';
import { UNCHANGED, type Importer, type Pass, type Plan, type Row } from '../importer';
import type { Change } from '../undo/change';
import {
  changedCopy,
  countCopies,
  fillCallNumbers,
  newCopy,
  statedCopy,
  withCallNumber,
} from './copy-plan';
import { FileTitles, type FileTitle } from './file-titles';
import { findTitle } from './find-title';
import { isUsable, listCopies, type ListedCopy } from './listed-copies';
import { addTitle, fittedDetails, updateTitle, type Step } from './title-plan';
import { sourceOf } from './title-sources';

interface Placed {
  title: FileTitle;
  state: 'new' | 'existing' | 'repeated';
  step?: Step;
  /** The keys by which later rows will find it. */
  keys: string[];
}

function summaryOf(
  { details }: CatalogEntry,
  { state, step }: Placed,
  copies: { added: number; edited: number },
): string {
  return say(
    '{title}{edited, select, true { · changed details} other {}}' +
      '{added, plural, =0 {} one { · # new copy} other { · # new copies}}' +
      '{changed, plural, =0 {} one { · # changed copy} other { · # changed copies}} // only as a summary',
    {
      title: [details.title.slice(0, 200), details.authors[0]].filter(Boolean).join(' · '),
      edited: String(state === 'existing' && step !== undefined),
      added: copies.added,
      changed: copies.edited,
    },
  );
}

class CatalogImporter implements Importer<CatalogEntry> {
  private readonly titles = new FileTitles();
  private unlabelled = 0;

  constructor(private readonly pass: Pass) {}

  async plan(view: View, row: Row<CatalogEntry>): Promise<Plan> {
    const listed = await listCopies(view, row.value, this.titles);
    const placed = await this.place(view, row, listed);
    const { title, state } = placed;

    const usable: ListedCopy[] = [];
    const edits: Step[] = [];
    for (const copy of listed) {
      if (!(await isUsable(view, row, copy, { title, titles: this.titles }))) continue;
      usable.push(copy);
      await this.warnOfClashes(view, row, copy);
      const edit = await this.editCopy(view, row, copy);
      if (edit) edits.push(edit);
    }
    if (state === 'existing') edits.push(...(await fillCallNumbers(view, title.id, row.value)));

    // Nothing can reject the row from here on, so it may be remembered.
    this.titles.add(placed.keys, title);
    const additions = this.addCopies(row, usable, placed);
    const steps = [...(placed.step ? [placed.step] : []), ...edits, ...additions];
    if (state === 'repeated' && usable.every(({ entry }) => !entry.barcode) && !steps.length) {
      row.warn(say('It is the same title as {cause}.', { cause: title.firstRow }));
    }
    if (steps.length === 0) return UNCHANGED;
    return {
      outcome: state === 'new' ? 'created' : 'updated',
      copies: additions.length,
      summary: () =>
        summaryOf(row.value, placed, { added: additions.length, edited: edits.length }),
      async save(tx) {
        const changes: Change[] = [];
        for (const step of steps) changes.push(await step(tx));
        return changes;
      },
    };
  }

  warnings(): string[] {
    const labels = this.pass.columns.find(({ mayBeBarcodes }) => mayBeBarcodes);
    if (labels) {
      return [
        say(
          'No column was read as the barcode, but "{header}" looks like one. Map it to the barcode, or leave it out.',
          { header: shortened(labels.header) },
        ),
      ];
    }
    if (this.unlabelled === 0) return [];
    return [
      say(
        'No copy was made where the file gives no barcode ({count, number} in all). To lend these, import it with copies made.',
        { count: this.unlabelled },
      ),
    ];
  }

  /** Finds the row's title among the earlier rows, then in the catalog, or else plans a new one. */
  private async place(view: View, row: Row<CatalogEntry>, listed: ListedCopy[]): Promise<Placed> {
    const entry = { ...row.value, details: fittedDetails(row) };
    const source = sourceOf(entry);
    const keys = FileTitles.keysOf(entry, source);
    let earlier = this.titles.find(keys, entry.details.authors);
    const stored = earlier
      ? undefined
      : await findTitle(view.db, {
          entry,
          source,
          barcodeTitleIds: listed.flatMap((copy) => copy.stored?.titleId ?? []),
          firstId: this.pass.firstId,
          claimedAs: (titleId) => this.titles.withId(titleId)?.claimedAs,
        });
    earlier ??= stored && this.titles.withId(stored.title.id);
    if (earlier) {
      if (earlier.digest !== source.digest) {
        row.warn(
          say('It is the same title as {cause}, whose description was kept.', {
            cause: earlier.firstRow,
          }),
        );
      }
      return { title: earlier, state: 'repeated', keys: [] };
    }
    if (stored?.title.removedAt) {
      throw new Rejection(phrase('This title was removed from the catalog. Restore it first.'));
    }

    const title: FileTitle = {
      id: stored?.title.id ?? '',
      firstRow: row.name,
      claimedAs: stored && entry.details.title,
      digest: source.digest,
      authors: source.recordNumber === '' ? entry.details.authors : null,
      copiesHeld: stored ? await countCopies(view.db, stored.title.id) : 0,
      copiesListed: 0,
    };
    return stored
      ? { title, keys, state: 'existing', step: updateTitle(stored, entry, source) }
      : { title, keys, state: 'new', step: addTitle(entry.details, source, title) };
  }

  private async warnOfClashes(
    view: View,
    row: Row<CatalogEntry>,
    { entry, stored }: ListedCopy,
  ): Promise<void> {
    if (stored || entry.barcode === null) return;
    const made = { of: 'copy', number: entry.barcode, olderThan: this.pass.firstId } as const;
    for (const { message } of await clashesOf(view, made)) row.warn(message);
  }

  private async editCopy(
    view: View,
    { value, warn }: Row<CatalogEntry>,
    { entry, stored }: ListedCopy,
  ): Promise<Step | undefined> {
    if (!stored) return undefined;
    if (entry.status !== 'available' && entry.status !== stored.status) {
      warn(
        say(
          'The file has copy "{barcode}" as {status, select, under_repair {under repair} lost {lost} other {withdrawn}}. Its status here was kept.',
          { barcode: shortened(stored.barcode), status: entry.status },
        ),
      );
    }
    const stated = statedCopy(entry, this.pass.codes, warn);
    return changedCopy(view, stored, withCallNumber(stated, value, stored));
  }

  /** Unlabelled copies are made until the title has as many as the file lists, so only once. */
  private addCopies(row: Row<CatalogEntry>, usable: ListedCopy[], placed: Placed): Step[] {
    const { title, state } = placed;
    const { options, codes } = this.pass;
    const listsNone = state !== 'repeated' && row.value.marc !== null && !row.value.copies.length;
    const implied = { barcode: null, details: {}, branch: null, status: 'available' } as const;
    const wanted =
      listsNone && !row.value.carrelId ? [{ entry: implied, stored: undefined }] : usable;

    const steps: Step[] = [];
    for (const { entry, stored } of wanted) {
      title.copiesListed += 1;
      if (entry.barcode !== null) this.titles.addBarcode(entry.barcode, title);
      if (stored || (entry.barcode === null && title.copiesHeld >= title.copiesListed)) continue;
      if (entry.barcode === null && !options.makeCopies) {
        this.unlabelled += 1;
        continue;
      }
      title.copiesHeld += 1;
      const stated = withCallNumber(statedCopy(entry, codes, row.warn), row.value);
      steps.push(newCopy(entry, stated, title, state === 'new'));
    }
    return steps;
  }
}

export function catalogImporter(pass: Pass): Importer<CatalogEntry> {
  return new CatalogImporter(pass);
}
