import { hasAskingWords, type AskedWord, type Question } from '../asking/question';
import { personKey, type Name } from '../meaning/names';
import type { Profile } from '../meaning/profile';
import { COSTS, type Verdict } from './verdict';
import { isHonorific, isInitials, isInName, isLikeForename, isSurname } from './word-match';

interface AuthorMatch {
  person: string;
  /** More than a surname was given. */
  isFull: boolean;
  /** There is no more to the name, as with Homer. */
  isSingle: boolean;
  /** A long name that is not a person's: the Guaranty Trust Company of New York. */
  isBody: boolean;
  /** Spelled otherwise than on the record. */
  isVariant: boolean;
  /** Later names are often translators and illustrators. */
  isFirst: boolean;
}

const PENALTIES = { otherSpelling: 0.72, contributor: 0.02, namesake: 0.01 };

function matchName(telling: AskedWord[], name: Name, isFirst: boolean): AuthorMatch | undefined {
  if (!telling.some((word) => isSurname(name, word))) return undefined;
  const named = telling.filter(
    (word) => isInName(name, word) || !isHonorific(word) || word === telling.at(-1),
  );
  const inFull = named.filter((word) => !isInitials(name, word));
  if (!inFull.every((word) => isInName(name, word) || isLikeForename(name, word))) return undefined;
  const isAsWritten = ({ word }: AskedWord): boolean =>
    name.words.some((other) => other === word || `${other}s` === word);
  return {
    person: personKey(name),
    isFull: named.length > 1,
    isBody: name.isBody && name.words.length - telling.length > 1,
    isSingle: name.words.length === 1,
    isVariant: !inFull.every(isAsWritten),
    isFirst,
  };
}

function baseCost(question: Question, match: AuthorMatch, titles: number, topics: number): number {
  const { want, words } = question;
  if (want === 'author') return COSTS.wanted;
  // "The Husband" is not by Mr Husband.
  const hasArticle = words[0]?.minor && !match.isFull && !hasAskingWords(question);
  if (want === 'topic' || want === 'title' || hasArticle) return COSTS.unwanted;
  if (match.isBody) return COSTS.afterTopic;
  if (match.isFull && titles > 1) return hasAskingWords(question) ? COSTS.wanted : COSTS.fullName;
  return topics > titles && !match.isSingle ? COSTS.afterTopic : COSTS.surname;
}

/**
 * Reads the query as the name of each title's author. Of two namesakes, the one with more titles is
 * meant. `topics` counts the titles that have the query as a subject: London is a place, then a writer.
 */
export function asAuthor(
  question: Question,
  profiles: Profile[],
  topics: number,
): (Verdict | undefined)[] {
  const matches = profiles.map(({ names }) =>
    names.map((name, index) => matchName(question.telling, name, index === 0)).find(Boolean),
  );
  const found = matches.filter((match) => match !== undefined);
  const titlesBy = new Map<string, number>();
  for (const { person } of found) titlesBy.set(person, (titlesBy.get(person) ?? 0) + 1);
  const most = Math.max(0, ...titlesBy.values());
  const asWritten = new Set(
    found.filter(({ isVariant }) => !isVariant).map(({ person }) => person),
  );
  return matches.map((match) => {
    if (!match) return undefined;
    const titles = titlesBy.get(match.person) ?? 0;
    const otherSpelling = PENALTIES.otherSpelling / (match.isFull ? 2 : 1);
    const cost =
      baseCost(question, match, titles, topics) +
      Number(!asWritten.has(match.person)) * otherSpelling +
      Number(!match.isFirst) * PENALTIES.contributor +
      (1 - titles / most) * PENALTIES.namesake;
    return { reading: 'author', cost };
  });
}
