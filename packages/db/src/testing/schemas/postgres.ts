import type { Execute, Row } from '../../database';
import type { ColumnShape, IndexShape, ReferenceShape, SchemaShape } from '../../generate/shape';

const AS_SQLITE: Record<string, string> = { bigint: 'integer', 'text collate C': 'text' };
const ACTIONS: Record<string, string> = {
  a: 'no action',
  r: 'restrict',
  c: 'cascade',
  n: 'set null',
  d: 'set default',
};

/** SQL for the names of a table's columns, given their numbers. */
function names(table: string, numbers: string): string {
  return `array(select attname::text from unnest(${numbers}) with ordinality as key (attnum, place)
    join pg_attribute using (attnum) where attrelid = ${table} order by place)`;
}

/** A query of the catalog, with the table's name before each row. */
function forEachTable(columns: string, joined: string): string {
  return `select owner.relname, ${columns} from pg_class owner join ${joined}
    where owner.relnamespace = current_schema()::regnamespace and owner.relkind = 'r'`;
}

const COLUMNS = forEachTable(
  `attname, format_type(atttypid, atttypmod) || coalesce(' collate ' || collname, ''),
   attnotnull, pg_get_expr(adbin, adrelid), attidentity <> ''`,
  `pg_attribute on attrelid = owner.oid and attnum > 0 and not attisdropped
   left join pg_attrdef on adrelid = attrelid and adnum = attnum
   left join pg_collation on pg_collation.oid = attcollation`,
);
const CONSTRAINTS = 'pg_constraint on conrelid = owner.oid and convalidated and contype';
const PRIMARY_KEYS = forEachTable(names('conrelid', 'conkey'), `${CONSTRAINTS} = 'p'`);
const CHECKS = forEachTable('conname, pg_get_expr(conbin, conrelid)', `${CONSTRAINTS} = 'c'`);
const REFERENCES = forEachTable(
  `${names('conrelid', 'conkey')}, target.relname, ${names('confrelid', 'confkey')},
   confupdtype, confdeltype, condeferrable`,
  `${CONSTRAINTS} = 'f' join pg_class target on target.oid = confrelid`,
);
const INDEXES = forEachTable(
  `own.relname, indisunique, pg_get_expr(indpred, indrelid), array(
     select pg_get_indexdef(indexrelid, place, true) ||
       case indoption[place - 1] & 1 when 1 then ' DESC' else '' end
     from generate_series(1, indnkeyatts) as place order by place)`,
  'pg_index on indrelid = owner.oid and not indisprimary join pg_class own on own.oid = indexrelid',
);

function column([name, type, isRequired, value, isIdentity]: Row): [string, ColumnShape] {
  const shape = {
    type: AS_SQLITE[String(type)] ?? `PostgreSQL's ${type}`,
    isRequired: isRequired === true,
    default: value === null ? undefined : String(value),
    isAutoIncrement: isIdentity === true,
  };
  return [String(name), shape];
}

function reference(row: Row): ReferenceShape {
  const [columns, target, targetColumns, onUpdate, onDelete, isDeferrable] = row;
  return {
    columns: columns as string[],
    target: String(target),
    targetColumns: targetColumns as string[],
    onUpdate: String(ACTIONS[String(onUpdate)]),
    // A restore defers every reference, as SQLite always can.
    onDelete: `${ACTIONS[String(onDelete)]}${isDeferrable ? '' : ', not deferrable'}`,
  };
}

function index([name, isUnique, where, terms]: Row): IndexShape {
  return {
    name: String(name),
    isUnique: isUnique === true,
    terms: terms as string[],
    where: where === null ? undefined : String(where),
  };
}

export async function postgresSchema(read: Execute, tables: string[]): Promise<SchemaShape> {
  async function byTable(query: string): Promise<(table: string) => Row[]> {
    const rows = await read(query, []);
    return (table) => rows.filter(([owner]) => owner === table).map((row) => row.slice(1));
  }
  const columnsOf = await byTable(COLUMNS);
  const keyOf = await byTable(PRIMARY_KEYS);
  const referencesOf = await byTable(REFERENCES);
  const indexesOf = await byTable(INDEXES);
  const checksOf = await byTable(CHECKS);

  const schema: SchemaShape = {};
  for (const table of tables) {
    schema[table] = {
      columns: Object.fromEntries(columnsOf(table).map(column)),
      primaryKey: keyOf(table).flat(2).map(String),
      references: referencesOf(table).map(reference),
      indexes: indexesOf(table).map(index),
      checks: checksOf(table).map(([name, sql]) => ({
        name: String(name),
        condition: String(sql),
      })),
    };
  }
  return schema;
}
