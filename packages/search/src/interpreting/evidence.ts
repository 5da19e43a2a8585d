import type { Question } from '../asking/question';
import {
  distinctCandidates,
  NOTHING_FOUND,
  withTerms,
  type Candidate,
  type EngineQuery,
  type Found,
  type SearchEngine,
} from '../engine';
import { profileOf, unorderedKeyOf, type Profile } from '../meaning/profile';
import type { Profiled } from '../ranking/by-meaning';
import { matchesNothing } from '../text/term-query';
import { anyProbe, probesFor, WINDOW, type Probe } from './probes';

/** The engine's own search, which forgives typos, for some of the query's words. */
export interface Spelled extends Found {
  words: string[];
  /** What it costs to have left the other words out. */
  penalty: number;
}

export type Probed = Pick<Probe, 'reading' | 'terms'> & Found;

/** The query as it was typed, or put right, or cut down. */
export interface Attempt {
  question: Question;
  penalty: number;
  probed: Probed[];
  /** How many titles have the whole question as a subject. */
  topics: number;
}

/** The look-ups for a question go as one, and one by one only when they find more titles than this. */
const FEW_ENOUGH_TO_RANK = 100;

interface Round {
  spelling?: Pick<Spelled, 'words' | 'penalty'>;
  meaning?: Pick<Attempt, 'question' | 'penalty'>;
  others?: EngineQuery[];
}

export function byWords(words: string[], limit = WINDOW): EngineQuery {
  return { ...withTerms(undefined, limit), words };
}

function lazilyProfiled(candidate: Candidate): Profiled {
  let profile: Profile | undefined;
  return {
    candidate,
    get profile() {
      return (profile ??= profileOf(candidate));
    },
  };
}

/** All that an engine has said about one query. Each round of asking is one trip. */
export class Evidence {
  readonly spelled: Spelled[] = [];
  readonly attempts: Attempt[] = [];
  private readonly profiles = new Map<string, Profiled>();

  constructor(private readonly engine: SearchEngine) {}

  /** Returns the answers to `others`. */
  async gather({ spelling, meaning, others = [] }: Round): Promise<Found[]> {
    const probes = meaning ? probesFor(meaning.question) : [];
    const any = meaning ? anyProbe(meaning.question, probes) : { or: [] };
    const [spelled, together = NOTHING_FOUND, ...answers] = await this.ask([
      spelling && { ...byWords(spelling.words), nearMisses: true },
      withTerms(any, FEW_ENOUGH_TO_RANK),
      ...others,
    ]);
    if (spelling && spelled) this.spelled.push({ ...spelling, ...spelled });
    if (!meaning) return answers;
    const isFew = together.total === together.hits.length;
    const found = isFew
      ? {
          probed: [{ reading: 'words' as const, terms: any, ...together }],
          topics: this.countTopics(probes, together),
        }
      : await this.askEach(probes);
    this.attempts.push({ ...meaning, ...found });
    return answers;
  }

  /** In the engine's own order, which settles ties. */
  candidates(): Candidate[] {
    const all = [
      ...this.spelled.flatMap(({ hits }) => hits),
      ...this.attempts.flatMap(({ probed }) => probed.flatMap(({ hits }) => hits)),
      ...this.spelled.flatMap(({ nearMisses }) => nearMisses),
    ];
    return distinctCandidates(all);
  }

  profiled(candidate: Candidate): Profiled {
    const entry = this.profiles.get(candidate.id) ?? lazilyProfiled(candidate);
    this.profiles.set(candidate.id, entry);
    return entry;
  }

  /** Meilisearch charges for each look-up, even one that can match nothing. */
  private async ask(queries: (EngineQuery | undefined)[]): Promise<Found[]> {
    const sent = queries
      .filter((query) => query !== undefined)
      .filter(({ terms }) => !matchesNothing(terms));
    const answers = sent.length > 0 ? await this.engine.find(sent) : [];
    return queries.map((query) => (query && answers[sent.indexOf(query)]) ?? NOTHING_FOUND);
  }

  private async askEach(probes: Probe[]): Promise<Pick<Attempt, 'probed' | 'topics'>> {
    const answers = await this.ask(probes.map(({ terms, limit }) => withTerms(terms, limit)));
    const probed = probes.map((probe, index) => ({
      ...probe,
      ...(answers[index] ?? NOTHING_FOUND),
    }));
    return { probed, topics: probed.find(({ headings }) => headings)?.total ?? 0 };
  }

  private countTopics(probes: Probe[], { hits }: Found): number {
    const keys = probes.flatMap(({ headings = [] }) => headings);
    return hits.filter((candidate) =>
      this.profiled(candidate).profile.headings.some(({ main }) =>
        keys.includes(unorderedKeyOf(main)),
      ),
    ).length;
  }
}
