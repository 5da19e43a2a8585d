import { cpSync, mkdtempSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type * as DrizzleKit from 'drizzle-kit/api';
import { finishMigrations, snapshotAfter } from '../../generate/finish';
import { shapeOf, type Snapshot } from '../../generate/snapshot';
import { SHIPPED_MIGRATIONS } from '../../migrate';

// Through Vitest's own loader, its three megabytes take several times as long.
export const drizzleKit: typeof DrizzleKit = createRequire(import.meta.url)('drizzle-kit/api');

export const FIRST_FORMAT = '0000_initial';
const BREAKPOINT = '--> statement-breakpoint\n';

type Tables = Snapshot['tables'];

/** drizzle-kit asks at a terminal what was renamed, so a test gives the answer this way. */
interface Rename {
  table: string;
  column?: string;
  to: string;
}

function renamed(snapshot: Snapshot, { table, column, to }: Rename): Snapshot {
  const rename = (value: unknown, from: string) =>
    JSON.parse(JSON.stringify(value).replace(new RegExp(`(?<=")${from}(?=\\\\?")`, 'g'), to));
  if (!column) return rename(snapshot, table);
  const changed = rename(snapshot.tables[table], column);
  return { ...snapshot, tables: { ...snapshot.tables, [table]: changed } };
}

/**
 * The migrations of an imagined release: the first format, and then whatever drizzle-kit and
 * `npm run generate` make of a test's changes. Real migrations that come later play no part.
 */
export class LaterRelease {
  readonly folder = mkdtempSync(join(tmpdir(), 'carrel-migrations-'));
  private snapshot = snapshotAfter(FIRST_FORMAT, SHIPPED_MIGRATIONS);
  private count = 0;

  constructor() {
    const files = ['sqlite/meta/0000_snapshot.json', `sqlite/${FIRST_FORMAT}.sql`];
    for (const file of [...files, `postgres/${FIRST_FORMAT}.sql`]) {
      cpSync(join(SHIPPED_MIGRATIONS, file), join(this.folder, file));
    }
  }

  get schema() {
    return shapeOf(this.snapshot);
  }

  /** Adds tables that are written in Drizzle. */
  async create(name: string, tables: Record<string, unknown>): Promise<void> {
    const added = await drizzleKit.generateSQLiteDrizzleJson(tables, undefined, 'snake_case');
    await this.change(name, (all) => void Object.assign(all, added.tables));
  }

  async change(name: string, edit: (tables: Tables) => void, rename?: Rename): Promise<void> {
    const before = rename ? renamed(this.snapshot, rename) : this.snapshot;
    const after = { ...structuredClone(before), _meta: { tables: {}, columns: {} } };
    edit(after.tables);
    const statements = await drizzleKit.generateSQLiteMigration(before as never, after as never);
    if (rename?.column) {
      const { table, column, to } = rename;
      after._meta.columns = { [`"${table}"."${column}"`]: `"${table}"."${to}"` };
      // drizzle-kit writes this only when it does not rebuild the table.
      if (!statements.join().includes(`__new_${table}`))
        statements.unshift(`ALTER TABLE \`${table}\` RENAME COLUMN "${column}" TO "${to}";`);
    } else if (rename) {
      after._meta.tables = { [`"${rename.table}"`]: `"${rename.to}"` };
      statements.unshift(`ALTER TABLE \`${rename.table}\` RENAME TO \`${rename.to}\`;`);
    }
    this.snapshot = after;
    this.custom(name, statements.join(BREAKPOINT));
  }

  /** A migration written by hand, and perhaps its twin. Answers as `npm run generate` does. */
  custom(name: string, sqlite: string, postgres?: string): string[] {
    const number = String(++this.count).padStart(4, '0');
    const write = (file: string, text: string) => writeFileSync(join(this.folder, file), text);
    write(`sqlite/meta/${number}_snapshot.json`, JSON.stringify(this.snapshot));
    write(`sqlite/${number}_${name}.sql`, sqlite);
    this.snapshot = { ...this.snapshot, _meta: { tables: {}, columns: {} } };
    if (postgres) write(`postgres/${number}_${name}.sql`, postgres);
    return finishMigrations(this.folder);
  }
}
