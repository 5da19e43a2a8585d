import type { Driver, Execute } from '../../database';
import { outsideStrings, splitTerm } from '../../generate/shape';
import type { SchemaShape, TableShape } from '../../generate/shape';
import { postgresSchema } from './postgres';
import { sqliteSchema } from './sqlite';

/** Writes an expression over a table so that two spellings of it come out alike. */
type Spell = (table: string, expression: string) => Promise<string>;

const TABLES = {
  sqlite: `select name from sqlite_schema where type = 'table' and name not glob 'sqlite_*'`,
  postgres: 'select tablename from pg_tables where schemaname = current_schema()',
};
const TRIGGERS = {
  sqlite: `select tbl_name || ' ' || name from sqlite_schema where type = 'trigger'`,
  postgres: `select relname || ' ' || tgname from pg_trigger join pg_class on pg_class.oid = tgrelid
    where relnamespace = current_schema()::regnamespace and not tgisinternal and tgenabled = 'O'`,
};

/** Their bodies are in a different language on each engine, so only their names can be compared. */
export async function triggerNames({ engine, read }: Driver): Promise<string[]> {
  const names = (await read(TRIGGERS[engine], [])).flat().map(String);
  return names.toSorted();
}

/** The schema that a database really has, from its own catalog. */
export async function schemaIn({ engine, read }: Driver): Promise<SchemaShape> {
  const names = (await read(TABLES[engine], [])).flat().map(String);
  const tables = names.filter((name) => name !== 'migrations');
  return engine === 'sqlite' ? sqliteSchema(read, tables) : postgresSchema(read, tables);
}

/** SQLite keeps an expression as it was written, but for its quotes and outer parentheses. */
async function spellPlainly(_table: string, expression: string): Promise<string> {
  const unquoted = outsideStrings(expression, (part) => part.replaceAll('"', ''));
  return unquoted.replace(/^\((.*)\)$/s, '$1');
}

/** PostgreSQL rewrites what it stores, so it is asked to rewrite the other side's as well. */
function spellAsPostgres(read: Execute): Spell {
  return async (table, expression) => {
    if (/^"?[a-z_]+"?$/.test(expression)) return spellPlainly(table, expression);
    const plan = `explain (verbose, format json) select ${expression} from "${table}"`;
    try {
      const [[[{ Plan }]]] = (await read(plan, [])) as [[[{ Plan: { Output: string[] } }]]];
      return Plan.Output.join();
    } catch {
      return `${expression}, which PostgreSQL cannot read`;
    }
  };
}

async function factsOfTable(table: string, shape: TableShape, spell: Spell): Promise<string[]> {
  const facts = [`table ${table}`, `primary key ${table} (${shape.primaryKey})`];
  for (const [name, column] of Object.entries(shape.columns)) {
    const path = `${table}.${name}`;
    facts.push(`column ${path} ${column.type}`);
    if (column.isRequired) facts.push(`not null ${path}`);
    if (column.isAutoIncrement) facts.push(`auto-increment ${path}`);
    if (column.default === undefined) continue;
    const value = await spell(table, column.default);
    facts.push(`default ${path} ${value}`);
  }
  for (const { columns, target, targetColumns, onUpdate, onDelete } of shape.references) {
    const actions = `on update ${onUpdate} on delete ${onDelete}`;
    facts.push(`reference ${table} (${columns}) to ${target} (${targetColumns}) ${actions}`);
  }
  for (const { name, isUnique, terms, where } of shape.indexes) {
    const spelled: string[] = [];
    for (const [expression, direction] of terms.map(splitTerm)) {
      spelled.push((await spell(table, expression)) + direction);
    }
    const scope = where ? ` where ${await spell(table, where)}` : '';
    facts.push(`index ${name}${isUnique ? ' unique' : ''} on ${table} (${spelled})${scope}`);
  }
  for (const { name, condition } of shape.checks) {
    facts.push(`check ${name} on ${table} ${await spell(table, condition)}`);
  }
  return facts;
}

async function factsOf(schema: SchemaShape, spell: Spell): Promise<string[]> {
  const facts: string[] = [];
  for (const [table, shape] of Object.entries(schema)) {
    facts.push(...(await factsOfTable(table, shape, spell)));
  }
  return facts;
}

/** How a database's schema differs from the one expected, a line for each fact. */
export async function differences(driver: Driver, expected: SchemaShape): Promise<string[]> {
  const spell = driver.engine === 'sqlite' ? spellPlainly : spellAsPostgres(driver.read);
  const wanted = await factsOf(expected, spell);
  const found = await factsOf(await schemaIn(driver), spell);
  return [
    ...wanted.filter((fact) => !found.includes(fact)).map((fact) => `lacks ${fact}`),
    ...found.filter((fact) => !wanted.includes(fact)).map((fact) => `has ${fact}`),
  ];
}
