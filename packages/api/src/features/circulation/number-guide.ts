import type { Db } from '@carrel/db';
import { copies } from '@carrel/db/schema/catalog';
import { cards } from '@carrel/db/schema/members';
import { guideToOverlap, shapeOf, type NumberGuide } from '@carrel/domain';
import { and, count, or, sql } from 'drizzle-orm';
import { startsWith, type View } from '../../kernel';

type KeyColumn = typeof cards.key | typeof copies.barcodeKey;

interface Series {
  shape: string;
  length: number;
  start: string;
  size: number;
}

/** The guide costs more to make the more numbers there are, so a large library's lasts longer. */
const FRESH_MS_A_NUMBER = 5;
const LONGEST_FRESH_MS = 15 * 60_000;

async function seriesIn(db: Db, key: KeyColumn): Promise<Series[]> {
  const length = sql<number>`length(${key})`.mapWith(Number);
  const start = sql<string>`substr(${key}, 1, 1)`;
  const rows = await db
    .select({ length, start, size: count() })
    .from(key.table)
    .groupBy(length, start);
  return rows.map((row) => ({ ...row, shape: shapeOf(row.length, row.start) }));
}

function shapesOf(series: Series[]): string[] {
  return [...new Set(series.map(({ shape }) => shape))].toSorted();
}

async function keysOf(db: Db, key: KeyColumn, series: Series[]): Promise<string[]> {
  if (series.length === 0) return [];
  const inSeries = series.map(({ length, start }) =>
    and(startsWith(key, start), sql`length(${key}) = ${length}`),
  );
  const rows = await db
    .select({ key })
    .from(key.table)
    .where(or(...inSeries));
  return rows.map((row) => row.key);
}

/** Learnt from the library's own numbers. Replaced cards count: they may still be in a pocket. */
export async function numberGuide({ db }: View): Promise<NumberGuide & { freshForMs: number }> {
  const ofCards = await seriesIn(db, cards.key);
  const ofCopies = await seriesIn(db, copies.barcodeKey);
  const [cardShapes, copyShapes] = [shapesOf(ofCards), shapesOf(ofCopies)];
  const isShared = ({ shape }: Series): boolean =>
    cardShapes.includes(shape) && copyShapes.includes(shape);
  const overlap = guideToOverlap(
    await keysOf(db, cards.key, ofCards.filter(isShared)),
    await keysOf(db, copies.barcodeKey, ofCopies.filter(isShared)),
  );
  const numbers = [...ofCards, ...ofCopies].reduce((sum, { size }) => sum + size, 0);
  const freshForMs = Math.min(numbers * FRESH_MS_A_NUMBER, LONGEST_FRESH_MS);
  return { cardShapes, copyShapes, ...overlap, freshForMs };
}
