import type { AskedWord, Question } from '../asking/question';
import { withTerms, type EngineQuery } from '../engine';
import { majorTokens } from '../meaning/tokens';
import type { TermQuery } from '../text/term-query';
import { allAnywhere, anySurname, inTitle, inTopics, runsOf, titleIsOneOf } from './word-terms';

const PER_PROBE = 8;
const LEFT_OUT_FROM = 7;
const PAIRED = 4;
const ALONE = 3;

function eachLeftOut<Item>(items: Item[]): Item[][] {
  return items.length < 2 ? [] : items.map((_, index) => items.toSpliced(index, 1));
}

function pairsOf<Item>(items: Item[]): Item[][] {
  return items.flatMap((first, index) => items.slice(index + 1).map((second) => [first, second]));
}

function allInTitle(words: AskedWord[]): TermQuery {
  return { and: words.map(inTitle) };
}

/** Whole titles that the query holds among other words. */
function containedTitles(question: Question, rarest: AskedWord[]): TermQuery[] {
  const runs = runsOf(question).filter((run) => run.some((word) => rarest.includes(word)));
  return [
    { and: [anySurname(rarest), titleIsOneOf(runs)] },
    titleIsOneOf(runs.filter(({ length }) => length > 2)),
    titleIsOneOf(runs.filter(({ length }) => length === 2)),
    titleIsOneOf(rarest.slice(0, 2).map((word) => [word])),
    titleIsOneOf(rarest.slice(2, LEFT_OUT_FROM).map((word) => [word])),
  ];
}

/** A citation's title stands between punctuation marks, and its author beside it. */
function citedTitles({ telling }: Question, rarest: AskedWord[]): TermQuery[] {
  const segments = [...new Set(telling.map(({ segment }) => segment))]
    .map((segment) => rarest.filter((word) => word.segment === segment))
    .filter(({ length }) => length > 0);
  const byAuthor = (words: AskedWord[]): TermQuery => ({
    and: [
      anySurname(rarest.filter((word) => !words.includes(word))),
      { or: [words, ...eachLeftOut(words.slice(0, LEFT_OUT_FROM))].map(allInTitle) },
    ],
  });
  return [
    { or: segments.filter(({ length }) => length === 1).map(byAuthor) },
    ...segments.filter(({ length }) => length > 1).map(byAuthor),
    ...segments.filter(({ length }) => length > 2).map(allInTitle),
  ];
}

/** Titles with one word wrong. The small words count, as "of the" is all that some titles share. */
function misrememberedTitles({ words, telling }: Question, rarest: AskedWord[]): TermQuery[] {
  const known = words.filter((word) => rarest.includes(word) || !telling.includes(word));
  const major = majorTokens(known);
  if (major.length > LEFT_OUT_FROM) return [];
  const lacksWord = known.length < words.length;
  return [
    ...(lacksWord ? [known] : []),
    ...major.map((dropped) => known.filter((word) => word !== dropped)),
  ]
    .filter((kept) => kept.some((word) => rarest.includes(word)))
    .map(allInTitle);
}

/** Look-ups of titles that have only some of the words, given those that any has, the rarest first. */
export function partialProbes(question: Question, rarest: AskedWord[]): EngineQuery[] {
  const { isCitation } = question;
  const subsets = [
    rarest,
    ...(!isCitation && rarest.length > 2 && rarest.length <= LEFT_OUT_FROM
      ? eachLeftOut(rarest)
      : []),
    ...(rarest.length > 3 ? pairsOf(rarest.slice(0, PAIRED)) : []),
  ];
  const alone = isCitation ? [] : rarest.slice(0, ALONE);
  const hasSegments = new Set(rarest.map(({ segment }) => segment)).size > 1;
  const surnames = isCitation ? rarest.slice(0, LEFT_OUT_FROM) : alone;
  const others = [
    ...containedTitles(question, rarest),
    ...(hasSegments ? citedTitles(question, rarest) : []),
    ...subsets.map(allAnywhere),
    ...alone.flatMap((word) => [inTitle(word), inTopics(word)]),
    ...surnames.map((word) => anySurname([word])),
  ];
  const misremembered = isCitation ? [] : misrememberedTitles(question, rarest);
  return [
    ...misremembered.map((terms) => withTerms(terms, 2 * PER_PROBE)),
    ...others.map((terms) => withTerms(terms, PER_PROBE)),
  ];
}
