// Emptying a schema's tables takes a third of the time of making and dropping them.
import { randomBytes } from 'node:crypto';
import type pg from 'pg';
import { openDatabase } from '../open';
import { administer, TEST_DATABASE_URL, urlOfSchema } from './administer';

export interface SpareSchema {
  name: string;
  /** As it was once migrated. */
  shape: string;
}

// The parts that a test could add or drop. Each has a new oid when it is made again.
const SHAPE = `with own as (select oid from pg_class where relnamespace = $1::regnamespace)
  select string_agg(part, ' ' order by part) as shape from (
    select oid::text from own
    union all select oid::text from pg_constraint where conrelid in (table own)
    union all select oid::text from pg_trigger where tgrelid in (table own)
    union all select concat(attrelid, attname, atttypid, attnotnull, atthasdef)
      from pg_attribute where attrelid in (table own) and attnum > 0
  ) as parts (part)`;
const TABLES = `select string_agg(format('%I.%I', schemaname, tablename), ', ') as tables
  from pg_tables where schemaname = $1 and tablename <> 'migrations'`;

const spares: SpareSchema[] = [];
const randomName = (): string => randomBytes(8).toString('hex');
const prefix = (): string => `spare_${process.env.TEST_RUN}_`;

async function shapeOf(client: pg.ClientBase, name: string): Promise<string> {
  return (await client.query(SHAPE, [name])).rows[0].shape;
}

/** It has this version's tables, and no rows. */
export async function takeSchema(): Promise<SpareSchema> {
  const spare = spares.pop();
  if (spare) return spare;
  const name = prefix() + randomName();
  return administer(async (client) => {
    await client.query(`create schema ${name}`);
    await (await openDatabase({ url: urlOfSchema(name) })).close();
    return { name, shape: await shapeOf(client, name) };
  });
}

export function giveBackSchema(spare: SpareSchema): Promise<void> {
  return administer(async (client) => {
    if ((await shapeOf(client, spare.name)) !== spare.shape) return;
    const { tables } = (await client.query(TABLES, [spare.name])).rows[0];
    await client.query(`truncate ${tables} restart identity`);
    spares.push(spare);
  });
}

async function dropSchemas(client: pg.ClientBase): Promise<void> {
  const ofThisRun = 'select nspname from pg_namespace where starts_with(nspname, $1)';
  for (const { nspname } of (await client.query(ofThisRun, [prefix()])).rows)
    await client.query(`drop schema ${nspname} cascade`);
}

/** Vitest's global set-up: names the run, and drops its schemas when it ends. */
export default function nameRun(): (() => Promise<void>) | undefined {
  if (!TEST_DATABASE_URL) return undefined;
  process.env.TEST_RUN = randomName();
  return () => administer(dropSchemas);
}
