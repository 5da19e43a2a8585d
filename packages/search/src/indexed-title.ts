import { foldedWords, publicationYear, type TitleDetails } from '@carrel/domain';
import type { Facet, SearchField } from './request';
import { truncate } from './text/words';

/** The part of a title that lending changes. It is updated without indexing any text again. */
export interface Holdings {
  id: string;
  /** One entry for each branch and format in which the library has the title. */
  stock: { branchId: string; format: string; available: boolean }[];
  /** How often the title has been lent. */
  popularity: number;
}

export interface IndexedTitle
  extends Holdings, Omit<TitleDetails, 'edition' | 'pages' | 'summary'> {
  barcodes: string[];
  callNumbers: string[];
}

const LEADING_ARTICLE = /^(?:the|an|a) /;
export const ANY = '*';

function present(...values: (string | null)[]): string[] {
  return [...new Set(values)].filter((value): value is string => Boolean(value));
}

export function fieldTexts(title: IndexedTitle): Record<SearchField, string[]> {
  return {
    title: present(title.title, ...title.alternateTitles),
    author: present(...title.authors, ...title.alternateAuthors),
    series: present(title.series),
    subject: present(...title.subjects, title.category),
    tag: present(...title.tags),
    publisher: present(title.publisher),
  };
}

export const HOLDINGS_FACETS = ['format', 'branch', 'availability'] as const;
type HoldingsFacet = (typeof HOLDINGS_FACETS)[number];

export function holdingsFacets({ stock }: Holdings): Record<HoldingsFacet, string[]> {
  return {
    format: present(...stock.map((entry) => entry.format)),
    branch: present(...stock.map((entry) => entry.branchId)),
    availability: [stock.some((entry) => entry.available) ? 'available' : 'unavailable'],
  };
}

export function catalogFacets(
  title: IndexedTitle,
): Record<Exclude<Facet, HoldingsFacet>, string[]> {
  const year = publicationYear(title.publicationDate);
  return {
    language: present(title.language),
    category: present(title.category),
    subject: present(...title.subjects),
    tag: present(...title.tags),
    decade: year === null ? [] : [String(Math.floor(year / 10) * 10)],
  };
}

export function shelfName(branchId: string, format: string): string {
  return `${branchId}/${format}`;
}

/** Where a copy is free, so that "available", "DVD" and "East branch" mean one and the same copy. */
export function freeShelves({ stock }: Holdings): string[] {
  const free = stock.filter((entry) => entry.available);
  return present(
    ...free.flatMap(({ branchId, format }) => [
      shelfName(branchId, format),
      shelfName(branchId, ANY),
      shelfName(ANY, format),
      shelfName(ANY, ANY),
    ]),
  );
}

/** The publication date as a number that sorts: 19840608. */
export function sortableDate({ publicationDate }: IndexedTitle): number | null {
  const parts = /^(-?\d+)(?:-(\d\d))?(?:-(\d\d))?/.exec(publicationDate ?? '');
  if (!parts) return null;
  return Number(parts[1]) * 10_000 + Number(parts[2] ?? 0) * 100 + Number(parts[3] ?? 0);
}

/** The title as it is filed: without a leading English article, and with numbers in order. */
export function filingTitle({ title }: IndexedTitle): string {
  const filed = foldedWords(title)
    .join(' ')
    .replace(LEADING_ARTICLE, '')
    .replace(/\d+/g, (digits) => digits.padStart(6, '0'));
  return truncate(filed, 100);
}
