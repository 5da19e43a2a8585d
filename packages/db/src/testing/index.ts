import { randomUUID } from 'node:crypto';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { onTestFinished } from 'vitest';
import type { DatabaseLocation } from '../database';
import { openDatabase } from '../open';
import { administer, urlOfSchema } from './administer';
import { giveBackSchema, takeSchema } from './spare-schemas';

export { TEST_DATABASE_URL } from './administer';

let migratedSqlite: Buffer | undefined;

/** A folder that is removed when the test ends. */
export function temporaryFolder(): string {
  const folder = mkdtempSync(join(tmpdir(), 'carrel-'));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

/** The URL of an empty schema on the test server, dropped when the test ends. */
export async function temporaryPostgresUrl(): Promise<string> {
  const schema = `test_${randomUUID().replaceAll('-', '')}`;
  await administer((client) => client.query(`create schema ${schema}`));
  onTestFinished(async () => {
    await administer((client) => client.query(`drop schema ${schema} cascade`));
  });
  return urlOfSchema(schema);
}

/** An empty database on the engine under test. */
export async function temporaryDatabase(): Promise<DatabaseLocation> {
  if (process.env.TEST_ENGINE === 'postgres') return { url: await temporaryPostgresUrl() };
  return { file: join(temporaryFolder(), 'carrel.db') };
}

/** Like `temporaryDatabase`, with its tables made already, which saves each test the migrations. */
export async function migratedDatabase(): Promise<DatabaseLocation> {
  if (process.env.TEST_ENGINE === 'postgres') {
    const schema = await takeSchema();
    onTestFinished(() => giveBackSchema(schema));
    return { url: urlOfSchema(schema.name) };
  }
  const file = join(temporaryFolder(), 'carrel.db');
  if (migratedSqlite) {
    writeFileSync(file, migratedSqlite);
  } else {
    await (await openDatabase({ file })).close();
    migratedSqlite = readFileSync(file);
  }
  return { file };
}
