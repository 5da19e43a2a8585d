import type { Db } from '@carrel/db';
import { ledger } from '@carrel/db/schema/ledger';
import { members } from '@carrel/db/schema/members';
import { tiers } from '@carrel/db/schema/policy';
import { phrase, refuse, type LedgerKind, type LocalDate, type Money } from '@carrel/domain';
import { and, desc, eq, gt, isNull, lte, max, ne, or, type SQL } from 'drizzle-orm';
import { z } from 'zod';
import { command, property, type Input, type Tx, type View } from '../../kernel';
import { policyChanged, storedSettings } from '../../records';

const MOST_LISTED = 200;

export interface NamedEntry {
  id: string;
  kind: LedgerKind;
  amount: Money;
  on: LocalDate;
  memberName: string;
}

type KnownSetting = { amount: Money } & (
  { kind: 'daily_fine'; tierName: string } | { kind: 'debt_limit' | 'unused' }
);

interface Doubt {
  isConfirmed: boolean;
  /** Chosen at the upgrade: an amount typed since would only confirm the guess. */
  example: { entryId: string } | KnownSetting;
  /** The last ledger entry before the decimal places were last set. */
  readSince: string;
  /** Entries after this one, up to `readSince`, were made under the other reading. */
  misreadSince: string;
}

/** Set only in a library whose decimal places had to be guessed. */
export const digitsInDoubt = property<Doubt>('currency_digits_in_doubt');

async function newestEntries(db: Db, which: SQL | undefined, most: number): Promise<NamedEntry[]> {
  const { id, kind, amount, postedOn: on } = ledger;
  const entries = await db
    .select({ id, kind, amount, on, memberName: members.name })
    .from(ledger)
    .innerJoin(members, eq(members.id, ledger.memberId))
    .where(which)
    .orderBy(desc(id))
    .limit(most);
  return entries.map((entry) => ({ ...entry, amount: Math.abs(entry.amount) }));
}

async function lastEntryId(db: Db): Promise<string> {
  const [last] = await db.select({ id: max(ledger.id) }).from(ledger);
  return last?.id ?? '';
}

/** An amount whose true size the administrator can know. Money that changed hands is best. */
async function chooseExample(db: Db, maxDebt: Money): Promise<Doubt['example']> {
  for (const kind of ['payment', 'charge'] as const) {
    const [entry] = await newestEntries(db, eq(ledger.kind, kind), 1);
    if (entry) return { entryId: entry.id };
  }
  const [tier] = await db
    .select()
    .from(tiers)
    .where(gt(tiers.finePerDay, 0))
    .orderBy(tiers.position);
  if (tier) return { kind: 'daily_fine', amount: tier.finePerDay, tierName: tier.name };
  return maxDebt > 0 ? { kind: 'debt_limit', amount: maxDebt } : { kind: 'unused', amount: 50_000 };
}

export async function raiseDoubt(db: Db, maxDebt: Money): Promise<void> {
  const example = await chooseExample(db, maxDebt);
  const readSince = await lastEntryId(db);
  await digitsInDoubt.set(db, { isConfirmed: false, example, readSince, misreadSince: readSince });
}

export interface DigitsQuestion {
  isConfirmed: boolean;
  example: NamedEntry | KnownSetting;
  /** Typed or paid under the present reading, so the other answer would make them wrong. */
  enteredSince: NamedEntry[];
  /** Typed or paid under the reading that the last answer replaced. */
  misread: NamedEntry[];
}

/** Null for a library whose decimal places were never in doubt. */
export async function digitsQuestion({ db }: View): Promise<DigitsQuestion | null> {
  const doubt = await digitsInDoubt.get(db);
  if (!doubt) return null;
  const { isConfirmed, example: chosen, readSince, misreadSince } = doubt;
  const [example] =
    'entryId' in chosen ? await newestEntries(db, eq(ledger.id, chosen.entryId), 1) : [chosen];
  // A loan's fine or price comes from stored amounts, and so is right under either reading.
  const isEntered = or(ne(ledger.kind, 'charge'), isNull(ledger.loanId));
  const since = and(gt(ledger.id, readSince), isEntered);
  const enteredSince = await newestEntries(db, since, MOST_LISTED);
  const before = and(gt(ledger.id, misreadSince), lte(ledger.id, readSince), isEntered);
  const misread = await newestEntries(db, before, MOST_LISTED);
  return example ? { isConfirmed, example, enteredSince, misread } : null;
}

export const confirmDigitsInput = command({
  currencyDigits: z.literal([0, 2], phrase('Give 0 or 2 decimal places.')),
});

/** No stored amount changes, only how all are read, so a wrong answer can be given again. */
export async function confirmDigits(
  tx: Tx,
  { currencyDigits }: Input<typeof confirmDigitsInput>,
): Promise<void> {
  const doubt =
    (await digitsInDoubt.get(tx.db)) ??
    refuse('CURRENCY_NOT_IN_DOUBT', 'This library’s decimal places are certain and cannot change.');
  const { settings } = tx.policy;
  const isChanged = currencyDigits !== settings.currencyDigits;
  const marks = isChanged && { misreadSince: doubt.readSince, readSince: await lastEntryId(tx.db) };
  await storedSettings.set(tx.db, { ...settings, currencyDigits });
  await digitsInDoubt.set(tx.db, { ...doubt, ...marks, isConfirmed: true });
  const changes = { currencyDigits: { from: settings.currencyDigits, to: currencyDigits } };
  await policyChanged(tx, { type: 'settings.updated', data: { changes } });
}
