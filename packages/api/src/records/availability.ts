import { blank, prepared, type Db } from '@carrel/db';
import { copies } from '@carrel/db/schema/catalog';
import { holdIsLive, holds } from '@carrel/db/schema/circulation';
import { and, eq, sql } from 'drizzle-orm';
import type { Availability } from '../kernel';

export const copyIsBorrowable = sql`(${copies.status} = 'available' and ${copies.referenceOnly} = 0 and ${copies.rare} = 0)`;
export const copyIsInStock = sql`${copies.status} not in ('lost', 'withdrawn')`;

const countsOfTitle = prepared((db) => {
  const waiting = db
    .select({ count: sql`count(*)` })
    .from(holds)
    .where(and(eq(holds.titleId, blank('titleId')), holdIsLive, sql`${holds.status} = 'waiting'`));
  return db
    .select({
      available: sql<number>`count(*) filter (where ${copyIsBorrowable})`,
      copies: sql<number>`count(*) filter (where ${copyIsInStock})`,
      holds: sql<number>`${waiting}`,
    })
    .from(copies)
    .where(eq(copies.titleId, blank('titleId')))
    .prepare();
});

/** Read from the copies themselves, so it is right at once after a checkout. */
export async function availabilityOf(db: Db, titleId: string): Promise<Availability> {
  const counts = await countsOfTitle(db).get({ titleId });
  return { titleId, ...(counts ?? { available: 0, copies: 0, holds: 0 }) };
}

export function availabilityOfAll(db: Db, titleIds: Iterable<string>): Promise<Availability[]> {
  return Promise.all([...titleIds].map((titleId) => availabilityOf(db, titleId)));
}
