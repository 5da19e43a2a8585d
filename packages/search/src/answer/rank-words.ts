import { hasAskingWords, respell, type Question } from '../asking/question';
import { byMeaning } from '../ranking/by-meaning';
import { COSTS, isBroad } from '../ranking/verdict';
import { corrections } from './did-you-mean';
import type { Evidence } from './evidence';
import { isSettled, judge, type Judged, type Ranking } from './judge';
import { askSeriesOfTitle } from './series-of-title';
import { answerInPart } from './set-aside';

/** The engines' own search is for titles as typed, and is slow on a whole citation. */
export const LONGEST_SPELLED = 20;
const LONGEST_RESPELLED = 3;
const CONSULTED = 3;
const WITHOUT_ASKING_WORDS = 0.2;

/** The query from its first telling word to its last, unless asking words come between. */
function coreWords({ words, telling }: Question): string[] {
  const isTelling = words.map((word) => telling.includes(word));
  const core = words.slice(isTelling.indexOf(true), isTelling.lastIndexOf(true) + 1);
  const isWhole = core.every((word) => word.minor || telling.includes(word));
  return isWhole ? core.flatMap(({ word }) => word.split(' ')) : [];
}

/** What is left without the asking words may be mistyped or unfinished too. */
async function askCore(evidence: Evidence, question: Question): Promise<boolean> {
  const words = coreWords(question);
  const isWorthAsking =
    hasAskingWords(question) && words.length > 0 && words.length <= LONGEST_SPELLED;
  if (isWorthAsking) await evidence.gather({ spelling: { words, penalty: WITHOUT_ASKING_WORDS } });
  return isWorthAsking;
}

/** A mistyped name, subject or series is asked again as it should be, to find all of its titles. */
async function askRespelled(
  evidence: Evidence,
  asked: Question,
  ranked: Judged[],
): Promise<boolean> {
  const [best] = ranked;
  const hasAskingWordsToo = best?.reading === 'title' && best.isAsTyped && hasAskingWords(asked);
  const isExact = !best || best.cost < COSTS.unfinished || hasAskingWordsToo;
  if (isExact || asked.telling.length > LONGEST_RESPELLED) return false;
  const candidates = ranked.map(({ candidate }) => candidate);
  const changes = corrections(
    asked.telling.map(({ word }) => word),
    candidates,
  );
  if (changes.size === 0 || [...changes.values()].some((word) => word.includes(' '))) return false;
  const question = respell(asked, changes);
  const pool = ['title', 'name', 'words']
    .flatMap((reading) =>
      ranked.filter((verdict) => verdict.reading === reading).slice(0, CONSULTED),
    )
    .map(({ candidate }) => evidence.profiled(candidate));
  if (![...byMeaning(question, pool, 0).values()].some(isBroad)) return false;
  await evidence.gather({ meaning: { question, penalty: COSTS.respelled } });
  return true;
}

/** Asks the engine more, a step at a time, only while no reading of the query is convincing. */
export async function rankWords(evidence: Evidence, question: Question): Promise<Ranking> {
  let ranked = judge(evidence, question);
  if (question.telling.length === 0) return { ranked, setAside: [] };
  if (await askSeriesOfTitle(evidence, question, ranked)) ranked = judge(evidence, question);
  if (!isSettled(ranked) && (await askCore(evidence, question))) ranked = judge(evidence, question);
  if (await askRespelled(evidence, question, ranked)) ranked = judge(evidence, question);
  return isSettled(ranked) ? { ranked, setAside: [] } : answerInPart(evidence, question);
}
