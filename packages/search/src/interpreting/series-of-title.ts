import { readQuestion, without, withoutVolume, type Question } from '../asking/question';
import { isNumber } from '../meaning/tokens';
import { asTitle } from '../ranking/as-title';
import { COSTS } from '../ranking/verdict';
import type { Evidence } from './evidence';
import type { Judged } from './judge';

/** It comes before the title that was named, which the query says it does not want. */
const AHEAD_OF_TITLE = -0.1;

function volumeAsked(question: Question, named: number): string | undefined {
  if (question.volume === 'next') return String(Math.floor(named) + 1);
  return question.telling.findLast(isNumber)?.sense ?? question.volume;
}

function isAnswer({ reading, cost, isAsTyped }: Judged, { volume }: Question): boolean {
  if (volume === undefined) return cost < COSTS.unfinished;
  return isAsTyped ? cost < COSTS.wanted : volume === 'last' && reading === 'series';
}

/** A series is often asked for by one of its titles: "Eragon book 2", "the sequel to Dune". */
export async function askSeriesOfTitle(
  evidence: Evidence,
  question: Question,
  [best]: Judged[],
): Promise<boolean> {
  if (volumeAsked(question, 0) === undefined || (best && isAnswer(best, question))) return false;
  // "The last" must be no part of the title that names the series, or that title is what is wanted.
  const asking = question.words.filter((word) => !word.minor && !question.telling.includes(word));
  const rest = question.volume ? without(question, asking) : withoutVolume(question);
  const named = evidence.candidates().find((candidate) => {
    const { profile } = evidence.profiled(candidate);
    const isNumbered = typeof candidate.series[0]?.number === 'number';
    return isNumbered && asTitle(rest, profile).cost < COSTS.unfinished;
  });
  const [series] = named?.series ?? [];
  if (!series || rest.telling.length === 0) return false;
  const volume = volumeAsked(question, series.number ?? 0);
  const asked = readQuestion(`${volume} book ${series.name}`);
  await evidence.gather({ meaning: { question: asked, penalty: AHEAD_OF_TITLE } });
  return true;
}
