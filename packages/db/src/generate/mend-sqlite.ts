import { isColumn, quoted } from './shape';
import { formerColumns, type Change } from './snapshot';

const REBUILD_START = /CREATE TABLE `__new_(\w+)`/g;
const REBUILD_COPY = /INSERT INTO `__new_(\w+)`\(([^)]*)\) SELECT \2 FROM/g;
const ADDED_REFERENCE = /ALTER TABLE `(\w+)` ADD `(\w+)` [^\n]*REFERENCES \w+\(\w+\)(?=;)/g;
const INDEX_TERMS = /(INDEX `(\w+)` ON `(\w+)`) \(.*?\)(?= WHERE |;)/g;

/** drizzle-kit leaves out the renaming of a column when it also rebuilds the table. */
function withRenames(sql: string, { renames }: Change): string {
  return sql.replace(REBUILD_START, (start, rebuilt: string) => {
    const missing = renames.columns
      .filter(({ table }) => table === rebuilt)
      .map(({ from, to }) => `ALTER TABLE \`${rebuilt}\` RENAME COLUMN "${from}" TO "${to}";`)
      .filter((statement) => !sql.includes(statement));
    return [...missing, start].join('--> statement-breakpoint\n');
  });
}

/** It copies the columns that it is adding, from a table that does not have them. */
function withoutNewColumns(sql: string, change: Change): string {
  return sql.replace(REBUILD_COPY, (_, table: string, list: string) => {
    const former = formerColumns(change, table) ?? {};
    const names = list.replaceAll('"', '').split(', ');
    const kept = quoted(...names.filter((name) => name in former));
    return `INSERT INTO \`__new_${table}\`(${kept}) SELECT ${kept} FROM`;
  });
}

/** It adds a column's reference without its actions. */
function withActions(sql: string, { after }: Change): string {
  return sql.replace(ADDED_REFERENCE, (statement, table: string, column: string) => {
    const reference = after[table]?.references.find(({ columns }) => columns.join() === column);
    if (!reference) return statement;
    return `${statement} ON UPDATE ${reference.onUpdate} ON DELETE ${reference.onDelete}`;
  });
}

/** It quotes an index's expressions as if they were columns, when it rebuilds the table. */
function withExpressions(sql: string, { after }: Change): string {
  return sql.replace(INDEX_TERMS, (statement, start: string, index: string, table: string) => {
    const terms = after[table]?.indexes.find(({ name }) => name === index)?.terms ?? [];
    return terms.every(isColumn) ? statement : `${start} (${terms.join(', ')})`;
  });
}

/** Puts right what drizzle-kit 0.31 writes wrongly. Doing so twice changes nothing more. */
export function mendSqlite(sql: string, change: Change): string {
  const mends = [withRenames, withoutNewColumns, withActions, withExpressions];
  return mends.reduce((mended, mend) => mend(mended, change), sql);
}
