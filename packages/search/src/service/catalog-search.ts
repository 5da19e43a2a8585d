import { availableParallelism } from 'node:os';
import { phrase } from '@carrel/domain';
import { searchWith } from '../answer/search-with';
import { similarTitles } from '../answer/similar';
import { suggestWith } from '../answer/suggest';
import { synonymsFor } from '../asking/synonyms';
import type { EngineName, Position, SearchEngine } from '../engine';
import type { SearchRequest, SearchResult, Suggestions } from '../request';
import type { CatalogFeed } from './catalog-feed';
import { IndexFollower, type Pace } from './index-follower';
import { RecentAnswers } from './recent-answers';
import { statusOf, type SearchStatus } from './status';

/** An import keeps two cores busy. */
const yieldsToBulk = availableParallelism() < 4;
const EMBEDDED_PACE: Pace = { batch: 1000, gatherMs: 250, yieldsToBulk };
const MEILISEARCH_PACE: Pace = { batch: 10_000, gatherMs: 100, yieldsToBulk };
const CATCH_UP_MS = 1000;
const FIRST_INDEX_MS = 10_000;
/** Further behind than this an import is under way, and a search does not wait for its end. */
const WORTH_WAITING_FOR = 5000;
const LOOK_AHEAD = 200;

export class SearchUnavailableError extends Error {
  constructor() {
    super(phrase('The catalog is being indexed. Try the search again in a moment.'));
  }
}

/** Words alone do not: what a hit shows of its copies is read from the database. */
function dependsOnLoans({ query, facets, filters = {}, sort }: SearchRequest): boolean {
  const byCopies =
    filters.available !== undefined || Boolean(filters.branch?.length || filters.format?.length);
  return Boolean(facets) || byCopies || sort === 'popularity' || !query?.trim();
}

/** All that an answer depends on. An index that has lost its place gives none that can be reused. */
function keyOf(follower: IndexFollower, followsLoans: boolean, asked: unknown): string | null {
  const { engine, position, generation, lastEditSeq, lastChangeSeq } = follower;
  const seq = followsLoans ? lastChangeSeq : lastEditSeq;
  return position && JSON.stringify([engine.name, generation, seq, asked]);
}

/**
 * The one way to search. The embedded index is always kept up, so that it can answer at once
 * when Meilisearch is down or has not yet taken in a change that the answer depends on.
 */
export class CatalogSearch {
  private readonly embedded: IndexFollower;
  private readonly meilisearch: IndexFollower | undefined;
  /** The preferred engine comes first. */
  private readonly followers: IndexFollower[];
  private readonly recent = new RecentAnswers<SearchResult>();
  private readonly suggested = new RecentAnswers<Suggestions>();
  private noEditsUpTo: Position | undefined;
  private hasStarted = false;

  constructor(
    private readonly feed: CatalogFeed,
    engines: { embedded: SearchEngine; meilisearch?: SearchEngine },
  ) {
    this.embedded = new IndexFollower(engines.embedded, feed, EMBEDDED_PACE);
    this.meilisearch =
      engines.meilisearch && new IndexFollower(engines.meilisearch, feed, MEILISEARCH_PACE);
    this.followers = this.meilisearch ? [this.meilisearch, this.embedded] : [this.embedded];
  }

  search(request: SearchRequest): Promise<SearchResult & { engine: EngineName }> {
    const followsLoans = dependsOnLoans(request);
    const synonyms = synonymsFor(request.query ?? '', request.synonyms ?? []);
    const asked = { ...request, synonyms };
    return this.answer(followsLoans, async (follower) => {
      const { engine } = follower;
      const key = keyOf(follower, followsLoans, asked);
      const result = await this.recent.get(key, () => searchWith(engine, asked));
      return { ...result, engine: engine.name };
    });
  }

