import type { CatalogEntry } from '@carrel/formats';
import { comparable, keysOf, mayShareAnAuthor } from './same-book';
import { shortDigest, type TitleSource } from './title-sources';

/** A title that the file has named. The first row to do so describes it. */
export interface FileTitle {
  /** Empty until a new title is saved, and so throughout a dry run. */
  id: string;
  firstRow: string;
  digest: string;
  customMark: number | undefined;
  /** Kept only for a title that was in the catalog before. */
  claimedAs: string | undefined;
  /** Kept only where no record number settles the matter. */
  authors: string[] | null;
  /** How many copies the title has, and how many the file has listed for it so far. */
  copiesHeld: number;
  copiesListed: number;
}

/** What an import remembers of its file: a few hundred bytes a title. */
export class FileTitles {
  private readonly byKey = new Map<string, FileTitle>();
  private readonly existing = new Map<string, FileTitle>();
  private readonly byBarcode = new Map<string, FileTitle>();

  static keysOf(entry: CatalogEntry, { recordNumber }: TitleSource): string[] {
    const keys =
      recordNumber === ''
        ? keysOf({ invalidIsbn: entry.invalidIsbn, ...entry.details })
        : [`${entry.carrelId ?? recordNumber}\n${comparable(entry.details.title)}`];
    return keys.map(shortDigest);
  }

  find(keys: string[], authors: string[]): FileTitle | undefined {
    for (const key of keys) {
      // Different books under one ISBN and title take further slots after the first.
      for (let slot = key, title; (title = this.byKey.get(slot)); slot += '+') {
        if (mayShareAnAuthor(title.authors ?? [], authors)) return title;
      }
    }
    return undefined;
  }

  add(keys: string[], title: FileTitle): void {
    for (let slot of keys) {
      while (this.byKey.has(slot)) slot += '+';
      this.byKey.set(slot, title);
    }
    if (title.id !== '') this.existing.set(title.id, title);
  }

  /** Among those that were in the catalog before. */
  withId(titleId: string): FileTitle | undefined {
    return this.existing.get(titleId);
  }

  withBarcode(barcode: string): FileTitle | undefined {
    return this.byBarcode.get(barcode);
  }

  addBarcode(barcode: string, title: FileTitle): void {
    this.byBarcode.set(barcode, title);
  }
}
