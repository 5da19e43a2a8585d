import { isNumber, tokensOf } from './tokens';

export interface SeriesPlace {
  name: string;
  /** Null for a boxed set, or when none is recorded. */
  number: number | null;
  /** Nobody named a series: the title itself ends in a volume's number. */
  isImplied?: true;
}

const LABEL = String.raw`(?:#|n[oº°]\b\.?|number|book|bk\b\.?|v(?:ol)?\b\.?|volume|part|libro|tomo|band|tome)`;
const NAME_AND_NUMBER = new RegExp(
  String.raw`^(.+?)(?:\s*;\s*${LABEL}?|[\s,:]+${LABEL}|,(?=\s*[\d.]+$))\s*(\d[\d.\s,&–-]*|[a-z]+)\.?$`,
  'i',
);
const TITLE_AND_VOLUME =
  /^([^:;(]{1,100}?)[\s,.:;(—-]+(?:#|vol(?:ume)?\b\.?|tomo?e?\b|band\b)\s*(\d+|[ivx]+|one|two|three)\b/i;
const BRACKETS = /\(([^()]{1,200})\)\s*$/;
/** Brackets may name several series: "(Discworld, #4; Death, #1)". */
const NEXT_SERIES = /(?<=#[\d.-]+)\s*[;,]\s*(?=\D)/;

function readNumber(text: string): number | null {
  if (/\d\s*[,&–-]\s*\d/.test(text)) return null;
  const digits = /\d+(?:\.\d+)?/.exec(text)?.[0];
  const spoken = tokensOf(`volume ${text.replace(/^v\./i, '')}`).find(isNumber)?.sense;
  return (digits ?? spoken) ? Number(digits ?? spoken) : null;
}

function readPlace(text: string): SeriesPlace | undefined {
  const [, name, numbering = ''] = NAME_AND_NUMBER.exec(text.trim()) ?? [];
  const number = name ? readNumber(numbering) : null;
  return name && (number !== null || /\d/.test(numbering)) ? { name, number } : undefined;
}

function impliedPlace(title: string): SeriesPlace[] {
  const [, name, numbering = ''] = TITLE_AND_VOLUME.exec(title) ?? [];
  const number = name ? readNumber(numbering) : null;
  return name && number !== null ? [{ name, number, isImplied: true }] : [];
}

/** The title without the brackets in which shops and Goodreads name its series. */
export function withoutBrackets(title: string): string {
  return title.replace(BRACKETS, '').trim() || title;
}

/** From the series field, where a number may follow the name, or from the title's brackets. */
export function seriesPlaces(title: {
  title: string;
  series: string | null;
  seriesNumber: string | null;
}): SeriesPlace[] {
  const { series, seriesNumber } = title;
  const brackets = BRACKETS.exec(title.title)?.[1]?.split(NEXT_SERIES) ?? [];
  const inTitle = brackets.flatMap((text) => readPlace(text) ?? []);
  if (!series) return inTitle.length > 0 ? inTitle : impliedPlace(title.title);
  const place = readPlace(series.slice(0, 300)) ?? { name: series, number: null };
  const number = (seriesNumber ? readNumber(seriesNumber) : null) ?? place.number;
  return [{ name: place.name, number: number ?? inTitle[0]?.number ?? null }, ...inTitle];
}
