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
/** With this many books, "Name: A Subtitle" is taken to be about the author. */
const PROLIFIC = 10;
const SCATTERED: Verdict = { reading: 'words', cost: COSTS.scatteredWords + 0.1 };
const AFTER_OWN_BOOKS = 0.1;
const LIFE = /\b(?:life|biography|letters|study|memoirs?|vida|biograf)/i;

/** Whether each telling word is somewhere on the record, in any form. */
function hasEveryWord({ telling }: Question, { candidate, profile }: Profiled): boolean {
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

type Floor = (entry: Profiled, index: number, topic: Verdict | undefined) => number;

function subtitleOf({ candidate }: Profiled): string {
  return splitTitle(candidate.titles[0] ?? '').subtitle;
}

/** Books about an author come after their own, even one that has their name for a title. */
function afterAuthor(
  question: Question,
  asAuthors: (Verdict | undefined)[],
  topics: number,
): Floor {
  const named = cheapest(asAuthors).cost;
  const isOutranked = topics > 0 && named >= COSTS.afterTopic && named < COSTS.unwanted;
  const isOnlyName = !question.words[0]?.minor && !hasAskingWords(question);
  if (named >= COSTS.partOfTitle || isOutranked || !isOnlyName) return () => -Infinity;
  const isProlific =
    asAuthors.filter((verdict) => verdict && verdict.cost < COSTS.topic).length >= PROLIFIC;
  return (entry, index, topic) => {
    const subtitle = subtitleOf(entry);
    const { headings, series } = entry.profile;
    const hasNoSubjects = headings.length + series.length === 0;
    const isLife =
      topic?.reading === 'topic' ||
      LIFE.test(subtitle) ||
      (isProlific && hasNoSubjects && subtitle !== '');
    if (!isLife || asAuthors[index]) return -Infinity;
    return Math.max(COSTS.topic, named + AFTER_OWN_BOOKS) + Math.min(topic?.cost ?? 1, 1) / 100;
  };
}

/** A series comes before its guides, and keeps its order where its volumes all have its name. */
function inSeriesOrder(question: Question, pool: Profiled[], asSeriesOf: Verdict[]): Floor {
  const isVolume = (index: number): boolean => (asSeriesOf[index]?.cost ?? 1) < COSTS.volume;
  const volumes = pool.filter((_, index) => isVolume(index));
  const namesakes = volumes.filter(
    ({ profile }) => asTitle(question, profile).cost < COSTS.withAuthor,
  );
  const isAsTyped = question.words.every(({ word, typed }) => word === typed);
  const named = volumes.filter(({ candidate }) => !candidate.series[0]?.isImplied);
  return (entry, index) => {
    if (isVolume(index)) return namesakes.length > 1 ? (asSeriesOf[index]?.cost ?? 0) : -Infinity;
    const isCompanion =
      isAsTyped && named.length >= LONG_SERIES && entry.profile.series.length === 0;
    return isCompanion && subtitleOf(entry) !== '' ? COSTS.volume : -Infinity;
  };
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
  const profiles = pool.map(({ profile }) => profile);
  const asAuthors = asAuthor(question, profiles, topics);
  const asSeriesOf = profiles.map((profile) => asSeries(question, profile, topics > 0));
  const floors = [
    afterAuthor(question, asAuthors, topics),
    inSeriesOrder(question, pool, asSeriesOf),
  ];

  function meaningOf(entry: Profiled, index: number): Meaning {
    const topic = asTopic(question, entry.profile);
    const verdict = cheapest([
      asAuthors[index],
      asSeriesOf[index],
      topic,
      asTitle(question, entry.profile),
      hasEveryWord(question, entry) ? SCATTERED : undefined,
    ]);
    return { ...verdict, floor: Math.max(...floors.map((floor) => floor(entry, index, topic))) };
  }

  return new Map(pool.map((entry, index) => [entry.candidate.id, meaningOf(entry, index)]));
}
