import { hasAskingWords, type Question } from '../asking/question';
import type { Candidate } from '../engine';
import { splitTitle, type Profile } from '../meaning/profile';
import { searchWords } from '../text/words';
import { asAuthor } from './as-author';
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
  /** No reading costs less, if it is about the author or series named, whose own books come first. */
  floor: number;
}

/** A series of this many volumes goes before its guides and pop-up books. */
const LONG_SERIES = 5;
const SCATTERED: Verdict = { reading: 'words', cost: COSTS.scatteredWords + 0.1 };
const AFTER_OWN_BOOKS = 0.1;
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

/**
 * How well the question's meaning fits each title. `topics` counts the titles that have the very
 * query as a subject, which decides whether "London" is a place or a writer.
 */
export function byMeaning(
  question: Question,
  pool: Profiled[],
  topics: number,
): Map<string, Meaning> {
  const asAuthors = asAuthor(
    question,
    pool.map(({ profile }) => profile),
    topics,
  );
  const named = cheapest(asAuthors).cost;
  const isOutranked = topics > 0 && named >= COSTS.afterTopic && named < COSTS.unwanted;
  const namesAuthor =
    named < COSTS.partOfTitle &&
    !isOutranked &&
    !question.words[0]?.minor &&
    !hasAskingWords(question);
  const asSeriesOf = pool.map(({ profile }) => asSeries(question, profile, topics > 0));
  const isAsTyped = question.words.every(({ word, typed }) => word === typed);
  const namesSeries =
    isAsTyped && asSeriesOf.filter(({ cost }) => cost < COSTS.volume).length >= LONG_SERIES;

  function meaningOf(entry: Profiled, index: number): Meaning {
    const { candidate, profile } = entry;
    const topic = asTopic(question, profile);
    const { subtitle } = splitTitle(candidate.titles[0] ?? '');
    const verdict = cheapest([
      asAuthors[index],
      asSeriesOf[index],
      topic,
      asTitle(question, profile),
      hasEveryWord(question, entry) ? SCATTERED : undefined,
    ]);
    const isLife = topic?.reading === 'topic' || LIFE.test(subtitle);
    if (namesAuthor && isLife && !asAuthors[index]) {
      return { ...verdict, floor: Math.max(COSTS.topic, named + AFTER_OWN_BOOKS) };
    }
    const isCompanion = namesSeries && subtitle !== '' && profile.series.length === 0;
    return { ...verdict, floor: isCompanion ? COSTS.volume : -Infinity };
  }

  return new Map(pool.map((entry, index) => [entry.candidate.id, meaningOf(entry, index)]));
}
