import type { Statement } from 'better-sqlite3';
import { toCandidate, type IndexChanges, type Position } from '../engine';
import {
  catalogFacets,
  filingTitle,
  freeShelves,
  HOLDINGS_FACETS,
  holdingsFacets,
  sortableDate,
  type Holdings,
  type IndexedTitle,
} from '../indexed-title';
import { meaningTerms } from '../meaning/meaning-terms';
import { FIELD_LETTERS, fieldWords, identifierTerms } from '../text/terms';
import { mainTitleKey } from '../text/title-keys';
import type { IndexFile } from './index-file';
import { Labels } from './labels';
import { Lexicon } from './lexicon';
import { Postings } from './postings';
import { TraitTable, type Traits } from './trait-table';

const HOLDINGS_KINDS = new Set<string | undefined>([...HOLDINGS_FACETS, 'free']);
const WORD_LETTERS = new Set(Object.values(FIELD_LETTERS));
const FEW_ENOUGH_TO_SORT = 5000;

/** The index file, and the parts of it that are kept in memory. */
export class TitleStore {
  readonly lexicon: Lexicon;
  readonly labels: Labels;
  readonly traits = new TraitTable();
  private readonly postings: Postings;
  private readonly exactPostings: Postings;
  private readonly statements = new Map<string, Statement>();

  constructor(readonly file: IndexFile) {
    this.lexicon = new Lexicon(file);
    this.labels = new Labels(file);
    this.postings = new Postings(file, 'terms');
    this.exactPostings = new Postings(file, 'exact_terms');
    const rows = file.prepare<[], [number, number, number | null, number, string]>(
      'SELECT * FROM traits',
    );
    for (const [slot, keyLength, date, popularity, labels] of rows.raw().iterate()) {
      this.traits.set(slot, {
        keyLength,
        date,
        popularity,
        labels: JSON.parse(labels) as number[],
      });
    }
  }

  position(): Position | null {
    return this.sql<Position>('SELECT seq, stamp FROM position').get() ?? null;
  }

  apply({ titles, holdings, removedIds }: IndexChanges, position: Position | null): void {
    this.file.transaction(() => {
      for (const slot of this.slotsOf([...removedIds, ...titles.map(({ id }) => id)]))
        this.remove(slot);
      for (const title of titles) this.insert(title);
      for (const changed of holdings) this.restock(changed);
      if (position)
        this.sql('REPLACE INTO position VALUES (1, ?, ?)').run(position.seq, position.stamp);
    })();
  }

  /** Merges the word lists, which a bulk of writes leaves in many pieces. */
  compact(): void {
    this.file.exec("INSERT INTO terms (terms) VALUES ('optimize')");
    this.file.exec("INSERT INTO exact_terms (exact_terms) VALUES ('optimize')");
  }

  matching(expression: string): Uint32Array {
    return this.postings.read(expression, this.traits.lastSlot);
  }

  /** Lists which together hold the titles that have any of these terms. */
  having(terms: string[]): Uint32Array[] {
    const read = (postings: Postings, some: string[]): Uint32Array[] =>
      some.length > 0 ? [postings.read(`"${some.join('" OR "')}"`, this.traits.lastSlot)] : [];
    const isWord = (term: string): boolean => WORD_LETTERS.has(term.charAt(0));
    return [
      ...read(this.postings, terms.filter(isWord)),
      ...read(
        this.exactPostings,
        terms.filter((term) => !isWord(term)),
      ),
    ];
  }

  slotsOf(ids: string[]): number[] {
    const select = this.sql<number>('SELECT slot FROM titles WHERE id = ?').pluck();
    return ids.flatMap((id) => select.get(id) ?? []);
  }

  /** As JSON, which crosses between threads several times faster than the objects. */
  candidates(slots: number[]): string[] {
    const select = this.sql<string>('SELECT candidate FROM titles WHERE slot = ?').pluck();
    return slots.map((slot) => String(select.get(slot)));
  }

  firstByTitle(slots: Uint32Array, count: number): number[] {
    if (slots.length <= FEW_ENOUGH_TO_SORT) {
      const few =
        'SELECT slot FROM json_each(?) CROSS JOIN titles ON slot = value ORDER BY filing_title, slot LIMIT ?';
      return this.sql<number>(few).pluck().all(`[${slots.join()}]`, count);
    }
    const wanted = new Uint8Array(this.traits.lastSlot + 1);
    for (const slot of slots) wanted[slot] = 1;
    const first = [];
    for (const slot of this.sql<number>('SELECT slot FROM titles ORDER BY filing_title, slot')
      .pluck()
      .iterate()) {
      if (first.length === count) break;
      if (wanted[slot]) first.push(slot);
    }
    return first;
  }

  private insert(title: IndexedTitle): void {
    const candidate = toCandidate(title);
    const row = [title.id, filingTitle(title), JSON.stringify(candidate)];
    const slot = Number(
      this.sql('INSERT INTO titles VALUES (NULL, ?, ?, ?)').run(row).lastInsertRowid,
    );
    const terms = fieldWords(title).flatMap(([field, words]) => {
      for (const word of words) this.lexicon.add(word, field);
      return words.map((word) => FIELD_LETTERS[field] + word);
    });
    const exact = [...meaningTerms(candidate), ...identifierTerms(title)];
    this.sql('INSERT INTO terms (rowid, text) VALUES (?, ?)').run(BigInt(slot), terms.join(' '));
    this.sql('INSERT INTO exact_terms (rowid, text) VALUES (?, ?)').run(
      BigInt(slot),
      exact.join(' '),
    );
    this.saveTraits(slot, {
      keyLength: mainTitleKey(title.title).length,
      date: sortableDate(title),
      popularity: title.popularity,
      labels: [...this.labels.assign(catalogFacets(title)), ...this.holdingsLabels(title)],
    });
  }

  private restock(holdings: Holdings): void {
    const [slot] = this.slotsOf([holdings.id]);
    if (slot === undefined) return;
    const { traits } = this;
    const kept = traits
      .labels(slot)
      .filter((label) => !HOLDINGS_KINDS.has(this.labels.kinds[label]));
    this.saveTraits(slot, {
      keyLength: traits.keyLength(slot),
      date: traits.date(slot),
      popularity: holdings.popularity,
      labels: [...kept, ...this.holdingsLabels(holdings)],
    });
  }

  private remove(slot: number): void {
    for (const table of ['titles', 'traits', 'terms', 'exact_terms']) {
      this.sql(`DELETE FROM ${table} WHERE rowid = ?`).run(BigInt(slot));
    }
    this.traits.remove(slot);
  }

  private holdingsLabels(holdings: Holdings): number[] {
    return this.labels.assign({ ...holdingsFacets(holdings), free: freeShelves(holdings) });
  }

  private saveTraits(slot: number, traits: Traits): void {
    const { keyLength, date, popularity, labels } = traits;
    this.sql('REPLACE INTO traits VALUES (?, ?, ?, ?, ?)').run(
      slot,
      keyLength,
      date,
      popularity,
      JSON.stringify(labels),
    );
    this.traits.set(slot, traits);
  }

  private sql<Row>(source: string): Statement<unknown[], Row> {
    const statement = this.statements.get(source) ?? this.file.prepare(source);
    this.statements.set(source, statement);
    return statement as Statement<unknown[], Row>;
  }
}
