import { copies, titles } from '@carrel/db/schema/catalog';
import { refuse, type CopyStatus } from '@carrel/domain';
import { and, eq, inArray } from 'drizzle-orm';
import { transact, type CallContext, type Library, type View } from '../../kernel';
import { titleSortKey } from '../../records';
import { createKiosk, pairKiosk, type PairedKiosk } from '../auth';
import { demoSignIns, type SampleSignIns } from './load-sample';

/** Some to borrow, some to return, and one that others are waiting for. */
const LABELLED_TITLES = [
  'The Hobbit',
  'Jane Eyre',
  "Charlotte's Web",
  'A Brief History of Time',
  'Dune',
  'Middlemarch',
  'Rebecca',
  'The Martian',
];

export interface DemoInfo extends SampleSignIns {
  labels: {
    barcode: string;
    titleId: string;
    title: string;
    authors: string[];
    status: CopyStatus;
  }[];
}

function requireDemo(library: Library): void {
  if (!library.demo) refuse('DEMO_NOT_FOUND', 'This library is not a demo.');
}

export async function demoInfo({ db, library }: View): Promise<DemoInfo> {
  requireDemo(library);
  const labels = await db
    .select({
      barcode: copies.barcode,
      titleId: titles.id,
      title: titles.title,
      authors: titles.authors,
      status: copies.status,
    })
    .from(titles)
    .innerJoin(copies, eq(copies.titleId, titles.id))
    .where(
      and(
        inArray(titles.sortKey, LABELLED_TITLES.map(titleSortKey)),
        eq(copies.format, 'paperback'),
      ),
    );
  return {
    ...((await demoSignIns.get(db)) ?? { staff: [], members: [] }),
    labels: labels.toSorted(
      (a, b) => LABELLED_TITLES.indexOf(a.title) - LABELLED_TITLES.indexOf(b.title),
    ),
  };
}

export async function pairDemoKiosk(ctx: CallContext): Promise<PairedKiosk> {
  requireDemo(ctx.library);
  const { code } = await transact(ctx.library, ctx.actor, (tx) =>
    createKiosk(tx, { name: 'Demo kiosk' }),
  );
  return pairKiosk(ctx, { code });
}
