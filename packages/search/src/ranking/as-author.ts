import type { AskedWord, Question } from '../asking/question';
import type { Name } from '../meaning/names';
import type { Profile } from '../meaning/profile';
import { typoCost } from '../text/typo-cost';
import { isHonorific, isInitials, isInName, isSurname } from './word-match';

export interface AuthorMatch {
  /** The same for one person's name in any order. */
  person: string;
  /** More than a surname was given, or there is no more to the name. */
  isFull: boolean;
  /** Spelled otherwise than on the record. */
  isVariant: boolean;
  /** Later names are often translators and illustrators. */
  isFirst: boolean;
}

/** "Lev" for "Leo", "Julio" for "Jules". */
function isLikeForename({ words, surnames }: Name, { word }: AskedWord): boolean {
  return words.some(
    (other) =>
      !surnames.includes(other) &&
      other.slice(0, 2) === word.slice(0, 2) &&
      typoCost(word, other, word.length < 5 ? 1 : 2) < Infinity,
  );
}

function matchName(telling: AskedWord[], name: Name, isFirst: boolean): AuthorMatch | undefined {
  if (!telling.some((word) => isSurname(name, word))) return undefined;
  const named = telling.filter((word) => isInName(name, word) || !isHonorific(word));
  const inFull = named.filter((word) => !isInitials(name, word));
  if (!inFull.every((word) => isInName(name, word) || isLikeForename(name, word))) return undefined;
  const isAsWritten = ({ word }: AskedWord): boolean =>
    name.words.some((other) => other === word || `${other}s` === word);
  const forename = name.words.find((word) => !name.surnames.includes(word));
  return {
    person: `${name.surnames.at(-1)} ${forename?.charAt(0) ?? ''}`,
    isFull: named.length > 1 || name.words.length === 1,
    isVariant: !inFull.every(isAsWritten),
    isFirst,
  };
}

/** The author whom the query names, if it is a name and nothing else. */
export function matchAuthor({ telling }: Question, { names }: Profile): AuthorMatch | undefined {
  return names
    .map((name, index) => matchName(telling, name, index === 0))
    .find((match) => match !== undefined);
}
