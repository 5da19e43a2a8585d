import type { Condition, CopyStatus, CustomValues, Format } from '@carrel/domain';
import { sql } from 'drizzle-orm';
import { index, integer, primaryKey, sqliteTable, text } from 'drizzle-orm/sqlite-core';
import { flag, json } from '../columns';
import { branches } from './policy';

/** Covers and the logo live in the database, so that one backup and every server has them. */
export const images = sqliteTable('images', {
  id: text().primaryKey(),
  mediaType: text().notNull(),
  base64: text().notNull(),
});

/** The lists are stored whole for reading; the tables below index them for look-up. */
export const titles = sqliteTable(
  'titles',
  {
    id: text().primaryKey(),
    title: text().notNull(),
    sortKey: text().notNull(),
    alternateTitles: json().$type<string[]>().notNull(),
    authors: json().$type<string[]>().notNull(),
    alternateAuthors: json().$type<string[]>().notNull(),
    isbns: json().$type<string[]>().notNull(),
    issns: json()
      .$type<string[]>()
      .notNull()
      .default(sql`'[]'`),
    publisher: text(),
    publicationDate: text(),
    edition: text(),
    language: text(),
    pages: integer(),
    subjects: json().$type<string[]>().notNull(),
    category: text(),
    tags: json().$type<string[]>().notNull(),
    series: text(),
    seriesNumber: text(),
    summary: text(),
    coverId: text().references(() => images.id),
    version: integer().notNull(),
    createdAt: text().notNull(),
    removedAt: text(),
    custom: json().$type<CustomValues>(),
  },
  (table) => [index('titles_by_sort_key').on(table.sortKey, table.id)],
);

// These have no foreign key to titles: deleting a title would have to scan them whole.
export const titleIsbns = sqliteTable(
  'title_isbns',
  {
    isbn: text().notNull(),
    titleId: text().notNull(),
  },
  (table) => [primaryKey({ columns: [table.isbn, table.titleId] })],
);

export const titleTags = sqliteTable(
  'title_tags',
  {
    tag: text().notNull(),
    titleId: text().notNull(),
  },
  (table) => [primaryKey({ columns: [table.tag, table.titleId] })],
);

export const authors = sqliteTable(
  'authors',
  {
    name: text().primaryKey(),
    key: text().notNull(),
    biography: text(),
  },
  (table) => [index('authors_by_key').on(table.key)],
);

export const titleAuthors = sqliteTable(
  'title_authors',
  {
    author: text()
      .notNull()
      .references(() => authors.name),
    titleId: text().notNull(),
  },
  (table) => [primaryKey({ columns: [table.author, table.titleId] })],
);

export const copies = sqliteTable(
  'copies',
  {
    id: text().primaryKey(),
    titleId: text()
      .notNull()
      .references(() => titles.id),
    barcode: text().notNull().unique(),
    barcodeKey: text().notNull(),
    format: text().$type<Format>().notNull(),
    condition: text().$type<Condition>().notNull(),
    price: integer(),
    purchaseDate: text(),
    callNumber: text(),
    rack: text(),
    shelf: text(),
    collection: text(),
    issue: text(),
    referenceOnly: flag(),
    rare: flag(),
    link: text(),
    note: text(),
    homeBranchId: text()
      .notNull()
      .references(() => branches.id),
    currentBranchId: text()
      .notNull()
      .references(() => branches.id),
    destinationBranchId: text().references(() => branches.id),
    status: text().$type<CopyStatus>().notNull(),
    needsClearing: flag(),
    lastSeenAt: text(),
    loanCount: integer().notNull(),
    /** Counts edits by staff, not loans. */
    version: integer().notNull(),
    createdAt: text().notNull(),
    custom: json().$type<CustomValues>(),
  },
  (table) => [
    index('copies_by_title').on(table.titleId),
    index('copies_by_barcode_key').on(table.barcodeKey),
    index('copies_by_rack').on(table.homeBranchId, table.rack),
    index('copies_in_transit')
      .on(table.destinationBranchId)
      .where(sql`destination_branch_id is not null`),
    index('copies_to_clear')
      .on(table.currentBranchId)
      .where(sql`needs_clearing = 1`),
  ],
);
