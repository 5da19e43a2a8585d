import { hasAskingWords, withoutVolume, type AskedWord, type Question } from '../asking/question';
import { MARKS } from '../meaning/meaning-terms';
import { unorderedKeyOf } from '../meaning/profile';
import { isNumber } from '../meaning/tokens';
import { seriesWords } from '../ranking/as-series';
import type { Reading } from '../ranking/verdict';
import { isHonorific, topicWords } from '../ranking/word-match';
import type { TermQuery } from '../text/term-query';
import { wordsAnywhere } from '../text/terms';
import {
  allAnywhere,
  anySurname,
  inNames,
  inSeries,
  inTitle,
  inTopics,
  runsOf,
  steering,
  titleIsOneOf,
} from './word-terms';

/** An exact look-up of the titles for which the question could have one reading. */
export interface Probe {
  reading: Reading;
  terms: TermQuery;
  limit: number;
  /** Set on the one that finds the titles with the whole question as a subject: its keys. */
  headings?: string[];
}

export const WINDOW = 30;
export const WHOLE_SERIES = 300;
const LONGEST_NAME = 5;
const LONGEST_TOPIC = 6;
const FEW_WORDS = 3;
const LONGEST_SERIES = 8;
const MOST_VOLUMES = 2;

/** The stretches that hold every telling word, with more or fewer of the asking words. */
function wholeRuns(question: Question): AskedWord[][] {
  const runs = runsOf(question).filter((run) =>
    question.telling.every((word) => run.includes(word)),
  );
  return [question.telling, ...runs];
}

/** Where the words are as typed, the engine's own search finds the title. */
function inOtherForms(question: Question): TermQuery {
  const { telling, words } = question;
  if (hasAskingWords(question)) return allAnywhere(telling);
  const asTyped = wordsAnywhere(telling.flatMap(({ word }) => word.split(' '))) ?? { or: [] };
  const minor = words.filter((word) => !telling.includes(word));
  return { and: [allAnywhere(telling), ...minor.map(inTitle), { not: asTyped }] };
}

function byAuthor({ telling }: Question): TermQuery {
  // Initials and titles of honour are often not on the record.
  const sure = telling.filter((word) => word.word.length > 3 && !isHonorific(word));
  const required = sure.length > 0 ? sure : telling.filter(({ word }) => word.length > 1);
  return { and: [anySurname(telling), ...required.map(inNames)] };
}

function headingKeys(question: Question): string[] {
  const phrases = [
    ...wholeRuns(question).map((run) => run.map(({ sense }) => sense)),
    ...question.telling.flatMap(({ paraphrases }) => paraphrases),
  ];
  return [...new Set(phrases.map((senses) => unorderedKeyOf(senses)))];
}

function topicProbes(question: Question): Probe[] {
  const { telling } = question;
  if (telling.length > LONGEST_TOPIC) return [];
  const needed = topicWords(question);
  const terms = { and: (needed.length > 0 ? needed : telling).map(inTopics) };
  const headings = headingKeys(question);
  const heading = { and: [{ or: headings.map((key) => MARKS.topic + key) }, terms] };
  return [
    { reading: 'topic', terms, limit: WINDOW },
    { reading: 'topic', terms: heading, limit: WINDOW, headings },
  ];
}

function seriesProbes(question: Question): Probe[] {
  const { telling } = question;
  if (telling.length > LONGEST_SERIES) return [];
  const words = seriesWords(question);
  const named = MARKS.series + unorderedKeyOf(words.map(({ sense }) => sense));
  const within = (some: AskedWord[]): TermQuery[] => [
    { or: some.map(inSeries) },
    ...some.map((word) => ({ or: [inSeries(word), inNames(word)] })),
  ];
  const volumes = telling
    .filter(isNumber)
    .slice(-MOST_VOLUMES)
    .map((volume) => ({
      and: [MARKS.volume + volume.sense, ...within(seriesWords(question, volume))],
    }));
  const partly = { and: within(words) };
  const isDistinct = words.length > 1 || question.want === 'series';
  const whole: Probe = {
    reading: 'series',
    terms: isDistinct ? partly : named,
    limit: WHOLE_SERIES,
  };
  const others = isDistinct ? volumes : [...volumes, partly];
  return [whole, ...others.map((terms): Probe => ({ reading: 'series', terms, limit: WINDOW }))];
}

function titleProbe(question: Question): Probe {
  const { telling } = question;
  const whole = titleIsOneOf([
    ...wholeRuns(question),
    ...(telling.some(isNumber) ? wholeRuns(withoutVolume(question)) : []),
  ]);
  const withAuthor = { and: [anySurname(telling), titleIsOneOf(runsOf(question))] };
  const terms =
    hasAskingWords(question) && !question.isCitation ? { or: [whole, withAuthor] } : whole;
  return { reading: 'title', terms, limit: WINDOW };
}

/** One look-up for each thing that the question may be: a title, a name, a subject or a series. */
export function probesFor(question: Question): Probe[] {
  const { telling } = question;
  const steer = steering(question);
  if (telling.length === 0) return steer ? [{ reading: 'words', terms: steer, limit: WINDOW }] : [];
  if (telling.every(({ minor }) => minor)) return [titleProbe(question)];
  const broad: Probe[] = [
    { reading: 'words', terms: inOtherForms(question), limit: WINDOW },
    ...topicProbes(question),
  ];
  if (telling.length <= LONGEST_NAME) {
    broad.push({ reading: 'author', terms: byAuthor(question), limit: WINDOW });
  }
  const steered = broad.flatMap(({ reading, terms, limit }) =>
    steer ? { reading, terms: { and: [terms, steer] }, limit } : [],
  );
  return [titleProbe(question), ...seriesProbes(question), ...steered, ...broad];
}

/**
 * One look-up that finds all that the question's probes do. Few titles have every word of a long
 * question, so it need not say where the words must be.
 */
export function anyProbe(question: Question, probes: Probe[]): TermQuery {
  const { telling } = question;
  if (telling.length < FEW_WORDS) return { or: probes.map(({ terms }) => terms) };
  const mayLackWord =
    telling.some((word) => isNumber(word) || isHonorific(word)) ||
    seriesWords(question).length < telling.length;
  const others = probes.filter(
    ({ reading }) =>
      reading === 'title' || reading === 'author' || (mayLackWord && reading !== 'words'),
  );
  return { or: [allAnywhere(telling), ...others.map(({ terms }) => terms)] };
}
