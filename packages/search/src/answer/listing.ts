import {
  findOne,
  type Candidate,
  type EngineQuery,
  type Found,
  type SearchEngine,
} from '../engine';
import type { Matches } from '../interpreting/matches';
import { hasFilters } from '../request';
import { allOf, type TermQuery } from '../text/term-query';

/** What the reader narrowed the matches by, and how they want them sorted. */
export type Narrowing = Pick<EngineQuery, 'terms' | 'filters' | 'sort'>;

type Section = Candidate[] | EngineQuery;

function isNarrowed({ terms, filters }: Narrowing): boolean {
  return terms !== undefined || hasFilters(filters);
}

/** The matches under some filters, a page at a time. */
export class Listing {
  private readonly ids: string[];
  private passing: Promise<Matches['ranked']> | undefined;

  constructor(
    private readonly engine: SearchEngine,
    private readonly matches: Matches,
    private readonly narrowing: Narrowing,
  ) {
    this.ids = matches.ranked.map(({ candidate }) => candidate.id);
  }

  async count(facets: boolean): Promise<Pick<Found, 'total' | 'facets'>> {
    if (this.isAllRanked() && !facets) return { total: (await this.ranked()).length, facets: null };
    return findOne(this.engine, { ...this.whole(), sort: 'relevance', facets });
  }

  async page(offset: number, limit: number): Promise<Candidate[]> {
    const page: Candidate[] = [];
    let skip = offset;
    for (const section of limit > 0 ? await this.sections() : []) {
      const wanted = limit - page.length;
      if (wanted === 0) break;
      const { hits, total } = Array.isArray(section)
        ? { hits: section.slice(skip, skip + wanted), total: section.length }
        : await findOne(this.engine, { ...section, offset: skip, limit: wanted });
      page.push(...hits);
      skip = Math.max(0, skip - total);
    }
    return page;
  }

  /** Those of the matches that also have these terms. */
  async having(terms: TermQuery, limit: number): Promise<Candidate[]> {
    return (await findOne(this.engine, { ...this.whole(terms), limit })).hits;
  }

  private isAllRanked(): boolean {
    return this.matches.words.length === 0 && this.matches.terms.length === 0;
  }

  private among(terms: TermQuery[]): EngineQuery {
    const { narrowing } = this;
    return {
      ...narrowing,
      words: [],
      terms: allOf([...terms, narrowing.terms]),
      offset: 0,
      limit: 0,
    };
  }

  private whole(...required: TermQuery[]): EngineQuery {
    const { words, terms } = this.matches;
    const others = { or: [...terms, { ids: this.ids }] };
    return words.length > 0
      ? { ...this.among(required), words, orTerms: others }
      : this.among([others, ...required]);
  }

  private ranked(): Promise<Matches['ranked']> {
    const { ids, matches, narrowing } = this;
    if (ids.length === 0 || !isNarrowed(narrowing)) return Promise.resolve(matches.ranked);
    this.passing ??= findOne(this.engine, { ...this.among([{ ids }]), limit: ids.length }).then(
      ({ hits }) => {
        const passed = new Set(hits.map(({ id }) => id));
        return matches.ranked.filter(({ candidate }) => passed.has(candidate.id));
      },
    );
    return this.passing;
  }

  private async sections(): Promise<Section[]> {
    if (this.narrowing.sort !== 'relevance') return [this.whole()];
    const ranked = [...(await this.ranked())];
    const takeUpTo = (most: number): Candidate[] => {
      const end = ranked.findIndex(({ cost }) => cost > most);
      return ranked.splice(0, end < 0 ? ranked.length : end).map(({ candidate }) => candidate);
    };
    const listed: TermQuery[] = [{ ids: this.ids }];
    const sections: Section[] = [];
    for (const { terms, cost } of this.matches.tiers) {
      sections.push(takeUpTo(cost), this.among([terms, { not: { or: [...listed] } }]));
      listed.push(terms);
    }
    sections.push(takeUpTo(Infinity));
    return this.isAllRanked() ? sections : [...sections, this.whole({ not: { or: listed } })];
  }
}
