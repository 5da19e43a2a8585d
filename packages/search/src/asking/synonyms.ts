import { majorTokens, sensesOf, type Token } from '../meaning/tokens';
import { remember } from '../text/remember';
import { VOCABULARIES } from './phrases';

/** The senses of a phrase, and of the phrases that it also finds. */
interface Entry {
  asked: string[];
  finds: string[][];
}

const MOST_PARAPHRASES = 20;
const knownSenses = remember(20_000, sensesOf);

function entriesOf(asked: string[], finds = asked): Entry[] {
  return asked.map((text) => ({
    asked: knownSenses(text),
    finds: finds.filter((other) => other !== text).map(knownSenses),
  }));
}

const BUILT_IN = Object.values(VOCABULARIES).flatMap(({ synonyms }) =>
  synonyms.split('\n').flatMap((line) => {
    const [asked = [], finds] = line.split('>').map((list) => list.split(','));
    return entriesOf(asked, finds);
  }),
);

function placesOf(asked: string[], senses: string[]): number[] {
  if (!senses.includes(asked[0] ?? '')) return [];
  return [...senses.keys()].filter((at) => asked.every((sense, i) => senses[at + i] === sense));
}

/** The library's lists that bear on this query. */
export function synonymsFor(query: string, lists: string[][]): string[][] {
  const senses = lists.length > 0 ? sensesOf(query) : [];
  return lists.filter((list) =>
    list.some((text) => placesOf(knownSenses(text), senses).length > 0),
  );
}

/** For each word, the senses of the phrases that may stand for a phrase that it is part of. */
export function paraphrasesOf(
  tokens: Token[],
  lists: string[][],
  builtIn = BUILT_IN,
): Map<Token, string[][]> {
  const major = majorTokens(tokens);
  const senses = major.map(({ sense }) => sense);
  const found = new Map<Token, string[][]>();
  for (const { asked, finds } of [...lists.flatMap((list) => entriesOf(list)), ...builtIn]) {
    for (const at of placesOf(asked, senses)) {
      for (const token of major.slice(at, at + asked.length)) {
        const all = [...(found.get(token) ?? []), ...finds.filter(({ length }) => length > 0)];
        found.set(token, all.slice(0, MOST_PARAPHRASES));
      }
    }
  }
  // Only the abbreviation is in doubt: a saint is no street.
  for (const token of major.filter(({ word }) => word === 'st')) {
    found.set(token, ['saint', 'street'].map(knownSenses));
  }
  return found;
}
