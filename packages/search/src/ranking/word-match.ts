import type { AskedWord, Question } from '../asking/question';
import { KINDS, type Kind } from '../asking/vocabulary';
import { nameKey, type Name } from '../meaning/names';
import type { Phrase, Profile } from '../meaning/profile';
import { englishStem, singular } from '../meaning/stems';
import { sensesOf, type Token } from '../meaning/tokens';
import { remember, rememberFor } from '../text/remember';
import { typoCost } from '../text/typo-cost';

const HONORIFICS = new Set(
  sensesOf('dr mr mrs ms miss sir dame lord lady count baron saint prof capt rev don doña jr'),
);

const knownSenses = remember(100, sensesOf);

export function kindSenses(kind: Kind): string[] {
  return knownSenses(KINDS[kind]);
}

export function isKind({ headings }: Profile, kind: Kind): boolean {
  return headings.some(({ forms }) => kindSenses(kind).some((sense) => forms.has(sense)));
}

export function isHonorific({ sense }: Token): boolean {
  return HONORIFICS.has(sense);
}

/** The words that a subject must have. "Saint Joan of Arc" is filed without her title. */
export function topicWords({ telling }: Question): AskedWord[] {
  return telling.length > 2 ? telling.filter((word) => !isHonorific(word)) : telling;
}

export function hasOwnForm(forms: Set<string>, word: AskedWord): boolean {
  return word.forms.some((form) => forms.has(form));
}

function hasParaphrase(forms: Set<string>, { paraphrases }: AskedWord): boolean {
  return paraphrases.some((senses) => senses.every((sense) => forms.has(sense)));
}

/** Whether the word is there in any form, or a synonym for it is. */
export function hasWord(forms: Set<string>, word: AskedWord): boolean {
  return hasOwnForm(forms, word) || hasParaphrase(forms, word);
}

/**
 * Whether only a stemmer or a likeness of sound ties the word to the phrase. That joins "whales" to
 * "whaling", but also a slip to a word that it was never meant for.
 */
export function isFarForm({ tokens, forms }: Phrase, asked: AskedWord): boolean {
  const isSpelledOut = ({ word, sense }: Token): boolean => sense !== englishStem(word);
  const isNear = (token: Token): boolean =>
    singular(token.word) === singular(asked.word) ||
    (token.sense === asked.sense && (isSpelledOut(token) || isSpelledOut(asked)));
  return !tokens.some(isNear) && !hasParaphrase(forms, asked);
}

/** An everyday word is no transliteration: "Charles" is not Carle. */
function soundsLike(name: string, { word, names, isOrdinary }: AskedWord): boolean {
  return isOrdinary ? word === name || word === `${name}s` : names.includes(nameKey(name));
}

export function isSurname({ surnames }: Name, word: AskedWord): boolean {
  return surnames.some((surname) => soundsLike(surname, word));
}

export function isInName({ words }: Pick<Name, 'words'>, word: AskedWord): boolean {
  return words.some((name) => soundsLike(name, word));
}

/** "Lev" for "Leo", "Julio" for "Jules". */
export function isLikeForename({ words, surnames }: Name, { word }: AskedWord): boolean {
  return words.some(
    (other) =>
      !surnames.includes(other) &&
      other.slice(0, 2) === word.slice(0, 2) &&
      typoCost(word, other, word.length < 5 ? 1 : 2) < Infinity,
  );
}

/** "J", "jk" and "jrr". */
export function isInitials({ words, surnames }: Name, { word }: Token): boolean {
  const given = words.filter((other) => !surnames.includes(other));
  return (
    word.length <= 3 &&
    given
      .map((other) => other.charAt(0))
      .join('')
      .includes(word)
  );
}

/** Whether these words are all of one of the authors' names, with the surname among them. */
export function namesAuthor({ names }: Profile, words: AskedWord[]): boolean {
  return names.some(
    (name) =>
      words.some((word) => isSurname(name, word)) &&
      words.every((word) => isInName(name, word) || isInitials(name, word) || isHonorific(word)),
  );
}

/** Every sense that the question uses or implies. */
export const sensesAsked = rememberFor(
  ({ words }: Question) =>
    new Set(words.flatMap(({ sense, paraphrases }) => [sense, ...paraphrases.flat()])),
);
