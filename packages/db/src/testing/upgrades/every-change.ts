import { sql } from 'drizzle-orm';
import { index, integer, sqliteTable, text, type AnySQLiteColumn } from 'drizzle-orm/sqlite-core';
import { flag } from '../../columns';
import type { LaterRelease } from './later-release';
import type { Contents } from './libraries';

const members = sqliteTable('members', { id: text().primaryKey() });

const lists = sqliteTable(
  'lists',
  {
    id: integer().primaryKey({ autoIncrement: true }),
    memberId: text().references(() => members.id, { onDelete: 'cascade' }),
    parentId: integer().references((): AnySQLiteColumn => lists.id, { onDelete: 'set null' }),
    name: text(),
    shared: flag().default(false),
  },
  (table) => [
    index('lists_named')
      .on(sql`lower(${table.name})`, sql`${table.id} desc`)
      .where(sql`${table.name} not in ('', 'a, b')`),
  ],
);

const entries = sqliteTable('entries', {
  id: integer().primaryKey(),
  listId: integer().references(() => lists.id, { onDelete: 'cascade' }),
  position: text().default('0'),
});

// One is on a table that is rebuilt, and one only mentions such a table.
const SQLITE_TRIGGERS = `
  create trigger count_lists after insert on lists begin
    update cursors set seq = seq + 1 where name = 'lists';
  end;
  create trigger share_list after insert on entries begin
    update lists set shared = 1 where id = new.list_id;
  end;`;
const POSTGRES_TRIGGERS = `
  create function count_lists() returns trigger language plpgsql as $$ begin
    update cursors set seq = seq + 1 where name = 'lists'; return null;
  end $$;
  create trigger count_lists after insert on lists for each row execute function count_lists();
  create function share_list() returns trigger language plpgsql as $$ begin
    update lists set shared = 1 where id = new.list_id; return null;
  end $$;
  create trigger share_list after insert on entries for each row execute function share_list();`;

// The third list is deleted, and its number must never be given out again.
const ROWS = `
  insert into cursors values ('lists', 0);
  insert into \`lists\` (member_id, name) select member_id, 'Summer' from cards where number = '007';
  insert into lists (parent_id, name) values (1, 'Ann''s; -- \`July\`'), (1, 'Deleted');
  delete from lists where id = 3;
  insert into entries values (1, 1, '10'), (2, 1, '9');
  update members set language = 'en' where language is null;`;

function column(name: string, more: object = {}) {
  return { name, type: 'text', primaryKey: false, notNull: false, autoincrement: false, ...more };
}

function reference(table: string, from: string, target: string, onDelete: string) {
  const ends = { tableFrom: table, columnsFrom: [from], tableTo: target, columnsTo: ['id'] };
  return { name: `${table}_${from}_fk`, ...ends, onDelete, onUpdate: 'no action' };
}

/** Each kind of change that drizzle-kit can write, to tables that have rows in them. */
export async function makeEveryChange(release: LaterRelease): Promise<void> {
  await release.create('lists', { lists, entries });
  release.custom('triggers', SQLITE_TRIGGERS, POSTGRES_TRIGGERS);
  release.custom('rows', ROWS);

  await release.change('rebuild_two', ({ members, lists }) => {
    Object.assign(members!.columns.language!, { notNull: true, default: "'en'" });
    members!.columns.joined_on!.notNull = false;
    lists!.checkConstraints.named = { name: 'named', value: 'length("lists"."name") > 0' };
  });
  await release.change('add_reference', ({ members, copies }) => {
    members!.columns.list_id = column('list_id', { type: 'integer' });
    members!.foreignKeys.members_list_id_fk = reference('members', 'list_id', 'lists', 'set null');
    delete copies!.columns.shelf;
  });
  await release.change('rename', () => {}, { table: 'holds', column: 'copy_id', to: 'item_id' });
  await release.change(
    'rename_add_and_rebuild',
    ({ loans }) => {
      loans!.columns.desk = column('desk', { notNull: true, default: "'front'" });
      loans!.checkConstraints.fined = { name: 'fined', value: 'fine >= 0' };
    },
    { table: 'loans', column: 'fine_posted', to: 'fine' },
  );
  await release.change('rename_table', () => {}, { table: 'stocktakes', to: 'counts' });
  await release.change('keys_and_types', (tables) => {
    const { entries, title_tags: tags, cards, kiosks } = tables;
    entries!.columns.id!.autoincrement = true;
    Object.assign(entries!.columns.position!, { type: 'integer', default: 0 });
    Object.values(tags!.compositePrimaryKeys)[0]!.columns.reverse();
    Object.values(cards!.foreignKeys)[0]!.onDelete = 'cascade';
    cards!.indexes.cards_by_key!.isUnique = true;
    kiosks!.foreignKeys = {};
    delete tables.reset_links;
  });
}

/** What those changes must make of a library, written out apart from either engine. */
export function afterEveryChange(before: Contents): Contents {
  const { stocktakes, reset_links: _dropped, ...kept } = before;
  const owner = kept.cards!.find(({ number }) => number === '007')!.member_id;
  return {
    ...kept,
    counts: stocktakes!,
    members: kept.members!.map((row) => ({ ...row, language: 'en', list_id: null })),
    copies: kept.copies!.map(({ shelf: _shelf, ...row }) => row),
    holds: kept.holds!.map(({ copy_id, ...row }) => ({ ...row, item_id: copy_id })),
    loans: kept.loans!.map(({ fine_posted: fine, ...row }) => ({ ...row, fine, desk: 'front' })),
    cursors: [{ name: 'lists', seq: 3 }, ...kept.cursors!],
    lists: [
      { id: 1, member_id: owner, parent_id: null, name: 'Summer', shared: 1 },
      { id: 2, member_id: null, parent_id: 1, name: "Ann's; -- `July`", shared: 0 },
    ],
    entries: [
      { id: 1, list_id: 1, position: 10 },
      { id: 2, list_id: 1, position: 9 },
    ],
  };
}
