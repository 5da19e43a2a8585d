import type { Db } from '@carrel/db';
import { copies } from '@carrel/db/schema/catalog';
import { cards } from '@carrel/db/schema/members';
import {
  guideToOverlap,
  shapeOf,
  shapeOfKey,
  type Numbered,
  type NumberGuide,
} from '@carrel/domain';
import { and, count, or, sql } from 'drizzle-orm';
import { startsWith, type View } from '../../kernel';
import { formatsIn, visitScanKeys } from '../../records';

type KeyColumn = typeof cards.key | typeof copies.barcodeKey;

interface Series {
  shape: string;
  length: number;
  start: string;
  size: number;
}

/** All the scans that mean a card, or all that mean a copy. */
interface Stock {
  size: number;
  shapes: string[];
  keysShaped(shapes: string[]): Promise<string[]>;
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

async function stockOfRecords(db: Db, key: KeyColumn): Promise<Stock> {
  const series = await seriesIn(db, key);
  return {
    size: series.reduce((sum, { size }) => sum + size, 0),
    shapes: shapesOf(series),
    keysShaped: (shapes) =>
      keysOf(
        db,
        key,
        series.filter(({ shape }) => shapes.includes(shape)),
      ),
  };
}

async function stockWithLabels(view: View, kind: Numbered): Promise<Stock> {
  const byShape = new Map<string, string[]>();
  let size = 0;
  await visitScanKeys(view, kind, (_number, keys) => {
    size += 1;
    for (const key of keys) {
      const shape = shapeOfKey(key);
      const alike = byShape.get(shape) ?? [];
      byShape.set(shape, alike);
      alike.push(key);
    }
  });
  return {
    size,
    shapes: [...byShape.keys()].toSorted(),
    keysShaped: async (shapes) => shapes.flatMap((shape) => byShape.get(shape) ?? []),
  };
}

function stockOf(view: View, kind: Numbered): Promise<Stock> {
  if (formatsIn(view, kind).length > 0) return stockWithLabels(view, kind);
  return stockOfRecords(view.db, kind === 'card' ? cards.key : copies.barcodeKey);
}

/** Learnt from the library's own numbers. Replaced cards count: they may still be in a pocket. */
export async function numberGuide(view: View): Promise<NumberGuide & { freshForMs: number }> {
  const [ofCards, ofCopies] = [await stockOf(view, 'card'), await stockOf(view, 'copy')];
  const shared = ofCards.shapes.filter((shape) => ofCopies.shapes.includes(shape));
  return {
    cardShapes: ofCards.shapes,
    copyShapes: ofCopies.shapes,
    ...guideToOverlap(await ofCards.keysShaped(shared), await ofCopies.keysShaped(shared)),
    freshForMs: Math.min((ofCards.size + ofCopies.size) * FRESH_MS_A_NUMBER, LONGEST_FRESH_MS),
  };
}
