// An auto-increment key counts past rows that were deleted, so its count is data of its own.
import type { Driver, Execute } from '../database';

const IDENTITIES = `
  select table_name, pg_get_serial_sequence(quote_ident(table_name), column_name)
  from information_schema.columns where table_schema = current_schema() and is_identity = 'YES'`;

async function toSqlite(postgres: Execute, sqlite: Execute): Promise<void> {
  for (const [table, sequence] of await postgres(IDENTITIES, [])) {
    const query = `select case when is_called then last_value else last_value - 1 end from ${sequence}`;
    const [[last] = []] = await postgres(query, []);
    await sqlite('delete from sqlite_sequence where name = ?', [table]);
    await sqlite('insert into sqlite_sequence values (?, cast(? as integer))', [table, last]);
  }
}

async function toPostgres(sqlite: Execute, postgres: Driver): Promise<void> {
  for (const [table, sequence] of await postgres.write(IDENTITIES, [])) {
    const [[last = 0] = []] = await sqlite('select seq from sqlite_sequence where name = ?', [
      table,
    ]);
    // Unlike `setval`, this is undone if the transaction fails.
    await postgres.script(`alter sequence ${sequence} restart ${Number(last) + 1}`);
  }
}

/** From one engine to the other, in the target's open transaction. */
export function copyCounters(source: Execute, target: Driver): Promise<void> {
  return target.engine === 'sqlite' ? toSqlite(source, target.write) : toPostgres(source, target);
}
