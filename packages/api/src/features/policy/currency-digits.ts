import type { Db } from '@carrel/db';
import { ledger } from '@carrel/db/schema/ledger';
import { members } from '@carrel/db/schema/members';
import {
  currencyCodes,
  isoDigits,
  phrase,
  refuse,
  type LocalDate,
  type Money,
} from '@carrel/domain';
import { desc, eq } from 'drizzle-orm';
import { z } from 'zod';
import { command, property, type Input, type Tx, type View } from '../../kernel';
import { policyChanged, storedSettings } from '../../records';

// Release 0.1 stored no decimal places with a library, and asked Intl each time.

/** Every Intl gave these none, though ISO 4217 does. */
const WERE_WHOLE = 'AFN ALL IQD IRR KPW LAK LBP MGA MMK SLL SOS SYP YER'.split(' ');
/** Intl gave these 0 or 2, by the release of Node.js or of the browser. */
const IN_DOUBT = ['COP', 'HUF', 'IDR', 'PKR', 'RSD'];

/** Set only in a library whose decimal places had to be guessed. */
export const digitsInDoubt = property<{ isConfirmed: boolean }>('currency_digits_in_doubt');

function digitsShownSoFar(currency: string): number {
  if (WERE_WHOLE.includes(currency)) return 0;
  if (currencyCodes().includes(currency) && !IN_DOUBT.includes(currency))
    return isoDigits(currency);
  const format = new Intl.NumberFormat('en', { style: 'currency', currency });
  return format.resolvedOptions().maximumFractionDigits ?? 2;
}

/** Fixes the decimal places of a library that has none stored, so that its amounts read as before. */
export async function ensureCurrencyDigits(db: Db): Promise<void> {
  const stored = await storedSettings.get(db);
  if (!stored?.currency || stored.currencyDigits !== undefined) return;
  await storedSettings.set(db, { ...stored, currencyDigits: digitsShownSoFar(stored.currency) });
  if (IN_DOUBT.includes(stored.currency)) await digitsInDoubt.set(db, { isConfirmed: false });
}

/** An amount that the administrator can know the true size of. */
export type KnownAmount = { amount: Money } & (
  | { kind: 'payment' | 'charge'; memberName: string; on: LocalDate }
  | { kind: 'daily_fine'; tierName: string }
  | { kind: 'debt_limit' | 'unused' }
);

export interface DigitsQuestion {
  isConfirmed: boolean;
  example: KnownAmount;
}

/** Money that changed hands is remembered best. */
async function knownAmount({ db, policy }: View): Promise<KnownAmount> {
  for (const kind of ['payment', 'charge'] as const) {
    const entry = await db
      .select({ amount: ledger.amount, on: ledger.postedOn, memberName: members.name })
      .from(ledger)
      .innerJoin(members, eq(members.id, ledger.memberId))
      .where(eq(ledger.kind, kind))
      .orderBy(desc(ledger.postedOn), desc(ledger.id))
      .limit(1)
      .get();
    if (entry) return { ...entry, kind, amount: Math.abs(entry.amount) };
  }
  const tier = policy.tiers.find(({ finePerDay }) => finePerDay > 0);
  if (tier) return { kind: 'daily_fine', amount: tier.finePerDay, tierName: tier.name };
  const { maxDebt } = policy.settings;
  return maxDebt > 0 ? { kind: 'debt_limit', amount: maxDebt } : { kind: 'unused', amount: 50_000 };
}

/** Null for a library whose decimal places were never in doubt. */
export async function digitsQuestion(view: View): Promise<DigitsQuestion | null> {
  const doubt = await digitsInDoubt.get(view.db);
  return doubt ? { ...doubt, example: await knownAmount(view) } : null;
}

export const confirmDigitsInput = command({
  currencyDigits: z.literal([0, 2], phrase('Give 0 or 2 decimal places.')),
});

/** No stored amount changes, only how all are read, so a wrong answer can be given again. */
export async function confirmDigits(
  tx: Tx,
  { currencyDigits }: Input<typeof confirmDigitsInput>,
): Promise<void> {
  if (!(await digitsInDoubt.get(tx.db))) {
    refuse('CURRENCY_NOT_IN_DOUBT', 'This library’s decimal places are certain and cannot change.');
  }
  const { settings } = tx.policy;
  await storedSettings.set(tx.db, { ...settings, currencyDigits });
  await digitsInDoubt.set(tx.db, { isConfirmed: true });
  const changes = { currencyDigits: { from: settings.currencyDigits, to: currencyDigits } };
  await policyChanged(tx, { type: 'settings.updated', data: { changes } });
}
