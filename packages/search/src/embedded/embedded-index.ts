import type { EngineQuery, Found, IndexChanges, Position } from '../engine';
import { find } from './find';
import { deleteIndexFile, isDamage, openIndexFile } from './index-file';
import { TitleStore } from './title-store';
import { WordMatcher } from './word-matcher';

/** One index file, as its thread offers it. */
export class EmbeddedIndex {
  private opened: { store: TitleStore; matcher: WordMatcher } | undefined;

  constructor(private readonly path: string) {}

  find(json: string): Found<string>[] {
    const queries = JSON.parse(json) as EngineQuery[];
    return this.use((store, matcher) => queries.map((query) => find(store, matcher, query)));
  }

  position(): Position | null {
    return this.use((store) => store.position());
  }

  apply(changes: IndexChanges, position: Position | null): void {
    this.use((store) => store.apply(changes, position));
  }

  compact(): void {
    this.use((store) => store.compact());
  }

  close(): void {
    this.opened?.store.file.close();
    this.opened = undefined;
  }

  /** After a failure memory may be ahead of the file, so it is read afresh. */
  private use<Result>(work: (store: TitleStore, matcher: WordMatcher) => Result): Result {
    const file = this.opened?.store.file ?? openIndexFile(this.path);
    try {
      if (!this.opened) {
        const store = new TitleStore(file);
        this.opened = { store, matcher: new WordMatcher(store) };
      }
      return work(this.opened.store, this.opened.matcher);
    } catch (error) {
      file.close();
      this.opened = undefined;
      if (isDamage(error)) deleteIndexFile(this.path);
      throw error;
    }
  }
}
