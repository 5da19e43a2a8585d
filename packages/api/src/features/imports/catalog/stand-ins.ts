import { blank, prepared, type Db } from '@carrel/db';
import { copies } from '@carrel/db/schema/catalog';
import { say } from '@carrel/domain';
import type { CatalogEntry } from '@carrel/formats';
import { and, eq, lt } from 'drizzle-orm';
import type { CopyRow } from '../../../records';
import { loadMarks, markOf } from '../marks';
import type { FileTitle } from './file-titles';

const earlierCopies = prepared((db) =>
  db
    .select()
    .from(copies)
    .where(and(eq(copies.titleId, blank('titleId')), lt(copies.id, blank('firstId'))))
    .orderBy(copies.id)
    .prepare(),
);

/** What a copy that is made for want of a barcode is marked with, to know its row again. */
export function originOf({ strayNumbers = [] }: CatalogEntry, digest: string): object {
  return { digest, cells: { ...strayNumbers } };
}

/**
 * Copies that an earlier import made because it read no barcode. When their row comes again with
 * one, it is the same book, and takes that barcode.
 */
export class StandIns {
  private readonly taken = new Set<string>();

  constructor(private readonly firstId: string) {}

  /** `place` counts the copies that the file has listed for the title before this one. */
  async find(
    db: Db,
    title: FileTitle,
    { barcode, place }: { barcode: string; place: number },
  ): Promise<CopyRow | undefined> {
    if (title.claimedAs === undefined || title.copiesHeld === 0) return undefined;
    let ofSameRow: CopyRow | undefined;
    for (const copy of await earlierCopies(db).all({ titleId: title.id, firstId: this.firstId })) {
      const marks = this.taken.has(copy.id) ? undefined : await loadMarks(db, copy.id);
      if (marks?.['made.barcode'] !== markOf(copy.barcode)) continue;
      const wasInRow = Object.entries(marks).some(
        ([name, mark]) => name.startsWith('made.cells.') && mark === markOf(barcode),
      );
      if (wasInRow) return this.take(copy);
      if (marks['made.digest'] === markOf(title.digest)) ofSameRow ??= copy;
    }
    return ofSameRow && place < title.copiesHeld ? this.take(ofSameRow) : undefined;
  }

  warnings(): string[] {
    if (this.taken.size === 0) return [];
    return [
      say(
        'An earlier import made {count, plural, one {# copy} other {# copies}} for rows that now ' +
          'have a barcode. The file’s barcode replaces the one that was made.',
        { count: this.taken.size },
      ),
    ];
  }

  private take(copy: CopyRow): CopyRow {
    this.taken.add(copy.id);
    return copy;
  }
}
