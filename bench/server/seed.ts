import { openLibrary } from '@carrel/api/app';
import { checkout } from '@carrel/api/circulation';
import {
  latestSeq,
  moveCursor,
  systemActor,
  transact,
  type Library,
  type Tx,
} from '@carrel/api/kernel';
import { insertCopy, insertMember, insertTitle } from '@carrel/api/records';
import { newId, type DatabaseLocation } from '@carrel/db';
import { BLANK_COPY, shelvedCopy } from '@carrel/domain';
import { addPastLoans } from './past-loans';
import type { Size } from './size';
import { phrase, titleOf } from './words';

const BATCH = 2000;

export const cardOf = (member: number): string => `2${String(member).padStart(13, '0')}`;
export const barcodeOf = (copy: number): string => `3${String(copy).padStart(13, '0')}`;

async function inBatches(
  library: Library,
  count: number,
  work: (tx: Tx, number: number) => Promise<unknown>,
): Promise<void> {
  for (let start = 0; start < count; start += BATCH) {
    await transact(library, systemActor('Benchmark'), async (tx) => {
      for (let number = start; number < Math.min(count, start + BATCH); number++)
        await work(tx, number);
    });
  }
}

async function addTitle(tx: Tx, number: number): Promise<void> {
  const { id: titleId } = await insertTitle(tx, {
    title: titleOf(number),
    authors: [phrase(1, Math.floor(number / 3), 2)],
    subjects: [phrase(2, number % 5000, 2)],
    publisher: phrase(3, number % 500, 2),
    publicationDate: String(1950 + (number % 75)),
    language: 'en',
  });
  for (const copy of [number * 2, number * 2 + 1]) {
    const details = {
      ...BLANK_COPY,
      titleId,
      barcode: barcodeOf(copy),
      homeBranchId: 'main',
      rack: `R${number % 400}`,
      price: 15_00,
    };
    await insertCopy(tx, shelvedCopy(newId(), details));
  }
}

/** Each member has one loan open: member N has copy N. The copies after those are on the shelf. */
export async function seedLibrary(location: DatabaseLocation, size: Size): Promise<void> {
  const library = await openLibrary({ location, log: console });
  const { driver, write } = library.database;
  // Only while seeding, and only on this connection.
  await write(
    async () => driver.engine === 'sqlite' && driver.script('pragma cache_size = -2000000'),
  );
  await inBatches(library, size.titles, addTitle);
  await inBatches(library, size.members, (tx, number) =>
    insertMember(tx, {
      name: phrase(4, number, 2),
      card: cardOf(number),
      email: `m${number}@example.org`,
      tierId: 'gold',
    }),
  );
  await addPastLoans(library, size);
  await inBatches(library, size.members, (tx, number) =>
    checkout(tx, { card: cardOf(number), barcode: barcodeOf(number) }),
  );
  await write(async (db) => moveCursor(db, 'notices', await latestSeq(db)));
  if (driver.engine === 'postgres') await driver.script('vacuum analyze');
  await library.close();
}
