import type { Db } from '@carrel/db';
import { copies, titles } from '@carrel/db/schema/catalog';
import { cards, members } from '@carrel/db/schema/members';
import type { Numbered } from '@carrel/domain';
import { eq, inArray, sql, type SQL } from 'drizzle-orm';

/** A copy with its title, or a card with its member. */
export interface Holder {
  of: Numbered;
  /** Of the copy, or of the member. */
  id: string;
  number: string;
  name: string;
}

export const KEY_COLUMN = { copy: copies.barcodeKey, card: cards.key };
const NUMBER_COLUMN = { copy: copies.barcode, card: cards.number };
const MOST_HOLDERS = 200;

/** The shortest numbers first. */
export async function holdersWhere(
  db: Db,
  of: Numbered,
  where: SQL | undefined,
): Promise<Holder[]> {
  const query =
    of === 'copy'
      ? db
          .select({ id: copies.id, number: copies.barcode, name: titles.title })
          .from(copies)
          .innerJoin(titles, eq(titles.id, copies.titleId))
      : db
          .select({ id: members.id, number: cards.number, name: members.name })
          .from(cards)
          .innerJoin(members, eq(members.id, cards.memberId));
  const rows = await query
    .where(where)
    .orderBy(sql`length(${NUMBER_COLUMN[of]})`, NUMBER_COLUMN[of])
    .limit(MOST_HOLDERS);
  return rows.map((row) => ({ of, ...row }));
}

export async function holdersNumbered(db: Db, of: Numbered, numbers: string[]): Promise<Holder[]> {
  return numbers.length === 0 ? [] : holdersWhere(db, of, inArray(NUMBER_COLUMN[of], numbers));
}
