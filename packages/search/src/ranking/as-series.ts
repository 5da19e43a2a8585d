import type { AskedWord, Question } from '../asking/question';
import { seriesSenses, type Profile } from '../meaning/profile';
import { isNumber } from '../meaning/tokens';
import { cheapest, COSTS, type Verdict } from './verdict';
import { hasWord, namesAuthor, sensesAsked } from './word-match';

type Series = Profile['series'][number];

const WORD_NOT_ASKED = 0.003;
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

function isNamed(words: AskedWord[], series: Series, profile: Profile): boolean {
  const others = words.filter((word) => !hasWord(series.forms, word));
  return others.length < words.length && (others.length === 0 || namesAuthor(profile, others));
}

function seriesCost(question: Question, series: Series, profile: Profile): number {
  const { number } = series;
  const asked = sensesAsked(question);
  const notAsked = series.main.filter((sense) => !asked.has(sense)).length;
  const penalty = notAsked * WORD_NOT_ASKED;
  const volumes = question.telling.filter(
    (word) => isNumber(word) && Number(word.sense) === number,
  );
  if (volumes.some((volume) => isNamed(seriesWords(question, volume), series, profile))) {
    return COSTS.volume + penalty;
  }

  const words = seriesWords(question);
  if (!isNamed(words, series, profile)) return Infinity;
  if (question.wantsLast && number && Number.isInteger(number)) {
    return COSTS.volume + penalty - number * PER_VOLUME;
  }
  const place = penalty + placeInSeries(number) * PER_VOLUME;
  if (question.want === 'series') return COSTS.wanted + place;
  if (question.want === 'topic') return COSTS.afterTopic + place;
  if (notAsked === 0) return COSTS.series + place;
  if (words.length > 1) return COSTS.partOfSeries + place;
  // One word of a long name is no likelier to mean the series than anything else.
  return notAsked === 1 ? COSTS.afterTopic + place : Infinity;
}

/** Reads the query as a series, or as a series and the number of this volume. */
export function asSeries(question: Question, profile: Profile): Verdict {
  return cheapest(
    profile.series.map((series) => ({
      reading: 'series',
      cost: seriesCost(question, series, profile),
    })),
  );
}
