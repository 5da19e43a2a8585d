import type { Question } from '../asking/question';
import {
  NOTHING_FOUND,
  withTerms,
  type Candidate,
  type EngineQuery,
  type Found,
  type SearchEngine,
} from '../engine';
import { profileOf, type Profile } from '../meaning/profile';
import type { Profiled } from '../ranking/by-meaning';
import { probesFor, WINDOW, type Probe } from './probes';

/** The engine's own search, which forgives typos, for some of the query's words. */
export interface Spelled extends Found {
  words: string[];
  /** What it costs to have left the other words out. */
  penalty: number;
}

/** The query as it was typed, or put right, or cut down. */
export interface Attempt {
  question: Question;
  penalty: number;
  probed: (Probe & Found)[];
}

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
    const answers = await this.engine.find([
      ...(spelling ? [{ ...byWords(spelling.words), nearMisses: true }] : []),
      ...probes.map(({ terms, limit }) => withTerms(terms, limit)),
      ...others,
    ]);
    const next = (): Found => answers.shift() ?? NOTHING_FOUND;
    if (spelling) this.spelled.push({ ...spelling, ...next() });
    const probed = probes.map((probe) => ({ ...probe, ...next() }));
    if (meaning) this.attempts.push({ ...meaning, probed });
    return answers;
  }

  /** In the engine's own order, which settles ties. */
  candidates(): Candidate[] {
    const all = [
      ...this.spelled.flatMap(({ hits }) => hits),
      ...this.attempts.flatMap(({ probed }) => probed.flatMap(({ hits }) => hits)),
      ...this.spelled.flatMap(({ nearMisses }) => nearMisses),
    ];
    return [...new Map(all.map((candidate) => [candidate.id, candidate])).values()];
  }

  profiled(candidate: Candidate): Profiled {
    const entry = this.profiles.get(candidate.id) ?? lazilyProfiled(candidate);
    this.profiles.set(candidate.id, entry);
    return entry;
  }
}
