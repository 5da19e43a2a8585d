import { copies } from '@carrel/db/schema/catalog';
import { cards } from '@carrel/db/schema/members';
import { barcodeKey, NUMBERED, type Numbered } from '@carrel/domain';
import { eq } from 'drizzle-orm';
import type { View } from '../../kernel';
import { visitScanKeys } from '../../records';
import { holdersNumbered, type Holder } from './holders';

const MOST_SHOWN = 100;

type Owner = Pick<Holder, 'of' | 'number'>;

interface Pair {
  scan: string;
  owners: Owner[];
}

export interface Clashes {
  total: number;
  /** The first hundred. */
  items: { scan: string; holders: Holder[] }[];
}

async function pairsByKey({ db }: View): Promise<Pair[]> {
  const rows = await db
    .select({ scan: cards.key, card: cards.number, copy: copies.barcode })
    .from(cards)
    .innerJoin(copies, eq(copies.barcodeKey, cards.key));
  return rows.map(({ scan, card, copy }) => ({
    scan,
    owners: [
      { of: 'copy', number: copy },
      { of: 'card', number: card },
    ],
  }));
}

/** Two that differ only in case or Codabar's letters are told apart by the exact text. */
function areRivals(a: Owner, b: Owner): boolean {
  return a.of !== b.of || barcodeKey(a.number) !== barcodeKey(b.number);
}

async function pairsByFormat(view: View): Promise<Pair[]> {
  const firstOwners = new Map<string, Owner>();
  const pairs: Pair[] = [];
  for (const of of NUMBERED) {
    await visitScanKeys(view, of, (number, scans) => {
      const owner = { of, number };
      const met = new Set<Owner>();
      for (const scan of scans) {
        const first = firstOwners.get(scan);
        if (!first) firstOwners.set(scan, owner);
        if (!first || met.has(first) || !areRivals(first, owner)) continue;
        met.add(first);
        pairs.push({ scan, owners: [first, owner] });
      }
    });
  }
  return pairs;
}

function byNumber({ scan: a }: Pair, { scan: b }: Pair): number {
  return a.length - b.length || Number(a > b) - Number(a < b);
}

export async function listClashes(view: View): Promise<Clashes> {
  const hasFormats = view.policy.settings.labelFormats.length > 0;
  const pairs = await (hasFormats ? pairsByFormat : pairsByKey)(view);
  const shown = pairs.toSorted(byNumber).slice(0, MOST_SHOWN);
  const owners = shown.flatMap((pair) => pair.owners);
  const named = (kind: Numbered): Promise<Holder[]> => {
    const numbers = owners.filter(({ of }) => of === kind).map(({ number }) => number);
    return holdersNumbered(view.db, kind, numbers);
  };
  const holders = [...(await named('copy')), ...(await named('card'))];
  const isAmong = (pair: Pair, holder: Holder): boolean =>
    pair.owners.some(({ of, number }) => of === holder.of && number === holder.number);
  return {
    total: pairs.length,
    items: shown.map((pair) => ({
      scan: pair.scan,
      holders: holders.filter((holder) => isAmong(pair, holder)),
    })),
  };
}
