import { phrase, say, type CopyEdit } from '@carrel/domain';
import {
  Rejection,
  shortened,
  type CatalogEntry,
  type Column,
  type CopyEntry,
} from '@carrel/formats';
import type { View } from '../../../kernel';
import { clashesOf, type CopyRow } from '../../../records';
import { statedCustom } from '../custom-values';
import { unchangedBut, type Importer, type Pass, type Plan, type Row } from '../importer';
import { markOf } from '../marks';
import { describeForeign, foreignUnit } from '../own/adopt';
import { catalogData, ownData, type CatalogData } from '../own/own-data';
import type { Change } from '../undo/change';
import {
  changedCopy,
  countCopies,
  fillCallNumbers,
  newCopy,
  statedCopy,
  UNLISTED,
  whereaboutsOf,
  withCallNumber,
} from './copy-plan';
import { FileTitles, type FileTitle } from './file-titles';
import { findTitle } from './find-title';
import { isUsable, listCopies, type ListedCopy } from './listed-copies';
import { originOf, StandIns } from './stand-ins';
import { addTitle, fittedDetails, updateTitle, type Step, type Update } from './title-plan';
import { sourceOf } from './title-sources';

interface Placed extends Update {
  title: FileTitle;
  state: 'new' | 'existing' | 'repeated';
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

/** Making copies is not advised while the file may have their barcodes. */
function missingBarcodes(columns: readonly Column[], count: number): string[] {
  const header = columns.find(({ mayBeBarcodes }) => mayBeBarcodes)?.header;
  if (header !== undefined) {
    return [
      say(
        'No column was read as the barcode, but "{header}" looks like one. Map it to the barcode, or leave it out.',
        { header: shortened(header) },
      ),
    ];
  }
  if (count === 0) return [];
  return [
    say(
      'No copy was made where the file gives no barcode ({count, number} in all), so their ' +
        'prices, call numbers and statuses were not kept. To lend these, import it with copies ' +
        'made.',
      { count },
    ),
  ];
}

class CatalogImporter implements Importer<CatalogEntry> {
  private readonly titles = new FileTitles();
  private unlabelled = 0;
  private foreignPrices: string | undefined;

  private readonly standIns: StandIns;

  constructor(private readonly pass: Pass) {
    this.standIns = new StandIns(pass.firstId);
  }

  async plan(view: View, row: Row<CatalogEntry>): Promise<Plan> {
    const own = row.value.own ? ownData(catalogData, row.value) : {};
    const listed = await listCopies(view, this.withoutForeignPrices(view, row.value), this.titles);
    const placed = await this.place(view, row, listed, own);
    const { title, state } = placed;

    const usable: ListedCopy[] = [];
    const edits: Step[] = [];
    const chores = [placed.chore];
    for (const copy of listed) {
      if (!(await isUsable(view, row, copy, { title, titles: this.titles }))) continue;
      await this.warnOfClashes(view, row, copy);
      const { barcode } = copy.entry;
      if (barcode !== null && !copy.stored) {
        const place = title.copiesListed + usable.length;
        copy.stored = await this.standIns.find(view.db, title, { barcode, place });
      }
      usable.push(copy);
      const { step, chore } = await this.editCopy(view, row, copy);
      if (step) edits.push(step);
      chores.push(chore);
    }
    if (state === 'existing')
      edits.push(...(await fillCallNumbers(view, this.pass.edits, title.id, row.value)));

    // Nothing can reject the row from here on, so it may be remembered.
    this.titles.add(placed.keys, title);
    const additions = this.addCopies(row, usable, placed, own);
    const steps = [...(placed.step ? [placed.step] : []), ...edits, ...additions];
    if (state === 'repeated' && usable.every(({ entry }) => !entry.barcode) && !steps.length) {
      row.warn(say('It is the same title as {cause}.', { cause: title.firstRow }));
    }
    if (steps.length === 0) return unchangedBut(chores);
    return {
      outcome: state === 'new' ? 'created' : 'updated',
      copies: additions.length,
      summary: () =>
        summaryOf(row.value, placed, { added: additions.length, edited: edits.length }),
      async save(tx) {
        const changes: Change[] = [];
        for (const step of steps) changes.push(await step(tx));
        for (const chore of chores) if (chore) await chore(tx);
        return changes;
      },
    };
  }

  warnings(): string[] {
    const ofPrices = this.foreignPrices ? [this.foreignPrices] : [];
    return [
      ...ofPrices,
      ...this.standIns.warnings(),
      ...missingBarcodes(this.pass.columns, this.unlabelled),
    ];
  }

