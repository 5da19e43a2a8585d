import type { AskedWord, Question } from '../asking/question';
import { searchWords } from '../text/words';
import { isInHeading } from './as-topic';
import type { Profiled } from './by-meaning';
import { authorFit, NO_FIT, seriesFits, titleFit, topicFits, type Fit } from './fits';
import { hasWord, isInName, sensesAsked } from './word-match';

const PARTS = ['title', 'author', 'topic', 'series'] as const;
type Part = (typeof PARTS)[number];
type Weigh = (word: AskedWord) => number;

/** How much of a question one title explains. */
export interface Overlap {
  /** The weights of the words that it has, each multiplied by how well it has them. */
  score: number;
  explained: AskedWord[];
  /** From 0 to 1: how nearly the query says the whole of each part of the record. */
  fits: Record<Part, number>;
  /** The title has words that the query lacks, as when one of them was misremembered. */
  lacksTitleWords: boolean;
}

const WHOLENESS = 4;
const TITLE_WITH_AUTHOR = 0.5;
/** What a word is worth that is on the record, but in no part that fits the query. */
const STRAY = { titleOrTopic: 0.8, imprint: 0.5, name: 0.3 };

function worth(fit: number): number {
  return 1 + WHOLENESS * fit * fit;
}

function bestFits(question: Question, { profile }: Profiled, weigh: Weigh): Record<Part, Fit> {
  const total = ({ words, fit }: Fit): number =>
    words.reduce((sum, word) => sum + weigh(word), 0) * worth(fit);
  const best = (fits: Fit[]): Fit =>
    fits.reduce((most, fit) => (total(fit) > total(most) ? fit : most), NO_FIT);
  const author = best(profile.names.map((name) => authorFit(question, name)));
  return {
    author,
    title: best(profile.titles.map((form) => titleFit(question, form, author))),
    topic: best(topicFits(question, profile)),
    series: best(seriesFits(question, profile)),
  };
}

/** A subject or a name that is only a small share of the query is likelier to be there by chance. */
function trustIn(question: Question, fits: Record<Part, Fit>): Record<Part, number> {
  const { telling, want, isCitation } = question;
  const share = (part: Part): number => Math.sqrt(fits[part].words.length / telling.length);
  const series = share('series') * 0.85;
  if (isCitation) return { title: 1, author: 1, topic: 0, series };
  if (want === 'topic') return { title: 0.6, author: 0.3, topic: share('topic') * 1.2, series };
  const author = want === 'author' ? 1 : Math.max(fits.title.fit, share('author') * 0.8);
  return { title: 1, author, topic: share('topic') * 0.75, series };
}

function strayWorth(word: AskedWord, { candidate, profile }: Profiled): number {
  if (word.minor) return 0;
  const isInTopics = profile.headings.some((heading) => isInHeading(heading, word));
  if (isInTopics || hasWord(profile.titleForms, word)) return STRAY.titleOrTopic;
  if (searchWords(candidate.imprint).includes(word.word)) return STRAY.imprint;
  return profile.names.some((name) => isInName(name, word)) ? STRAY.name : 0;
}

/** A word counts for its weight, and for more when it is part of a whole title, name or subject. */
export function overlapOf(question: Question, entry: Profiled, weigh: Weigh): Overlap {
  const fits = bestFits(question, entry, weigh);
  const trust = trustIn(question, fits);
  function worthOf(word: AskedWord): number {
    const parts = PARTS.filter((part) => fits[part].words.includes(word));
    const worths = parts.map((part) => worth(fits[part].fit * trust[part]));
    return worths.length > 0 ? Math.max(...worths) : strayWorth(word, entry);
  }

  const worths = new Map(question.words.map((word) => [word, worthOf(word)]));
  const sum = [...worths].reduce((total, [word, value]) => total + weigh(word) * value, 0);
  const { title, author, topic, series } = fits;
  const isApart = author.words.some((word) => !title.words.includes(word));
  const asked = sensesAsked(question);
  return {
    score: sum * (1 + (isApart ? TITLE_WITH_AUTHOR * title.fit * author.fit : 0)),
    explained: question.telling.filter((word) => worths.get(word)),
    fits: { title: title.fit, author: author.fit, topic: topic.fit, series: series.fit },
    lacksTitleWords: !entry.profile.titles.some(({ tokens }) =>
      tokens.every(({ minor, sense }) => minor || asked.has(sense)),
    ),
  };
}
