import type { Driver, Execute, Row } from '../database';
import { withoutTriggers } from '../sqlite/migrating';
import { copyCounters } from './counters';

const MAX_BATCH_ROWS = 500;
const MAX_BATCH_BYTES = 2_000_000;

export interface Table {
  name: string;
  columns: string[];
  key: string[];
}

type Fill = () => Promise<void>;

function quoted(names: string[]): string {
  return names.map((name) => `"${name}"`).join(', ');
}

function blanks(count: number): string {
  return `(${Array.from({ length: count }, () => '?').join(', ')})`;
}

/** Read from a SQLite database itself, so that data of any format is copied whole. */
export async function tablesOf(sqlite: Pick<Driver, 'read'>): Promise<Table[]> {
  const names = await sqlite.read(
    `select name from sqlite_schema
     where type = 'table' and name <> 'migrations' and name not like 'sqlite_%'`,
    [],
  );
  const tables: Table[] = [];
  for (const [name] of names) {
    const info = await sqlite.read('select name, pk from pragma_table_info(?) order by pk', [name]);
    const columns = info.map(([column]) => String(column));
    const key = info.filter(([, position]) => position !== 0).map(([column]) => String(column));
    tables.push({ name: String(name), columns, key });
  }
  return tables;
}

/** Starts small and follows the size of the rows: a table of covers must not fill the memory. */
function nextBatchSize(rows: Row[]): number {
  const bytes = rows.flat().reduce<number>((sum, cell) => sum + String(cell).length, 1);
  const fitting = Math.ceil((rows.length * MAX_BATCH_BYTES) / bytes);
  return Math.min(fitting, rows.length * 2, MAX_BATCH_ROWS);
}

async function copyTable(table: Table, read: Execute, write: Execute): Promise<void> {
  const { name, columns, key } = table;
  const insert = `insert into "${name}" (${quoted(columns)}) values `;
  let lastKey: unknown[] = [];
  let batchSize = 8;
  for (;;) {
    const after = lastKey.length > 0 ? `where (${quoted(key)}) > ${blanks(key.length)}` : '';
    const rows = await read(
      `select ${quoted(columns)} from "${name}" ${after} order by ${quoted(key)} limit ?`,
      [...lastKey, batchSize],
    );
    const last = rows.at(-1);
    if (!last) return;
    await write(insert + rows.map(() => blanks(columns.length)).join(', '), rows.flat());
    lastKey = key.map((column) => last[columns.indexOf(column)]);
    batchSize = nextBatchSize(rows);
  }
}

/** In the open transaction. A table that is left out must not refer to one of these. */
export async function truncate(postgres: Driver, tables: Table[]): Promise<void> {
  await postgres.script(`truncate ${quoted(tables.map(({ name }) => name))}`);
}

async function refillPostgres(target: Driver, tables: Table[], fill: Fill): Promise<void> {
  const setTriggers = (state: string): string =>
    tables.map(({ name }) => `alter table "${name}" ${state} trigger user`).join('; ');
  await truncate(target, tables);
  await target.script(`${setTriggers('disable')}; set constraints all deferred`);
  await fill();
  await target.script(`set constraints all immediate; ${setTriggers('enable')}`);
}

function refillSqlite(target: Driver, tables: Table[], fill: Fill): Promise<void> {
  return withoutTriggers(target, async () => {
    for (const { name } of tables) await target.script(`delete from "${name}"`);
    await fill();
  });
}

/**
 * Puts one consistent view of the source in place of the target's rows, in the target's open
 * transaction. Even a new target has the rows that its migrations put in. Its triggers stay quiet,
 * since what they would do is among the rows already.
 */
export function copyTables(tables: Table[], source: Driver, target: Driver): Promise<void> {
  const refill = target.engine === 'sqlite' ? refillSqlite : refillPostgres;
  return refill(target, tables, () =>
    source.snapshot(async (read) => {
      for (const table of tables) await copyTable(table, read, target.write);
      await copyCounters(read, target);
    }),
  );
}