  private withoutForeignPrices({ policy }: View, entry: CatalogEntry): CatalogEntry {
    const unit = foreignUnit(policy, entry.own);
    if (!unit || entry.copies.every(({ details }) => details.price === undefined)) return entry;
    this.foreignPrices = [describeForeign(policy, unit), phrase('Its prices were left out.')].join(
      ' ',
    );
    const copies = entry.copies.map(({ details: { price: _price, ...details }, ...copy }) => ({
      ...copy,
      details,
    }));
    return { ...entry, copies };
  }

  /** Finds the row's title among the earlier rows, then in the catalog, or else plans a new one. */
  private async place(
    view: View,
    row: Row<CatalogEntry>,
    listed: ListedCopy[],
    own: CatalogData,
  ): Promise<Placed> {
    const entry = { ...row.value, details: fittedDetails(row) };
    const source = sourceOf(entry);
    const keys = FileTitles.keysOf(entry, source);
    const custom = statedCustom(this.pass.policy, 'title', row);
    const customMark = custom.custom ? markOf(custom.custom) : undefined;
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
      if (
        earlier.digest !== source.digest ||
        (customMark ?? earlier.customMark) !== earlier.customMark
      ) {
        row.warn(
          say('It is the same title as {cause}, whose description was kept.', {
            cause: earlier.firstRow,
          }),
        );
      }
      return { title: earlier, state: 'repeated', keys: [] };
    }
    if (stored?.title.removedAt && !own.removedAt) {
      throw new Rejection(phrase('This title was removed from the catalog. Restore it first.'));
    }

    const title: FileTitle = {
      id: stored?.title.id ?? '',
      firstRow: row.name,
      claimedAs: stored && entry.details.title,
      digest: source.digest,
      customMark,
      authors: source.recordNumber === '' ? entry.details.authors : null,
      copiesHeld: stored ? await countCopies(view.db, stored.title.id) : 0,
      copiesListed: 0,
    };
    const details = { ...entry.details, ...custom };
    if (!stored) return { title, keys, state: 'new', step: addTitle(details, source, title, own) };
    const update = await updateTitle(view, this.pass.edits, stored, {
      entry: { ...entry, details },
      source,
    });
    return { title, keys, state: 'existing', ...update };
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
    row: Row<CatalogEntry>,
    { entry, stored }: ListedCopy,
  ): Promise<Update> {
    if (!stored) return {};
    if (entry.status !== 'available' && entry.status !== stored.status) {
      row.warn(
        say(
          'The file has copy "{barcode}" as {status, select, under_repair {under repair} lost {lost} other {withdrawn}}. Its status here was kept.',
          { barcode: shortened(stored.barcode), status: entry.status },
        ),
      );
    }
    const stated = this.statedIn(row, entry, stored);
    if (entry.barcode !== null && entry.barcode !== stored.barcode) stated.barcode = entry.barcode;
    return changedCopy(view, this.pass.edits, stored, { entry, stated });
  }

  private statedIn(row: Row<CatalogEntry>, entry: CopyEntry, stored?: CopyRow): CopyEdit {
    const bringsBranch = !stored && row.value.own !== undefined;
    const stated = statedCopy(entry, this.pass.codes, row.warn, bringsBranch);
    const custom = statedCustom(this.pass.policy, 'copy', row);
    return Object.assign(withCallNumber(stated, row.value, stored), custom);
  }

  /** Unlabelled copies are made until the title has as many as the file lists, so only once. */
  private addCopies(
    row: Row<CatalogEntry>,
    usable: ListedCopy[],
    placed: Placed,
    own: CatalogData,
  ): Step[] {
    const { title, state } = placed;
    const { options, codes } = this.pass;
    const listsNone = state !== 'repeated' && row.value.marc !== null && !row.value.copies.length;
    const wanted =
      listsNone && !row.value.carrelId ? [{ entry: UNLISTED, stored: undefined }] : usable;

    const titleIsNew = state === 'new';
    const isInRecord = titleIsNew && row.value.marc !== null;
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
      const stated = this.statedIn(row, entry);
      const origin = entry.barcode === null ? originOf(row.value, title.digest) : undefined;
      const whereabouts = whereaboutsOf(entry, own.copy, codes);
      steps.push(newCopy(entry, stated, title, { titleIsNew, isInRecord, origin }, whereabouts));
    }
    return steps;
  }
}

export function catalogImporter(pass: Pass): Importer<CatalogEntry> {
  return new CatalogImporter(pass);
}
