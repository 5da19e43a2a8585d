import { portable, portableDefault, quoted } from './shape';
import type { ColumnShape, SchemaShape, TableShape } from './shape';

interface SnapshotColumn {
  name: string;
  type: string;
  primaryKey: boolean;
  notNull: boolean;
  autoincrement?: boolean;
  default?: string | number | boolean;
  generated?: unknown;
}

interface SnapshotKey {
  columnsFrom: string[];
  tableTo: string;
  columnsTo: string[];
  onUpdate?: string;
  onDelete?: string;
}

interface SnapshotTable {
  name: string;
  columns: Record<string, SnapshotColumn>;
  indexes: Record<string, { name: string; columns: string[]; isUnique: boolean; where?: string }>;
  foreignKeys: Record<string, SnapshotKey>;
  compositePrimaryKeys: Record<string, { columns: string[] }>;
  checkConstraints: Record<string, { name: string; value: string }>;
}

/** The schema after a migration, as drizzle-kit writes it to `meta`. */
export interface Snapshot {
  tables: Record<string, SnapshotTable>;
  views?: Record<string, unknown>;
  /** What that migration renamed, from quoted name to quoted name. */
  _meta?: { tables: Record<string, string>; columns: Record<string, string> };
}

export interface Renames {
  tables: { from: string; to: string }[];
  /** `table` is the table's new name. */
  columns: { table: string; from: string; to: string }[];
}

/** What one migration does to the schema. */
export interface Change {
  before: SchemaShape;
  after: SchemaShape;
  renames: Renames;
}

function columnShape(table: string, column: SnapshotColumn): ColumnShape {
  if (column.generated || !['text', 'integer'].includes(column.type)) {
    throw new Error(
      `${table}.${column.name} would not mean the same on both engines. ` +
        'Make it a plain text or integer column.',
    );
  }
  return {
    type: column.type,
    isRequired: column.notNull,
    default: column.default === undefined ? undefined : portableDefault(column.default),
    isAutoIncrement: column.autoincrement ?? false,
  };
}

function primaryKeyOf(table: SnapshotTable): string[] {
  const [composite] = Object.values(table.compositePrimaryKeys);
  if (composite) return composite.columns;
  const single = Object.values(table.columns).find((column) => column.primaryKey);
  if (single) return [single.name];
  throw new Error(`${table.name} has no primary key, by which backups read it. Give it one.`);
}

function tableShape(table: SnapshotTable): TableShape {
  const columns = Object.values(table.columns);
  return {
    columns: Object.fromEntries(columns.map((each) => [each.name, columnShape(table.name, each)])),
    primaryKey: primaryKeyOf(table),
    references: Object.values(table.foreignKeys).map((key) => ({
      columns: key.columnsFrom,
      target: key.tableTo,
      targetColumns: key.columnsTo,
      onUpdate: key.onUpdate ?? 'no action',
      onDelete: key.onDelete ?? 'no action',
    })),
    indexes: Object.values(table.indexes).map(({ name, isUnique, columns: terms, where }) => ({
      name,
      isUnique,
      terms: terms.map((term) => (term in table.columns ? quoted(term) : portable(term))),
      where: where && portable(where),
    })),
    checks: Object.values(table.checkConstraints).map(({ name, value }) => ({
      name,
      condition: portable(value),
    })),
  };
}

export function shapeOf({ tables, views = {} }: Snapshot): SchemaShape {
  const [view] = Object.keys(views);
  if (view) throw new Error(`The view ${view} can have no PostgreSQL twin. Make it a query.`);
  return Object.fromEntries(Object.values(tables).map((table) => [table.name, tableShape(table)]));
}

function namesIn(path: string): string[] {
  return path.replaceAll('"', '').split('.');
}

function renamesIn({ _meta }: Snapshot): Renames {
  const tables = Object.entries(_meta?.tables ?? {}).map(([from, to]) => ({
    from: namesIn(from).join(),
    to: namesIn(to).join(),
  }));
  const columns = Object.entries(_meta?.columns ?? {}).map(([oldPath, newPath]) => {
    const [, from = ''] = namesIn(oldPath);
    const [table = '', to = ''] = namesIn(newPath);
    return { table, from, to };
  });
  return { tables, columns };
}

export function changeBetween(previous: Snapshot, next: Snapshot): Change {
  return { before: shapeOf(previous), after: shapeOf(next), renames: renamesIn(next) };
}

/** A table's columns before the change, all under their new names. Undefined for a new table. */
export function formerColumns(
  { before, renames }: Change,
  table: string,
): Record<string, ColumnShape> | undefined {
  const former = before[renames.tables.find(({ to }) => to === table)?.from ?? table];
  if (!former) return undefined;
  const entries = Object.entries(former.columns).map(([name, column]) => {
    const rename = renames.columns.find((each) => each.table === table && each.from === name);
    return [rename?.to ?? name, column];
  });
  return Object.fromEntries(entries);
}
