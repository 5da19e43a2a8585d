import { rootCause } from '@carrel/db';
import type { MissOutcome } from '@carrel/db/schema/searches';
import { dateAt, MINUTE, wordingKey, type Instant } from '@carrel/domain';
import { hasFilters, type SearchRequest } from '@carrel/search';
import {
  isStaff,
  viewOf,
  VISITOR,
  type Call,
  type Library,
  type MissedSearchService,
  type SearchVerdict,
  type View,
} from '../../kernel';
import { matchCards } from '../../records';
import { keepable, LONGEST_KEPT } from './keepable';
import { addMisses } from './store';
import { addedUp, worthKeeping, type MissedSearch } from './tally';
import { Typing } from './typing';

const MOST_IN_A_BATCH = 1000;
const MOST_ASKED_AGAIN = 50;

/** Asks the whole catalog, with no filters or criteria. */
type Ask = (view: View, query: string) => Promise<SearchVerdict>;

interface Miss {
  query: string;
  /** What may be a card: the query as typed, and those of its words that have a digit. */
  numbers: string[];
  at: Instant;
  /** Null where filters or criteria may be what emptied it. */
  outcome: MissOutcome | null;
}

function outcomeOf({ total, setAside }: SearchVerdict): MissOutcome | null {
  if (total === 0) return 'nothing';
  return setAside.length > 0 ? 'partial' : null;
}

function isNarrowed({ criteria, filters = {} }: SearchRequest): boolean {
  return criteria !== undefined || hasFilters(filters);
}

function missOf(request: SearchRequest, verdict: SearchVerdict, at: Instant): Miss | null {
  const { query: typed = '' } = request;
  const outcome = outcomeOf(verdict);
  const query = outcome && keepable(typed);
  if (!query) return null;
  const numbers = new Set([typed.trim(), ...(query.match(/\S*\d\S*/g) ?? []).slice(0, 5)]);
  return { query, numbers: [...numbers], at, outcome: isNarrowed(request) ? null : outcome };
}

async function namesACard(view: View, { numbers }: Miss): Promise<boolean> {
  for (const number of numbers) {
    if (!number.includes('\0') && (await matchCards(view, number)).length > 0) return true;
  }
  return false;
}

class Gatherer implements MissedSearchService {
  private readonly typing = new Typing<Miss>();
  /** Kept for the next batch when the database would not take them. */
  private unsaved: MissedSearch[] = [];
  private saving = Promise.resolve();

  constructor(
    private readonly library: Library,
    private readonly ask: Ask,
  ) {}

  note(asker: string, request: SearchRequest, verdict: SearchVerdict): void {
    const key = wordingKey(request.query ?? '').slice(0, LONGEST_KEPT);
    if (key === '' || request.offset) return;
    const at = this.library.clock();
    this.typing.add(asker, { key, at, miss: missOf(request, verdict, at) });
  }

  save({ isLast = false } = {}): Promise<void> {
    const misses = this.typing.take(isLast ? undefined : this.library.clock());
    this.saving = this.saving
      .then(() => this.write(misses.slice(0, MOST_IN_A_BATCH)))
      .catch((error: unknown) => {
        this.library.log.warn({ err: rootCause(error) }, 'Missed searches could not be saved');
      });
    return this.saving;
  }

  private async write(misses: Miss[]): Promise<void> {
    if (misses.length + this.unsaved.length === 0) return;
    const view = await viewOf(this.library, VISITOR);
    const batch = worthKeeping(addedUp([...this.unsaved, ...(await this.confirm(view, misses))]));
    if (batch.length === 0) return;
    this.unsaved = batch;
    await this.library.database.write((db) => addMisses(db, view, batch));
    this.unsaved = [];
  }

  /** The checks that need the database or another search, for which no patron should wait. */
  private async confirm(view: View, misses: Miss[]): Promise<MissedSearch[]> {
    const confirmed: MissedSearch[] = [];
    let askedAgain = 0;
    for (const miss of misses) {
      if (await namesACard(view, miss)) continue;
      let { outcome } = miss;
      if (outcome === null && askedAgain++ < MOST_ASKED_AGAIN) {
        outcome = await this.ask(view, miss.query).then(outcomeOf, () => null);
      }
      const lastAskedOn = dateAt(view.policy, null, miss.at);
      if (outcome) confirmed.push({ query: miss.query, outcome, count: 1, lastAskedOn });
    }
    return confirmed;
  }
}

/** Starts counting, and saves each minute. Answers with the way to stop, which saves the rest. */
export function gatherMissedSearches(library: Library, ask: Ask): () => Promise<void> {
  const gatherer = new Gatherer(library, ask);
  library.services.missedSearches = gatherer;
  const timer = setInterval(() => void gatherer.save(), MINUTE).unref();
  return () => {
    clearInterval(timer);
    return gatherer.save({ isLast: true });
  };
}

/** Wires a search so that its misses are counted. Not staff's: the desk searches for members' names. */
export function countingMisses<Request extends SearchRequest, Answer extends SearchVerdict>(
  search: (call: Call<Request>) => Promise<Answer>,
): (call: Call<Request>) => Promise<Answer> {
  return async (call) => {
    const answer = await search(call);
    const { library, actor, source } = call.ctx;
    if (!isStaff(actor)) {
      library.services.missedSearches?.note(actor.sessionId ?? source, call.input, answer);
    }
    return answer;
  };
}
