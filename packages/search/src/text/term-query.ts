/**
 * A term is a word marked with a letter for its field or kind, and only ever matches exactly.
 * An empty `and` matches every title, and an empty `or` none.
 */
export type TermQuery =
  | string
  | { and: TermQuery[] }
  | { or: TermQuery[] }
  | { not: TermQuery }
  | { ids: string[] }
  | { facet: 'format' | 'language'; values: string[] };

export function allOf(parts: (TermQuery | undefined)[]): TermQuery | undefined {
  const and = parts.filter((part) => part !== undefined);
  return and.length > 0 ? { and } : undefined;
}

export function anyOf(parts: (TermQuery | undefined)[]): TermQuery | undefined {
  const or = parts.filter((part) => part !== undefined);
  return or.length > 0 ? { or } : undefined;
}

export function matchesNothing(query: TermQuery | undefined): boolean {
  return typeof query === 'object' && 'or' in query && query.or.length === 0;
}
