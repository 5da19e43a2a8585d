import type { AskedWord, Question } from '../asking/question';
import type { Profile, TitleForm } from '../meaning/profile';
import { isNumber, majorTokens, type Token } from '../meaning/tokens';
import { cheapest, COSTS, type Verdict } from './verdict';
import { hasOwnForm, hasWord, isFarForm, namesAuthor } from './word-match';

const PENALTIES = {
  author: 0.1,
  askingWord: 0.004,
  otherForm: 0.01,
  minorWord: 0.005,
  synonym: 0.1,
};

/** The stretch of the query that says this title, minor words aside. */
function findRun(words: AskedWord[], title: TitleForm): AskedWord[] | undefined {
  const wanted = majorTokens(title.tokens);
  const major = wanted[0]?.minor ? words : majorTokens(words);
  // A stem in the title's own language is not tied to its place, so it may stand for any word.
  const fits = (word: AskedWord, { sense }: Token): boolean =>
    word.sense === sense || (!title.forms.has(word.sense) && hasOwnForm(title.forms, word));
  for (let start = 0; wanted.length > 0 && start + wanted.length <= major.length; start++) {
    const run = major.slice(start, start + wanted.length);
    if (run.every((word, index) => fits(word, wanted[index] as Token))) return run;
  }
  return undefined;
}

/** "Eleven twenty-two sixty-three" and "11/22/63" are cut into other numbers. */
function respaced(telling: AskedWord[], title: TitleForm): AskedWord[] | undefined {
  const joined = (tokens: Token[]): string => tokens.map(({ sense }) => sense).join('');
  const hasWords = telling.some(({ word, sense }) => word !== sense);
  return hasWords && joined(telling) === joined(majorTokens(title.tokens)) ? telling : undefined;
}

/** With a synonym, the title has the query's words and no others. */
function isParaphrased({ telling }: Question, title: TitleForm): boolean {
  const said = new Set(telling.flatMap(({ sense, paraphrases }) => [sense, ...paraphrases.flat()]));
  return (
    telling.some((word) => !hasOwnForm(title.forms, word)) &&
    telling.every((word) => hasWord(title.forms, word)) &&
    majorTokens(title.tokens).every(({ sense }) => said.has(sense))
  );
}

function differences(question: Question, run: AskedWord[], title: TitleForm): number {
  const { words } = question;
  const written = new Set(title.tokens.map(({ word }) => word));
  const typed = new Set(words.map(({ word }) => word));
  const span = words.slice(
    words.indexOf(run[0] as AskedWord),
    words.indexOf(run.at(-1) as AskedWord),
  );
  const minorWords =
    span.filter(({ minor, word }) => minor && !written.has(word)).length +
    title.tokens.filter(({ minor, word }) => minor && !typed.has(word)).length;
  return (
    Number(run.some((word) => !isNumber(word) && isFarForm(title, word))) * COSTS.farForm +
    run.filter(({ word }) => !written.has(word)).length * PENALTIES.otherForm +
    minorWords * PENALTIES.minorWord +
    (majorTokens(words).length - run.length) * PENALTIES.askingWord
  );
}

function formCost(question: Question, title: TitleForm, profile: Profile): number {
  const { telling, want } = question;
  const run = findRun(question.words, title) ?? respaced(telling, title);
  if (!run) {
    if (!isParaphrased(question, title)) return Infinity;
    return (telling.length > 1 ? COSTS.reworded : COSTS.afterTopic) + PENALTIES.synonym;
  }
  const others = telling.filter((word) => !run.includes(word));
  const inSeries = (word: AskedWord): boolean =>
    profile.series.some(
      ({ forms, number }) => hasWord(forms, word) || word.sense === String(number),
    );
  const names = others.filter((word) => !inSeries(word));
  if (names.length > 0 && !namesAuthor(profile, names)) return Infinity;
  const hasAskingWords = run.some((word) => !telling.includes(word));
  // "Poems by Frost" asks for more than the book called "Poems".
  if (others.length === telling.length && names.length === 0) return Infinity;

  const cost = title.cost + differences(question, run, title);
  if (others.length > 0) return COSTS.reworded + PENALTIES.author + cost;
  if (want === 'author' && !hasAskingWords) return COSTS.unwanted + cost;
  // "Mystery books for kids" asks for a subject, as "books about mysteries" does.
  const asksTopic = want === 'topic' || (run.length === 1 && question.isPlural);
  if (asksTopic && !hasAskingWords) return COSTS.afterTopic + cost;
  const [only] = run;
  // "Pirates" asks about pirates before it asks for "The Pirate".
  const isOneOtherForm =
    run.length === 1 &&
    only &&
    !isNumber(only) &&
    !title.tokens.some(({ word }) => word === only.word);
  return (isOneOtherForm ? COSTS.afterTopic : COSTS.reworded) + cost;
}

/** Reads the query as this title in other words, perhaps with its author and some asking words. */
export function asTitle(question: Question, profile: Profile): Verdict {
  return cheapest(
    profile.titles.map((title) => ({ reading: 'title', cost: formCost(question, title, profile) })),
  );
}
