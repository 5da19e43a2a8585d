import { foldedWords } from '../text/fold';
import type { TitleDetails } from './title';

export type SeriesPlace = Pick<TitleDetails, 'series' | 'seriesNumber'>;

/** "Discworld #4", or "Discworld, v. 4" where the number has words of its own. */
export function seriesLine({ series, seriesNumber }: SeriesPlace): string | null {
  if (!series || !seriesNumber) return series ?? seriesNumber;
  return series + (/^\d[\d.-]*$/.test(seriesNumber) ? ' #' : ', ') + seriesNumber;
}

function seriesKey(name: string): string {
  const words = foldedWords(name.replace(/ \([^()]*\)$/, '')).join(' ');
  return words.replace(/^(the|an|a) | series$/g, '');
}

/** "The Discworld series" as a book has it is "Discworld (London)" as a cataloguer files it. */
export function isSameSeries(one: string | null, other: string | null): boolean {
  return one !== null && other !== null && seriesKey(one) === seriesKey(other);
}
