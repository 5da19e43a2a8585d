import { isColumn, quoted, splitTerm } from './shape';
import type { IndexShape, ReferenceShape, SchemaShape, TableShape } from './shape';

/** A key, check or index. None is altered: one that differs is dropped and added again. */
export interface Constraint {
  add: string;
  drop: string;
  /** What else must stay as it is for this to be left in place. */
  restsOn: string[];
}

function tableConstraint(table: string, name: string, body: string, restsOn: string[]): Constraint {
  return {
    add: `ALTER TABLE "${table}" ADD CONSTRAINT "${name}" ${body};`,
    drop: `ALTER TABLE "${table}" DROP CONSTRAINT "${name}";`,
    restsOn,
  };
}

/** PostgreSQL cannot change the type of a column under an expression made for the old type. */
function typesIn(expression: string, { columns }: TableShape): string[] {
  return (expression.match(/\w+/g) ?? []).flatMap((word) => columns[word]?.type ?? []);
}

function indexTerm(term: string): string {
  const [expression, direction] = splitTerm(term);
  return (isColumn(expression) ? expression : `(${expression})`) + direction;
}

function index(table: string, shape: TableShape, definition: IndexShape): Constraint {
  const { name, isUnique, terms, where } = definition;
  const body = `(${terms.map(indexTerm).join(', ')})${where ? ` WHERE ${where}` : ''}`;
  return {
    add: `CREATE ${isUnique ? 'UNIQUE ' : ''}INDEX "${name}" ON "${table}" ${body};`,
    drop: `DROP INDEX "${name}";`,
    restsOn: typesIn(body, shape),
  };
}

// Keys are named as PostgreSQL names them itself, which it did in the first migration.
function primaryKey(table: string, shape: TableShape): Constraint {
  const body = `PRIMARY KEY (${quoted(...shape.primaryKey)})`;
  return tableConstraint(table, `${table}_pkey`, body, typesIn(body, shape));
}

/** The primary key or unique indexes that a reference points at. */
function keysBehind({ target, targetColumns }: ReferenceShape, schema: SchemaShape): Constraint[] {
  const shape = schema[target];
  if (!shape) return [];
  const columns = quoted(...targetColumns);
  const indexes = shape.indexes
    .filter(({ isUnique, terms }) => isUnique && terms.join(', ') === columns)
    .map((each) => index(target, shape, each));
  const isPrimary = quoted(...shape.primaryKey) === columns;
  return isPrimary ? [primaryKey(target, shape), ...indexes] : indexes;
}

function foreignKey(table: string, reference: ReferenceShape, schema: SchemaShape): Constraint {
  const { columns, target, targetColumns, onUpdate, onDelete } = reference;
  // Deferrable, so that a restore can fill the tables in any order.
  const body =
    `FOREIGN KEY (${quoted(...columns)}) REFERENCES "${target}" (${quoted(...targetColumns)}) ` +
    `ON UPDATE ${onUpdate} ON DELETE ${onDelete} DEFERRABLE`;
  const restsOn = keysBehind(reference, schema).flatMap((key) => [key.add, ...key.restsOn]);
  return tableConstraint(table, `${table}_${columns.join('_')}_fkey`, body, restsOn);
}

/** In an order in which they can be added: references come after the keys that they point at. */
export function constraintsOf(schema: SchemaShape): Constraint[] {
  const tables = Object.entries(schema);
  const withinTables = tables.flatMap(([table, shape]) => [
    primaryKey(table, shape),
    ...shape.indexes.map((each) => index(table, shape, each)),
    ...shape.checks.map(({ name, condition }) =>
      tableConstraint(table, name, `CHECK (${condition})`, typesIn(condition, shape)),
    ),
  ]);
  const betweenTables = tables.flatMap(([table, { references }]) =>
    references.map((reference) => foreignKey(table, reference, schema)),
  );
  return [...withinTables, ...betweenTables];
}
