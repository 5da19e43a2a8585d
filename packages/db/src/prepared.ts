import { eq, getTableColumns, sql, type Placeholder } from 'drizzle-orm';
import type { SQLiteColumn, SQLiteTable } from 'drizzle-orm/sqlite-core';
import { executorOf, type Db } from './database';

/** Builds a query once for each connection. Building costs more than running a small query. */
export function prepared<Query>(build: (db: Db) => Query): (db: Db) => Query {
  const built = new WeakMap<Db, Query>();
  return (db) => {
    let query = built.get(db);
    if (query === undefined) built.set(db, (query = build(db)));
    return query;
  };
}

/** A named blank in a prepared query. */
export function blank(name: string): Placeholder {
  return sql.placeholder(name);
}

function blanksFor(fields: string[]): Record<string, Placeholder> {
  return Object.fromEntries(fields.map((field) => [field, blank(field)]));
}

/** A prepared insert of one whole row. */
export function inserter<Table extends SQLiteTable>(
  table: Table,
  onConflict: 'fail' | 'skip' = 'fail',
): (db: Db, row: Table['$inferSelect']) => Promise<void> {
  const columns = Object.entries(getTableColumns(table));
  const statement = prepared((db) => {
    const insert = db.insert<SQLiteTable>(table).values(blanksFor(columns.map(([name]) => name)));
    return (onConflict === 'skip' ? insert.onConflictDoNothing() : insert).toSQL().sql;
  });
  // Drizzle takes longer to fill in a row's blanks than SQLite takes to store it.
  return async (db, row) => {
    const values = columns.map(([name, column]) => column.mapToDriverValue(row[name]));
    await executorOf(db)(statement(db), values);
  };
}

const ROWS_AT_ONCE = 250;

/** Inserts whole rows in their order, many to a statement, without Drizzle's cost for each value. */
export async function insertRows<Table extends SQLiteTable>(
  db: Db,
  table: Table,
  rows: Table['$inferSelect'][],
): Promise<void> {
  const columns = Object.entries(getTableColumns(table));
  const insert = db.insert<SQLiteTable>(table).values(blanksFor(columns.map(([name]) => name)));
  const forOne = insert.toSQL().sql;
  const forAnother = `, (${columns.map(() => '?').join(', ')})`;
  for (let start = 0; start < rows.length; start += ROWS_AT_ONCE) {
    const some = rows.slice(start, start + ROWS_AT_ONCE);
    const values = some.flatMap((row) =>
      columns.map(([name, column]) => column.mapToDriverValue(row[name])),
    );
    await executorOf(db)(forOne + forAnother.repeat(some.length - 1), values);
  }
}

/**
 * Prepared updates that set only the given fields: an index over a column is rewritten whenever
 * the column is set, changed or not.
 */
export function updater<Table extends SQLiteTable & { id: SQLiteColumn }>(
  table: Table,
): (db: Db, id: string, fields: Partial<Table['$inferSelect']>) => Promise<void> {
  type Update = (db: Db) => { run(values: Record<string, unknown>): Promise<unknown> };
  const byFields = new Map<string, Update>();
  return async (db, id, fields) => {
    const names = Object.keys(fields);
    if (names.length === 0) return;
    const key = names.join();
    let query = byFields.get(key);
    if (!query) {
      query = prepared((on) =>
        on
          .update<SQLiteTable>(table)
          .set(blanksFor(names))
          .where(eq(table.id, blank('id')))
          .prepare(),
      );
      byFields.set(key, query);
    }
    await query(db).run({ ...fields, id });
  };
}
