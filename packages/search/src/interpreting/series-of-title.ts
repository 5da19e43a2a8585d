import { readQuestion, withoutVolume, type Question } from '../asking/question';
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

/** A series is often asked for by one of its titles: "Eragon book 2", "the sequel to Dune". */
export async function askSeriesOfTitle(
  evidence: Evidence,
  question: Question,
  [best]: Judged[],
): Promise<boolean> {
  const isAnswered =
    best && best.cost < (question.volume === 'next' ? COSTS.wanted : COSTS.unfinished);
  if (isAnswered && (question.volume !== 'last' || best.reading === 'series' || best.isAsTyped))
    return false;
  if (volumeAsked(question, 0) === undefined) return false;

  const rest = question.volume ? question : withoutVolume(question);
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
