export interface ColumnShape {
  /** As SQLite names it: `text` or `integer`. */
  type: string;
  isRequired: boolean;
  /** An SQL expression. */
  default: string | undefined;
  isAutoIncrement: boolean;
}

export interface ReferenceShape {
  columns: string[];
  target: string;
  targetColumns: string[];
  onUpdate: string;
  onDelete: string;
}

export interface IndexShape {
  name: string;
  isUnique: boolean;
  /** SQL expressions, each perhaps followed by its direction. */
  terms: string[];
  where: string | undefined;
}

export interface TableShape {
  columns: Record<string, ColumnShape>;
  primaryKey: string[];
  references: ReferenceShape[];
  indexes: IndexShape[];
  checks: { name: string; condition: string }[];
}

/** A schema's tables by name, in terms that hold on both engines. */
export type SchemaShape = Record<string, TableShape>;

const STRING_OR_REST = /'[^']*'|[^']+/g;

export function quoted(...names: string[]): string {
  return names.map((name) => `"${name}"`).join(', ');
}

/** Changes SQL everywhere but inside its strings. */
export function outsideStrings(sql: string, change: (part: string) => string): string {
  return sql.replace(STRING_OR_REST, (part) => (part.startsWith("'") ? part : change(part)));
}

/** An expression of SQLite's over one table's columns, as both engines read it. */
export function portable(expression: string): string {
  return outsideStrings(expression, (part) => part.replaceAll('`', '"').replace(/"\w+"\./g, ''));
}

/** Flags are stored as integers, for which PostgreSQL does not take `true` and `false`. */
export function portableDefault(value: string | number | boolean): string {
  return String(value)
    .replace(/^true$/, '1')
    .replace(/^false$/, '0');
}

export function isColumn(term: string): boolean {
  return /^"\w+"$/.test(term);
}

/** An index's term as its expression and its direction, which is empty when it ascends. */
export function splitTerm(term: string): [expression: string, direction: string] {
  return [term.replace(/\s+(asc|desc)$/i, ''), /\sdesc$/i.test(term) ? ' DESC' : ''];
}
