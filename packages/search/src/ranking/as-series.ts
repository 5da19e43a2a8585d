import type { AskedWord, Question } from '../asking/question';
import { seriesSenses, type Profile } from '../meaning/profile';
import { isNumber } from '../meaning/tokens';
import { cheapest, COSTS, type Verdict } from './verdict';
import { hasWord, namesAuthor, sensesAsked } from './word-match';

type Series = Profile['series'][number];

const WORD_NOT_ASKED = 0.003;
const WITH_AUTHOR = 0.12;
const OUT_OF_ORDER = 0.6;
const PER_VOLUME = 1e-6;
const LONGEST_SERIES = 2000;

/** The words that must be in a series' name, when this one is the number of a volume. */
export function seriesWords({ telling }: Question, volume?: AskedWord): AskedWord[] {
  const others = telling.filter((word) => word !== volume);
  const senses = seriesSenses(others.map(({ sense }) => sense));
  return others.filter(({ sense }) => senses.includes(sense));
}

/** Prequels numbered 0 or 0.5 and boxed sets follow the volumes that a reader starts with. */
export function placeInSeries(number: number | null): number {
  if (number === null) return LONGEST_SERIES + 1;
  return number < 1 ? LONGEST_SERIES + number : Math.min(number, LONGEST_SERIES - 1);
}

/** What it costs to take these words for the series, with or without its author's name. */
function namingCost(words: AskedWord[], series: Series, profile: Profile): number {
  const others = words.filter((word) => !hasWord(series.forms, word));
  if (others.length === words.length) return Infinity;
  if (others.length === 0) return 0;
  return namesAuthor(profile, others) ? WITH_AUTHOR : Infinity;
}

function volumeCost(question: Question, series: Series, profile: Profile): number {
  const { number } = series;
  if (question.volume === 'last' && number && Number.isInteger(number)) {
    return COSTS.wanted + namingCost(seriesWords(question), series, profile) - number * PER_VOLUME;
  }
  const costs = question.telling
    .filter((word) => isNumber(word) && word.sense === String(number))
    // The number in "World War 1" is part of a phrase.
    .filter(({ paraphrases }) => paraphrases.length === 0)
    .map((volume) => namingCost(seriesWords(question, volume), series, profile));
  return COSTS.volume + Math.min(...costs);
}

/** "The angel of dark" is not the Dark Angel series. */
function isInOrder({ telling }: Question, { main }: Series): boolean {
  const places = telling.map(({ sense }) => main.indexOf(sense)).filter((place) => place >= 0);
  const firsts = [...new Set(places)];
  return firsts.every((place, index) => place >= (firsts[index - 1] ?? 0));
}

function wholeCost({ want }: Question, said: number, unsaid: number, isTopic: boolean): number {
  if (want === 'series') return COSTS.wanted;
  // "Witches" is a subject before it is a series.
  if (want === 'topic' || (isTopic && said === 1)) return unsaid > 1 ? Infinity : COSTS.afterTopic;
  if (unsaid === 0) return COSTS.series;
  if (said > 1) return COSTS.partOfSeries;
  // One word of a long name is no likelier to mean the series than anything else.
  return unsaid === 1 ? COSTS.afterTopic : Infinity;
}

function seriesCost(
  question: Question,
  series: Series,
  profile: Profile,
  isTopic: boolean,
): number {
  const asked = sensesAsked(question);
  const said = series.main.filter((sense) => asked.has(sense)).length;
  const unsaid = series.main.length - said;
  if (series.isImplied && unsaid > 0) return Infinity;
  const asWhole =
    wholeCost(question, said, unsaid, isTopic) +
    Number(!isInOrder(question, series)) * OUT_OF_ORDER +
    namingCost(seriesWords(question), series, profile) +
    placeInSeries(series.number) * PER_VOLUME;
  return Math.min(volumeCost(question, series, profile), asWhole) + unsaid * WORD_NOT_ASKED;
}

/** Reads the query as a series, or as a series and the number of this volume. */
export function asSeries(question: Question, profile: Profile, isTopic: boolean): Verdict {
  return cheapest(
    profile.series.map((series) => ({
      reading: 'series',
      cost: seriesCost(question, series, profile, isTopic),
    })),
  );
}
