import type { Question } from '../asking/question';
import type { Candidate } from '../engine';
import { splitTitle, type Profile } from '../meaning/profile';
import { searchWords } from '../text/words';
import { matchAuthor, type AuthorMatch } from './as-author';
import { asSeries } from './as-series';
import { asTitle } from './as-title';
import { asTopic, isInHeading } from './as-topic';
import { cheapest, COSTS, type Verdict } from './verdict';
import { hasWord, isInName } from './word-match';

export interface Profiled {
  candidate: Candidate;
  profile: Profile;
}

export interface Meaning extends Verdict {
  /** It is about the author whom the query names, and so comes after their own books. */
  isAboutAuthor: boolean;
}

const PENALTIES = { variant: 0.015, contributor: 0.02, namesake: 0.01 };
const LIFE = /\b(?:life|biography|letters|study|memoirs?|vida|biograf)/i;

/** Whether each telling word is somewhere on the record, in any form. */
export function hasEveryWord({ telling }: Question, { candidate, profile }: Profiled): boolean {
  const { titleForms, series, headings, names } = profile;
  return telling.every(
    (word) =>
      hasWord(titleForms, word) ||
      series.some(({ forms }) => hasWord(forms, word)) ||
      headings.some((heading) => isInHeading(heading, word)) ||
      names.some((name) => isInName(name, word)) ||
      searchWords(candidate.imprint).includes(word.word),
  );
}

function authorBase(
  question: Question,
  match: AuthorMatch,
  titles: number,
  topics: number,
): number {
  const { want, telling, words } = question;
  if (want === 'topic' || want === 'title') return COSTS.unwanted;
  if (want === 'author') return COSTS.wanted;
  // One word that only sounds like a name is more likely a word.
  if (match.isVariant && telling.length === 1 && topics > 0) return COSTS.afterTopic;
  if (match.isFull && titles > 1)
    return telling.length < words.length ? COSTS.wanted : COSTS.fullName;
  return topics > titles ? COSTS.afterTopic : COSTS.surname;
}

/**
 * How well the question's meaning fits each title. `topics` counts the titles that have the very
 * query as a subject, which decides whether "London" is a place or a writer.
 */
export function byMeaning(question: Question, pool: Profiled[], topics: number): Meaning[] {
  const authors = pool.map(({ profile }) => matchAuthor(question, profile));
  const titlesBy = new Map<string, number>();
  for (const { person } of authors.filter((match) => match !== undefined)) {
    titlesBy.set(person, (titlesBy.get(person) ?? 0) + 1);
  }
  const most = Math.max(0, ...titlesBy.values());

  function asAuthor(match: AuthorMatch): Verdict {
    const titles = titlesBy.get(match.person) ?? 0;
    const cost =
      authorBase(question, match, titles, topics) +
      Number(match.isVariant) * PENALTIES.variant +
      Number(!match.isFirst) * PENALTIES.contributor +
      (1 - titles / most) * PENALTIES.namesake;
    return { reading: 'author', cost };
  }

  const asAuthors = authors.map((match) => match && asAuthor(match));
  const namesAuthor = cheapest(asAuthors).cost < COSTS.topic;
  return pool.map((entry, index) => {
    const { candidate, profile } = entry;
    const topic = asTopic(question, profile);
    const isLife = topic !== undefined || LIFE.test(splitTitle(candidate.titles[0] ?? '').subtitle);
    const verdict = cheapest([
      asAuthors[index],
      topic,
      asSeries(question, profile),
      asTitle(question, profile),
      hasEveryWord(question, entry)
        ? { reading: 'words', cost: COSTS.scatteredWords + 0.1 }
        : undefined,
    ]);
    return { ...verdict, isAboutAuthor: namesAuthor && isLife && !asAuthors[index] };
  });
}