  suggest(query: string): Promise<Suggestions> {
    return this.answer(false, (follower) =>
      this.suggested.get(keyOf(follower, false, query), () => suggestWith(follower.engine, query)),
    );
  }

  /** The ids of titles like this one that have a free copy. */
  async similar(titleId: string, limit: number): Promise<string[]> {
    const [title] = await this.feed.titles([titleId]);
    return title ? this.answer(true, ({ engine }) => similarTitles(engine, title, limit)) : [];
  }

  async status(): Promise<SearchStatus> {
    const { seq } = await this.feed.head();
    return {
      serving: this.inOrderOfUse(false)[0]?.engine.name ?? null,
      engines: this.followers.map((follower) => statusOf(follower, seq)),
    };
  }

  /**
   * Whether a search would now find everything that has been committed. Meilisearch is waited for
   * only after a start, and only if it is up: its outage must not take the server out of service.
   */
  async isCaughtUp(): Promise<boolean> {
    const { seq } = await this.feed.head();
    if (!(await this.embedded.reach(seq, CATCH_UP_MS))) return false;
    const { state, behind } = statusOf(this.meilisearch ?? this.embedded, seq);
    this.hasStarted ||= state === 'down' || (behind ?? Infinity) < WORTH_WAITING_FOR;
    return this.hasStarted;
  }

  /** There are new events. Without this call they are still found within a second. */
  wake(): void {
    for (const follower of this.followers) follower.wake();
  }

  /** Builds every index afresh in the background, while the old ones serve. */
  rebuild(): void {
    for (const follower of this.followers) follower.startRebuild();
  }

  async close(): Promise<void> {
    // Meilisearch is let go of first, which ends any wait for its indexing.
    await Promise.all([
      this.meilisearch?.engine.close(),
      ...this.followers.map((follower) => follower.stop()),
    ]);
    await this.embedded.engine.close();
  }

  private inOrderOfUse(followsLoans: boolean): IndexFollower[] {
    const { embedded, meilisearch } = this;
    const usable = this.followers.filter(({ position }) => position !== null);
    const needed = followsLoans ? embedded.lastChangeSeq : embedded.lastEditSeq;
    return meilisearch?.hasReached(needed) ? usable : usable.reverse();
  }

  /** Whether only loans and the like are still to be indexed, which most searches need not wait for. */
  private async holdsEveryEdit(): Promise<boolean> {
    const { position } = this.embedded;
    if (!position) return false;
    const from =
      this.noEditsUpTo && this.noEditsUpTo.seq > position.seq ? this.noEditsUpTo : position;
    const changes = await this.feed.changesAfter(from, LOOK_AHEAD);
    this.noEditsUpTo = changes?.editedIds.length === 0 ? changes.position : undefined;
    return this.noEditsUpTo !== undefined && this.noEditsUpTo.seq - from.seq < LOOK_AHEAD;
  }

  private async catchUp(): Promise<void> {
    const { seq } = await this.feed.head();
    const { position } = this.embedded;
    if (this.inOrderOfUse(false).length === 0) await this.embedded.reach(seq, FIRST_INDEX_MS);
    else if (position && seq - position.seq < WORTH_WAITING_FOR)
      await this.embedded.reach(seq, CATCH_UP_MS);
  }

  private async answer<Answer>(
    followsLoans: boolean,
    ask: (follower: IndexFollower) => Promise<Answer>,
  ): Promise<Answer> {
    for (const follower of this.followers) follower.noteSearch();
    if (followsLoans || !(await this.holdsEveryEdit())) await this.catchUp();
    for (const follower of this.inOrderOfUse(followsLoans)) {
      try {
        return await ask(follower);
      } catch (error) {
        follower.fail(error);
        follower.wake();
      }
    }
    // An index that cannot be written, as on a full disk, can still be read.
    const { engine, problem } = this.embedded;
    if (problem && (await engine.position().catch(() => null))) return ask(this.embedded);
    throw new SearchUnavailableError();
  }
}
