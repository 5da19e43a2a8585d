import type { Statement } from 'better-sqlite3';
import type { IndexFile } from './index-file';

const CACHE_SLOTS = 12_000_000;
const WORTH_CACHING = 256;

interface CachedList {
  slots: Uint32Array;
  upTo: number;
}

/** The slots that match a full-text expression. Long lists stay in memory and are only topped up. */
export class Postings {
  private readonly cache = new Map<string, CachedList>();
  private cachedSlots = 0;
  private readonly select: Statement<[string, bigint], string>;

  constructor(file: IndexFile, table: 'terms' | 'exact_terms') {
    // One JSON text crosses from SQLite several times faster than a row for each slot.
    this.select = file
      .prepare<[string, bigint], string>(
        `SELECT json_group_array(rowid) FROM ${table} WHERE ${table} MATCH ? AND rowid > ?`,
      )
      .pluck();
  }

  /** May include the slots of titles since removed. */
  read(expression: string, lastSlot: number): Uint32Array {
    const { slots: known, upTo } = this.take(expression);
    let slots = known;
    if (upTo < lastSlot) {
      const added = JSON.parse(this.select.get(expression, BigInt(upTo)) ?? '[]') as number[];
      if (added.length > 0) {
        slots = new Uint32Array(known.length + added.length);
        slots.set(known);
        slots.set(added, known.length);
      }
    }
    if (slots.length >= WORTH_CACHING) this.keep(expression, { slots, upTo: lastSlot });
    return slots;
  }

  private take(expression: string): CachedList {
    const list = this.cache.get(expression) ?? { slots: new Uint32Array(), upTo: 0 };
    this.cache.delete(expression);
    this.cachedSlots -= list.slots.length;
    return list;
  }

  private keep(expression: string, list: CachedList): void {
    this.cache.set(expression, list);
    this.cachedSlots += list.slots.length;
    for (const leastRecent of this.cache.keys()) {
      if (this.cachedSlots <= CACHE_SLOTS) return;
      this.take(leastRecent);
    }
  }
}
