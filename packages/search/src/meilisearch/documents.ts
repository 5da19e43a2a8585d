import { setImmediate as nextTurn } from 'node:timers/promises';
import { publicationYear } from '@carrel/domain';
import type { Settings } from 'meilisearch';
import { toCandidate, type Candidate } from '../engine';
import {
  catalogFacets,
  filingTitle,
  freeShelves,
  holdingsFacets,
  sortableDate,
  type Holdings,
  type IndexedTitle,
} from '../indexed-title';
import { meaningTerms } from '../meaning/meaning-terms';
import { FACETS, MAX_FACET_VALUES } from '../request';
import { FIELD_LETTERS, fieldWords, identifierTerms } from '../text/terms';
import { mainTitleKey, surname, titleKeys } from '../text/title-keys';
import { isUnspaced, searchWords, truncate } from '../text/words';

export const WORD_ATTRIBUTES = ['titleWords', 'authorWords', 'topicWords'];
/** Every write rebuilds the server's word list, at a cost that grows with the keys' length. */
export const LONGEST_KEY = 20;
/** A word that every title has. Meilisearch will not merge a search with words and one without. */
export const EVERY_TITLE = { attribute: 'every', word: '0' };
const PER_TURN = 25;

export interface StoredCandidate {
  /** JSON in a string, which Meilisearch hands back without taking it apart. */
  candidate: string;
}

const BY_EQUALITY = { facetSearch: false, filter: { equality: true, comparison: false } };
const BY_RANGE = { facetSearch: false, filter: { equality: true, comparison: true } };

export const SETTINGS: Settings = {
  searchableAttributes: [...WORD_ATTRIBUTES, 'keys', EVERY_TITLE.attribute],
  displayedAttributes: ['candidate'],
  filterableAttributes: [
    { attributePatterns: ['id', 'terms', 'free', ...FACETS], features: BY_EQUALITY },
    { attributePatterns: ['year'], features: BY_RANGE },
  ],
  sortableAttributes: ['date', 'filingTitle', 'popularity'],
  rankingRules: ['sort', 'typo', 'attribute', 'popularity:desc', 'keyLength:asc'],
  typoTolerance: { minWordSizeForTypos: { oneTypo: 4, twoTypos: 7 }, disableOnNumbers: true },
  proximityPrecision: 'byAttribute',
  facetSearch: false,
  faceting: { maxValuesPerFacet: MAX_FACET_VALUES, sortFacetValuesBy: { '*': 'count' } },
  pagination: { maxTotalHits: 100_000_000 },
};

/**
 * The title as one long word, alone and followed by a surname. Meilisearch forgives no typo in a
 * short word or in its first letter, but forgives two anywhere in a long one.
 */
function keysOf({ titles, authors }: Candidate): string[] {
  const main = mainTitleKey(titles[0] ?? '');
  const keys = [
    ...titleKeys(titles).map(({ key }) => key),
    ...authors.slice(0, 1).map((author) => main + surname(author)),
  ];
  return [
    ...new Set(keys.filter((key) => !isUnspaced(key)).map((key) => truncate(key, LONGEST_KEY + 2))),
  ];
}

/**
 * Meilisearch reads 77 as "7 7" and back. Written as a 9 and then each digit in octal, a number
 * cannot be split or joined, and can still be left unfinished.
 */
export function spell(words: string[]): string {
  const inOctal = (digit: string): string => Number(digit).toString(8).padStart(2, '0');
  return words
    .map((word) => (/^\d+$/.test(word) ? `9${word.replace(/\d/g, inOctal)}` : word))
    .join(' ');
}

/** Meilisearch splits a word in two but not in three, so "De la Croix" is also kept in one piece. */
function joinedNames(author: string): string[] {
  const runs =
    searchWords(author)
      .join(' ')
      .match(/\b(?:[a-z]{2,3} ){2,}[a-z]+/g) ?? [];
  return runs.map((run) => run.replaceAll(' ', ''));
}

export function holdingsDocument(holdings: Holdings): object {
  const { id, popularity } = holdings;
  return { id, popularity, free: freeShelves(holdings), ...holdingsFacets(holdings) };
}

/** Words are folded and spaced here, so that nothing depends on how the server was built. */
export function titleDocument(title: IndexedTitle): object {
  const fields = fieldWords(title);
  const [titleWords, authorWords, ...topics] = fields.map(([, words]) => spell(words));
  const terms = fields.flatMap(([field, words]) =>
    words.map((word) => FIELD_LETTERS[field] + word),
  );
  const candidate = toCandidate(title);
  return {
    ...holdingsDocument(title),
    ...catalogFacets(title),
    candidate: JSON.stringify(candidate),
    titleWords,
    authorWords: [authorWords, ...candidate.authors.flatMap(joinedNames)].join(' '),
    topicWords: topics.join(' '),
    keys: keysOf(candidate),
    [EVERY_TITLE.attribute]: EVERY_TITLE.word,
    keyLength: mainTitleKey(title.title).length,
    terms: [...new Set(terms), ...meaningTerms(candidate), ...identifierTerms(title)],
    year: publicationYear(title.publicationDate) ?? undefined,
    date: sortableDate(title) ?? undefined,
    filingTitle: filingTitle(title),
  };
}

/** Gives way between small slices, as this runs on the thread that serves checkouts. */
export async function toNdjson<Item>(
  items: Item[],
  toDocument: (item: Item) => object,
): Promise<string> {
  const lines = [];
  for (const item of items) {
    if (lines.push(JSON.stringify(toDocument(item))) % PER_TURN === 0) await nextTurn();
  }
  return lines.join('\n');
}
