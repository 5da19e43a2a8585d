import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { readMigrations, type Migration } from '../migrate';
import { mendSqlite } from './mend-sqlite';
import { postgresStatements } from './postgres-twin';
import { outsideStrings } from './shape';
import { changeBetween, type Change, type Snapshot } from './snapshot';

const STRING_OR_COMMENT = /'[^']*'|--.*/g;
const CHANGES_ROWS = /^(insert|update|delete|with)\b(?! INTO `__new_)/i;

export function snapshotAfter(migration: string, folder: string): Snapshot {
  const [number] = migration.split('_');
  return JSON.parse(readFileSync(join(folder, 'sqlite/meta', `${number}_snapshot.json`), 'utf8'));
}

function withoutComments(sql: string): string {
  return sql.replace(STRING_OR_COMMENT, (token) => (token.startsWith("'") ? token : '')).trim();
}

/** Only to tell what kind each is: their strings are emptied. */
function statementsIn(sql: string): string[] {
  const bare = withoutComments(sql).replace(/'[^']*'/g, "''");
  return bare.split(';').flatMap((statement) => statement.trim() || []);
}

function twinOf({ name, sql }: Migration, change: Change): string {
  const statements = statementsIn(sql);
  const alterations = postgresStatements(change);
  if (alterations.length === 0 && statements.every((each) => CHANGES_ROWS.test(each))) {
    return outsideStrings(withoutComments(sql), (part) => part.replaceAll('`', '"'));
  }
  if (alterations.length === 0) {
    throw new Error(
      `${name} does more than change rows, and the Drizzle schema does not say what. ` +
        `Write postgres/${name}.sql by hand.`,
    );
  }
  if (statements.some((each) => CHANGES_ROWS.test(each))) {
    throw new Error(
      `${name} changes rows as well as tables. Move that to a migration of its own: ` +
        'npm run generate -w packages/db -- --custom',
    );
  }
  return alterations.join('\n');
}

/**
 * Finishes each SQLite migration that has no PostgreSQL twin yet: mends it and writes the twin.
 * Answers with what it did, for whoever runs it.
 */
export function finishMigrations(folder: string): string[] {
  const report: string[] = [];
  let previous: Snapshot = { tables: {} };
  for (const { name, sql } of readMigrations('sqlite', folder)) {
    const snapshot = snapshotAfter(name, folder);
    const change = changeBetween(previous, snapshot);
    previous = snapshot;
    const twinFile = join(folder, 'postgres', `${name}.sql`);
    if (existsSync(twinFile)) continue;
    if (statementsIn(sql).length === 0) {
      report.push(`Fill in sqlite/${name}.sql, and run this again for its twin.`);
      continue;
    }
    const twin = twinOf({ name, sql }, change);
    writeFileSync(join(folder, 'sqlite', `${name}.sql`), mendSqlite(sql, change));
    writeFileSync(twinFile, `${twin}\n`);
    report.push(`Wrote postgres/${name}.sql.`);
  }
  return report;
}
