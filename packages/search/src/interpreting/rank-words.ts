import { hasAskingWords, readQuestion, respell, type Question } from '../asking/question';
import { byMeaning } from '../ranking/by-meaning';
import { COSTS, isBroad } from '../ranking/verdict';
import { corrections } from './corrections';
import type { Attempt, Evidence } from './evidence';
import { isSettled, judge, type Judged, type Ranking } from './judge';
import { askSeriesOfTitle } from './series-of-title';
import { answerInPart } from './set-aside';

/** The engines' own search is for titles as typed, and is slow on a whole citation. */
const LONGEST_SPELLED = { query: 20, citation: 10 };
const LONGEST_RESPELLED = 3;
const CONSULTED = 3;
/** Fewer letters are the start of too much. */
const SHORTEST_CORE = 3;
const RESPACED = 0.1;
const WITHOUT_ASKING_WORDS = 0.2;

export function isWorthSpelling(words: string[], { isCitation }: Question): boolean {
  return words.length <= LONGEST_SPELLED[isCitation ? 'citation' : 'query'];
}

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
    hasAskingWords(question) &&
    words.join('').length >= SHORTEST_CORE &&
    isWorthSpelling(words, question);
  if (isWorthAsking) await evidence.gather({ spelling: { words, penalty: WITHOUT_ASKING_WORDS } });
  return isWorthAsking;
}

/** A word that was run together is cut apart by reading the whole question again. */
function withChanges(
  asked: Question,
  changes: Map<string, string>,
): Pick<Attempt, 'question' | 'penalty'> {
  if (![...changes.values()].every((meant) => meant.includes(' '))) {
    const slips = [...changes].filter(([, meant]) => !meant.includes(' '));
    return { question: respell(asked, new Map(slips)), penalty: COSTS.respelled };
  }
  const text = asked.words.map(({ word }) => changes.get(word) ?? word).join(' ');
  return { question: readQuestion(text), penalty: RESPACED };
}

/** A mistyped name, subject or series is asked again as it should be, to find all of its titles. */
async function askRespelled(
  evidence: Evidence,
  asked: Question,
  ranked: Judged[],
): Promise<boolean> {
  const [best] = ranked;
  const hasAskingWordsToo = best?.reading === 'title' && best.isAsTyped && hasAskingWords(asked);
  const isExact = best && (best.cost < COSTS.unfinished || hasAskingWordsToo);
  if (isExact || asked.telling.length > LONGEST_RESPELLED) return false;
  const likeliest = ['title', 'name', 'words'].flatMap((reading) =>
    ranked.filter((verdict) => verdict.reading === reading).slice(0, CONSULTED),
  );
  const candidates = best ? likeliest.map(({ candidate }) => candidate) : evidence.candidates();
  const changes = corrections(
    asked.telling.map(({ word }) => word),
    candidates,
  );
  for (const { word, isOrdinary } of asked.telling) {
    if (isOrdinary && asked.telling.length === 1) changes.delete(word);
  }
  if (changes.size === 0) return false;
  const meaning = withChanges(asked, changes);
  const pool = candidates.map((candidate) => evidence.profiled(candidate));
  if (![...byMeaning(meaning.question, pool, 0).values()].some(isBroad)) return false;
  await evidence.gather({ meaning });
  return true;
}

/** Asks the engine more, a step at a time, only while no reading of the query is convincing. */
export async function rankWords(evidence: Evidence, question: Question): Promise<Ranking> {
  let ranked = judge(evidence, question);
  if (question.telling.length === 0) return { ranked, setAside: [] };
  if (await askSeriesOfTitle(evidence, question, ranked)) ranked = judge(evidence, question);
  if (!isSettled(ranked) && (await askCore(evidence, question))) ranked = judge(evidence, question);
  if (await askRespelled(evidence, question, ranked)) ranked = judge(evidence, question);
  return isSettled(ranked) ? { ranked, setAside: [] } : answerInPart(evidence, question, ranked);
}
