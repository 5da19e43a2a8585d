import type { Execute } from '../../database';
import { portable, portableDefault } from '../../generate/shape';
import type {
  ColumnShape,
  IndexShape,
  ReferenceShape,
  SchemaShape,
  TableShape,
} from '../../generate/shape';

// SQLite keeps checks, collations and an index's expressions only as the SQL that made them.
const TOKEN = /'[^']*'|"[^"]*"|`[^`]*`|[(),]/g;

/** What the first parentheses hold, split at their own commas, and what follows them. */
function parenthesised(sql: string): { parts: string[]; rest: string } {
  const parts: string[] = [];
  let [depth, start] = [0, 0];
  for (const { 0: token, index } of sql.matchAll(TOKEN)) {
    if (token === '(' && ++depth === 1) start = index + 1;
    if (depth === 1 && (token === ',' || token === ')')) {
      parts.push(sql.slice(start, index).trim());
      start = index + 1;
    }
    if (token === ')' && --depth === 0) break;
  }
  return { parts, rest: sql.slice(start) };
}

function checksIn(definition: string): TableShape['checks'] {
  const found = definition.matchAll(/(?:CONSTRAINT ["`]?(\w+)["`]? )?\bCHECK\s*(?=\()/gi);
  return [...found].map(({ 1: name = '', index }) => ({
    name,
    condition: portable(parenthesised(definition.slice(index)).parts.join()),
  }));
}

async function columnsOf(read: Execute, table: string, definitions: string[]) {
  const rows = await read('select name, type, "notnull", dflt_value from pragma_table_xinfo(?)', [
    table,
  ]);
  const columns: Record<string, ColumnShape> = {};
  for (const [name, type, isRequired, value] of rows) {
    const definition = definitions.find((each) => /\w+/.exec(each)?.[0] === name) ?? '';
    const collation = / COLLATE (?!binary)\w+/i.exec(definition)?.[0] ?? '';
    columns[String(name)] = {
      type: `${type}${collation}`.toLowerCase(),
      isRequired: isRequired === 1,
      default: value === null ? undefined : portableDefault(String(value)),
      isAutoIncrement: /\bAUTOINCREMENT\b/i.test(definition),
    };
  }
  return columns;
}

async function referencesOf(read: Execute, table: string): Promise<ReferenceShape[]> {
  const rows = await read(
    `select group_concat("from" order by seq), "table", group_concat("to" order by seq),
       lower(on_update), lower(on_delete)
     from pragma_foreign_key_list(?) group by id`,
    [table],
  );
  return rows.map(([columns, target, targetColumns, onUpdate, onDelete]) => ({
    columns: String(columns).split(','),
    target: String(target),
    targetColumns: String(targetColumns).split(','),
    onUpdate: String(onUpdate),
    onDelete: String(onDelete),
  }));
}

async function indexesOf(read: Execute, table: string): Promise<IndexShape[]> {
  const rows = await read(
    `select name, "unique", coalesce(sql, '') from pragma_index_list(?)
     join sqlite_schema using (name) where origin <> 'pk'`,
    [table],
  );
  return rows.map(([name, isUnique, sql]) => {
    const { parts, rest } = parenthesised(String(sql));
    const where = /^\s*WHERE\s(.*)/is.exec(rest)?.[1];
    return {
      name: String(name),
      isUnique: isUnique === 1,
      terms: parts.map(portable),
      where: where && portable(where),
    };
  });
}

async function tableShape(read: Execute, table: string): Promise<TableShape> {
  const [[sql] = []] = await read('select sql from sqlite_schema where name = ?', [table]);
  const definitions = parenthesised(String(sql)).parts;
  const key = await read('select name from pragma_table_info(?) where pk order by pk', [table]);
  return {
    columns: await columnsOf(read, table, definitions),
    primaryKey: key.flat().map(String),
    references: await referencesOf(read, table),
    indexes: await indexesOf(read, table),
    checks: definitions.flatMap(checksIn),
  };
}

export async function sqliteSchema(read: Execute, tables: string[]): Promise<SchemaShape> {
  const schema: SchemaShape = {};
  for (const table of tables) schema[table] = await tableShape(read, table);
  return schema;
}
