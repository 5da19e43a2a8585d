import { isDeepStrictEqual } from 'node:util';
import { newId } from '@carrel/db';
import {
  CHECKS,
  defaultAmount,
  defaultSettings,
  defaultTiers,
  NUMBERED,
  refuse,
  textKey,
  type FineStep,
  type Money,
  type MoneyUnit,
  type Policy,
  type Settings,
} from '@carrel/domain';
import { z } from 'zod';
import { date, given, text } from '../../kernel';
import { branchFields } from './branches';
import { BLANK_RULE, ruleFields } from './rules';
import { settingsFields } from './settings';
import { requireFreeName, tierFields } from './tiers';

const labelFormat = z.object({
  of: z.enum(NUMBERED),
  longer: z.enum(['label', 'record']),
  prefix: z.string().max(60),
  letters: z.string().max(60),
  width: z.int().min(1).max(64).nullable(),
  check: z.enum(CHECKS).nullable(),
  guards: z.int().min(0).max(6),
});
const calendar = branchFields.required();
const formerHours = z.object({ weeklyHours: calendar.shape.weeklyHours, replacedOn: date });

/** A library's policy with names in place of ids, as it travels to another library. */
export const portablePolicy = z.object({
  settings: settingsFields.extend({
    currencyDigits: z.int().min(0).max(4).optional(),
    labelFormats: z.array(labelFormat).max(20).optional(),
  }),
  branches: z.array(calendar.extend({ formerHours: z.array(formerHours).optional() })).min(1),
  tiers: z.array(tierFields.required()).min(1),
  rules: z.array(
    ruleFields
      .omit({ tierId: true, branchId: true })
      .extend({ name: text(60), tier: z.string().nullable(), branch: z.string().nullable() }),
  ),
});
export type PortablePolicy = z.infer<typeof portablePolicy>;

/** The settings that bear on loans, holds and fines, or on reading a label. */
const LENDING_SETTINGS = [
  'maxDebt',
  'suspendAbove',
  'maxRenewals',
  'renewWithinDays',
  'autoRenew',
  'fineCap',
  'fineClosedDays',
  'chargeGraceDays',
  'defaultReplacementPrice',
  'lostRefundDays',
  'holdWaitHours',
  'allowShelfHolds',
  'holdReminderHours',
  'reminderDaysBeforeDue',
  'reminderDaysAfterDue',
  'historyDays',
  'labelFormats',
] as const;

type Named = { id: string; name: string };

function lendingSettings(settings: Partial<Settings>): Partial<Settings> {
  return given(Object.fromEntries(LENDING_SETTINGS.map((name) => [name, settings[name]])));
}

function withoutId<Row extends { id: string }>({ id: _id, ...row }: Row): Omit<Row, 'id'> {
  return row;
}

function nameOf(list: Named[], id: string | null): string | null {
  return list.find((each) => each.id === id)?.name ?? null;
}

function idOf(list: Named[], name: string): string | undefined {
  return list.find((each) => textKey(each.name) === textKey(name))?.id;
}

export function toPortable({ settings, branches, tiers, rules }: Policy): PortablePolicy {
  return {
    settings,
    branches: branches.map(withoutId),
    tiers: tiers.map(withoutId),
    rules: rules.map(({ id: _id, tierId, branchId, ...rule }) => ({
      ...rule,
      tier: nameOf(tiers, tierId),
      branch: nameOf(branches, branchId),
    })),
  };
}

/** Without the library's name, looks, language and kiosks. */
export function lendingPart(portable: PortablePolicy): PortablePolicy {
  return { ...portable, settings: lendingSettings(portable.settings) };
}

/** Whether nobody has set any lending rule or calendar yet. */
export function isAsItStarted({ settings, tiers, rules, branches }: Policy): boolean {
  const hasNoCalendar = branches.every(
    ({ weeklyHours, closedDates }) => !weeklyHours && closedDates.length === 0,
  );
  // Changing the currency in Settings leaves the starting amounts as they were.
  const hasStartingAmounts = [settings.currency, 'USD'].some(
    (currency) =>
      isDeepStrictEqual(lendingSettings(settings), lendingSettings(defaultSettings(currency))) &&
      isDeepStrictEqual(tiers, defaultTiers(currency)),
  );
  return rules.length === 0 && hasNoCalendar && hasStartingAmounts;
}

function withIds<Row extends { name: string }>(rows: Row[], known: Named[]): (Row & Named)[] {
  const named = rows.map((row) => ({ ...row, id: idOf(known, row.name) ?? newId() }));
  for (const [at, row] of named.entries()) requireFreeName(named.slice(0, at), { ...row, id: '' });
  return named;
}

/**
 * The policy of a library with no members, once it has taken over another's. Its branches that are
 * in use stay. A spare one gives the other's first branch its id, and with that its kiosks and staff.
 */
export function withPortable(
  policy: Policy,
  portable: PortablePolicy,
  branchUse: { stocked: Set<string>; used: Set<string> },
): Policy {
  const tiers = withIds(portable.tiers, policy.tiers);
  const brought = withIds(portable.branches, policy.branches);
  const others = policy.branches.filter(({ name }) => !idOf(brought, name));
  const spare = others.find(({ id }) => !branchUse.stocked.has(id));
  const [first] = brought;
  if (spare && first && !idOf(policy.branches, first.name)) first.id = spare.id;
  const staying = others.filter(({ id }) => id !== first?.id && branchUse.used.has(id));

  const scope = (list: Named[], name: string | null): string | null =>
    name === null
      ? null
      : (idOf(list, name) ??
        refuse('INVALID_INPUT', 'A loan rule in the file names a tier or branch that it lacks.'));
  const rules = portable.rules.map(({ tier, branch, ...rule }) => ({
    ...BLANK_RULE,
    ...given(rule),
    name: rule.name,
    id: newId(),
    tierId: scope(tiers, tier),
    branchId: scope(brought, branch),
  }));
  const settings = { ...policy.settings, ...given(portable.settings) };
  return { ...policy, settings, tiers, rules, branches: [...brought, ...staying] };
}

/** The policy of a library that holds no amounts, in another currency. 10.00 dollars become 10.000 dinars. */
export function inCurrency(policy: Policy, unit: MoneyUnit): Policy {
  const { settings } = policy;
  const factor = defaultAmount(1, unit.currencyDigits) / defaultAmount(1, settings.currencyDigits);
  const scaled = (amount: Money): Money => Math.round(amount * factor);
  const orNone = (amount: Money | null): Money | null => (amount === null ? null : scaled(amount));
  const steps = (list: FineStep[]): FineStep[] =>
    list.map((step) => ({ ...step, perDay: scaled(step.perDay) }));
  return {
    ...policy,
    settings: {
      ...settings,
      ...unit,
      maxDebt: scaled(settings.maxDebt),
      suspendAbove: orNone(settings.suspendAbove),
      fineCap: orNone(settings.fineCap),
      defaultReplacementPrice: scaled(settings.defaultReplacementPrice),
    },
    tiers: policy.tiers.map((tier) => ({
      ...tier,
      finePerDay: scaled(tier.finePerDay),
      fineSteps: steps(tier.fineSteps),
    })),
    rules: policy.rules.map((rule) => ({
      ...rule,
      finePerDay: orNone(rule.finePerDay),
      fineSteps: steps(rule.fineSteps),
      fineCap: orNone(rule.fineCap),
    })),
  };
}
