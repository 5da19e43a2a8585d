import type { AskedWord, Question } from '../asking/question';
import { KINDS, type Kind } from '../asking/vocabulary';
import { nameKey, type Name } from '../meaning/names';
import type { Phrase, Profile } from '../meaning/profile';
import { sensesOf, type Token } from '../meaning/tokens';
import { remember } from '../text/remember';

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

export function hasOwnForm(forms: Set<string>, word: AskedWord): boolean {
  return word.forms.some((form) => forms.has(form));
}

/** Whether the word is there in any form, or a synonym for it is. */
export function hasWord(forms: Set<string>, word: AskedWord): boolean {
  return (
    hasOwnForm(forms, word) ||
    word.paraphrases.some((senses) => senses.every((sense) => forms.has(sense)))
  );
}

/** A stemmer also joins "whales" to "whaling", which are further apart than a plural. */
export function hasAsWritten({ tokens }: Phrase, { word }: AskedWord): boolean {
  const singular = (text: string): string => text.replace(/(?:ie|e)?s$|[ey]$/, '');
  return tokens.some((token) => singular(token.word) === singular(word));
}

export function isSurname({ surnames }: Name, { names }: AskedWord): boolean {
  return surnames.some((surname) => names.includes(nameKey(surname)));
}

export function isInName({ words }: Name, { names }: AskedWord): boolean {
  return words.some((word) => names.includes(nameKey(word)));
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
export function sensesAsked({ words }: Question): Set<string> {
  return new Set(words.flatMap(({ sense, paraphrases }) => [sense, ...paraphrases.flat()]));
}
