const QUOTED_OR_PLACEHOLDER = /'[^']*'|"[^"]*"|\?/g;
const CONFLICT_TARGET = /on conflict \([^)]*\)/g;
const TABLE_PREFIX = /"[^"]+"\./g;

/** Turns a query as Drizzle writes it for SQLite into the same query for PostgreSQL. */
export function toPostgresQuery(sql: string): string {
  let count = 0;
  return sql
    .replace(QUOTED_OR_PLACEHOLDER, (token) => (token === '?' ? `$${++count}` : token))
    .replace(CONFLICT_TARGET, (target) => target.replace(TABLE_PREFIX, ''));
}
