// The steps around a rebuild follow https://sqlite.org/lang_altertable.html, section "Making Other
// Kinds Of Table Schema Changes". drizzle-kit writes only the middle ones.
import type { Driver } from '../database';

const BREAKPOINT = '--> statement-breakpoint';
const REBUILD_END = /ALTER TABLE [`"]__new_(\w+)[`"] RENAME TO/;
// SQLite takes any trigger as it comes, but reads them all through when a column is renamed.
const VERIFY_TRIGGERS = `create table __probe (a);
  alter table __probe rename column a to b;
  drop table __probe`;

/**
 * Dropping a table would delete its rows' children, or be refused for them. The pragma does nothing
 * inside a transaction, so the work must begin its own.
 */
export async function withoutForeignKeys(driver: Driver, work: () => Promise<void>): Promise<void> {
  await driver.script('pragma foreign_keys = off');
  try {
    await work();
  } finally {
    await driver.script('pragma foreign_keys = on');
  }
}

export async function verifyForeignKeys(driver: Driver): Promise<void> {
  const query = 'select "table", parent from pragma_foreign_key_check limit 1';
  const [[table, parent] = []] = await driver.write(query, []);
  if (table) throw new Error(`a row of ${table} refers to one that is not in ${parent}`);
}

/** Inside a transaction, which puts them back if the work fails. */
export async function withoutTriggers(driver: Driver, work: () => Promise<void>): Promise<void> {
  const query = `select name, sql from sqlite_schema where type = 'trigger' order by rowid`;
  const triggers = await driver.write(query, []);
  for (const [name] of triggers) await driver.script(`drop trigger "${name}"`);
  await work();
  for (const [, sql] of triggers) await driver.script(String(sql));
  if (triggers.length > 0) await driver.script(VERIFY_TRIGGERS);
}

/** Left to itself, the new table would count on from its last row, and reuse deleted rows' keys. */
async function handOverCounter(driver: Driver, table: string): Promise<void> {
  const query = `select 1 from sqlite_schema where name = ? and sql like '%autoincrement%'`;
  const copy = `__new_${table}`;
  if ((await driver.write(query, [copy])).length === 0) return;
  await driver.write(
    `update sqlite_sequence set seq = (select max(seq) from sqlite_sequence where name in (?, ?))
     where name = ?`,
    [table, copy, copy],
  );
}

/** Runs a migration as drizzle-kit writes it, and keeps what its rebuilding of a table would lose. */
export async function runSqliteMigration(driver: Driver, sql: string): Promise<void> {
  const statements = sql.split(BREAKPOINT);
  for (let next = statements.shift(); next !== undefined; next = statements.shift()) {
    const rebuilt = REBUILD_END.exec(statements[0] ?? '')?.[1];
    if (!rebuilt) {
      await driver.script(next);
      continue;
    }
    const dropAndRename = `${next}${statements.shift()}`;
    await handOverCounter(driver, rebuilt);
    // A table's triggers are dropped with it, and another's that mention it forbid the renaming.
    await withoutTriggers(driver, async () => driver.script(dropAndRename));
  }
}
