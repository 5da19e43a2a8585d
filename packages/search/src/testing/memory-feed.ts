import { randomUUID } from 'node:crypto';
import { BLANK_TITLE } from '@carrel/domain';
import type { IndexedTitle } from '../indexed-title';
import type { CatalogFeed } from '../service/catalog-feed';

export function aTitle(
  id: string,
  title: string,
  details: Partial<IndexedTitle> = {},
): IndexedTitle {
  const stock = [{ branchId: 'main', format: 'hardcover', available: true }];
  return {
    ...BLANK_TITLE,
    id,
    title,
    barcodes: [],
    callNumbers: [],
    stock,
    popularity: 0,
    ...details,
  };
}

/** A catalog with an event log, in place of the database. */
export class MemoryFeed implements CatalogFeed {
  private readonly stamp = randomUUID();
  private readonly log: { id: string; edited: boolean }[] = [];
  private readonly catalog: Map<string, IndexedTitle>;

  constructor(titles: IndexedTitle[] = []) {
    this.catalog = new Map(titles.map((title) => [title.id, title]));
  }

  save(title: IndexedTitle): void {
    this.catalog.set(title.id, title);
    this.log.push({ id: title.id, edited: true });
  }

  remove(id: string): void {
    this.catalog.delete(id);
    this.log.push({ id, edited: true });
  }

  setAvailable(id: string, available: boolean): void {
    for (const entry of this.catalog.get(id)?.stock ?? []) entry.available = available;
    this.log.push({ id, edited: false });
  }

  head: CatalogFeed['head'] = async () => ({ seq: this.log.length, stamp: this.stamp });

  changesAfter: CatalogFeed['changesAfter'] = async ({ seq, stamp }, limit) => {
    if (stamp !== this.stamp) return null;
    const events = this.log.slice(seq, seq + limit);
    const idsOf = (edited: boolean): string[] => [
      ...new Set(events.filter((event) => event.edited === edited).map(({ id }) => id)),
    ];
    return {
      position: { seq: seq + events.length, stamp },
      editedIds: idsOf(true),
      circulatedIds: idsOf(false),
    };
  };

  titles: CatalogFeed['titles'] = async (ids) => ids.flatMap((id) => this.catalog.get(id) ?? []);

  holdings: CatalogFeed['holdings'] = this.titles;

  idsAfter: CatalogFeed['idsAfter'] = async (after, limit) =>
    [...this.catalog.keys()]
      .filter((id) => id > after)
      .sort()
      .slice(0, limit);
}
