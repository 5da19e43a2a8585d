import { isDeepStrictEqual } from 'node:util';
import type { Db } from '@carrel/db';
import { copies } from '@carrel/db/schema/catalog';
import { members } from '@carrel/db/schema/members';
import { phrase, refuse, say, type MoneyUnit, type Policy } from '@carrel/domain';
import { unitOf, type ImportKind, type OwnData } from '@carrel/formats';
import { isNotNull } from 'drizzle-orm';
import type { View } from '../../../kernel';
import {
  branchHasCopies,
  branchIsUsed,
  inCurrency,
  isAsItStarted,
  lendingPart,
  portablePolicy,
  toPortable,
  withPortable,
  type PortablePolicy,
} from '../../policy';
import type { PolicyPlan } from '../policy-plan';

export async function hasMembers(db: Db): Promise<boolean> {
  return Boolean(await db.select({ id: members.id }).from(members).limit(1).get());
}

export async function hasPrices(db: Db): Promise<boolean> {
  const priced = db.select({ id: copies.id }).from(copies).where(isNotNull(copies.price));
  return Boolean(await priced.limit(1).get());
}

/** The currency of an export, if it is not the library's. */
export function foreignUnit({ settings }: Policy, own: OwnData | undefined): MoneyUnit | null {
  const unit = own ? unitOf(own) : null;
  const isSame =
    unit?.currency === settings.currency && unit.currencyDigits === settings.currencyDigits;
  return isSame ? null : unit;
}

export function describeForeign({ settings }: Policy, unit: MoneyUnit): string {
  if (unit.currency === settings.currency) {
    return say('The file counts {currency} with {theirs} decimals, and this library with {ours}.', {
      currency: unit.currency,
      theirs: unit.currencyDigits,
      ours: settings.currencyDigits,
    });
  }
  return say('The file counts in {theirs}, and this library in {ours}.', {
    theirs: unit.currency,
    ours: settings.currency,
  });
}

export async function adopted(db: Db, policy: Policy, portable: PortablePolicy): Promise<Policy> {
  const use = { stocked: new Set<string>(), used: new Set<string>() };
  for (const { id } of policy.branches) {
    if (await branchHasCopies(db, id)) use.stocked.add(id);
    if (await branchIsUsed(db, id)) use.used.add(id);
  }
  return withPortable(policy, portable, use);
}

async function adoptCurrency(
  { db, actor }: View,
  plan: PolicyPlan,
  kind: ImportKind,
  unit: MoneyUnit,
): Promise<void> {
  const cause = describeForeign(plan.current, unit);
  if (!(await hasMembers(db)) && !(await hasPrices(db))) {
    if (actor.role !== 'admin') {
      const cure = phrase('An administrator can import it, which changes the currency.');
      refuse('CURRENCY_DIFFERS', [cause, cure].join(' '));
    }
    const note = say('This import changes the library’s currency to {currency}.', {
      currency: unit.currency,
    });
    plan.replace(inCurrency(plan.current, unit), note);
  } else if (kind === 'loans' || kind === 'balances') {
    const cure = phrase('Change the currency in Settings, or import into an empty library.');
    refuse('CURRENCY_DIFFERS', [cause, cure].join(' '));
  }
}

/** Answers with a warning where the library keeps rules that differ from the file's. */
async function adoptRules(view: View, plan: PolicyPlan, own: OwnData): Promise<string[]> {
  const { current } = plan;
  const parsed = portablePolicy.safeParse(own.policy);
  if (!parsed.success)
    return [phrase('The lending rules in the file are damaged, and were left out.')];
  const theirs = lendingPart(parsed.data);
  if (isDeepStrictEqual(theirs, lendingPart(toPortable(current)))) return [];
  // A library that is in use knows that a file of members leaves its rules alone.
  if (await hasMembers(view.db)) return [];
  if (!isAsItStarted(current) || foreignUnit(current, own)) {
    return [
      phrase('This library keeps its own lending rules and hours. Those in the file differ.'),
    ];
  }
  if (view.actor.role !== 'admin') {
    return [
      phrase(
        'The lending rules and hours in the file come along only when an administrator imports it.',
      ),
    ];
  }
  const note = phrase(
    'This import brings the lending rules, tiers, branches and hours of the other library.',
  );
  plan.replace(await adopted(view.db, current, theirs), note);
  return [];
}

/**
 * A library that has not begun takes the currency of Carrel's own export, and with the members the
 * rules that their fines depend on. Answers with warnings.
 */
export async function adoptFromExport(
  view: View,
  plan: PolicyPlan,
  { kind, own }: { kind: ImportKind; own: OwnData },
): Promise<string[]> {
  const unit = foreignUnit(plan.current, own);
  if (unit) await adoptCurrency(view, plan, kind, unit);
  return own.policy === undefined ? [] : adoptRules(view, plan, own);
}
