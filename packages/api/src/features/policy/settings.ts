import { ledger } from '@carrel/db/schema/ledger';
import { members } from '@carrel/db/schema/members';
import {
  BARCODE_KINDS,
  currencyCodes,
  isoDigits,
  phrase,
  refuse,
  reviewSuspension,
  say,
  type Settings,
} from '@carrel/domain';
import { and, eq, gt, lte, or } from 'drizzle-orm';
import { z } from 'zod';
import {
  changedFields,
  command,
  given,
  id,
  languageTag,
  money,
  text,
  type Input,
  type Tx,
} from '../../kernel';
import { applyRules, policyChanged, Slice, storedSettings } from '../../records';
import { requireImage } from '../catalog';
import { digitsInDoubt } from './digits-question';

function isLocale(tag: string): boolean {
  try {
    return Intl.getCanonicalLocales(tag).length === 1;
  } catch {
    return false;
  }
}

export const currency = z
  .string()
  .toUpperCase()
  .refine(
    (code) => [...currencyCodes(), ...Intl.supportedValuesOf('currency')].includes(code),
    phrase('Use a currency code, such as USD or EUR.'),
  );
export const locale = languageTag.refine(isLocale, phrase('Use a locale, such as en-GB.'));

const reminderDays = z.array(z.int().min(1).max(365)).max(10);

const barcodeKinds = z
  .array(z.enum(BARCODE_KINDS))
  .min(1, phrase('Leave at least one kind of barcode on.'))
  .overwrite((kinds) => BARCODE_KINDS.filter((kind) => kinds.includes(kind)));

export const settingsFields = z
  .object({
    name: text(120),
    currency,
    locale,
    brandColor: z.string().regex(/^#[0-9a-fA-F]{6}$/, phrase('Write the colour as #rrggbb.')),
    logoId: id.nullable(),
    maxDebt: money,
    suspendAbove: money.nullable(),
    maxRenewals: z.int().min(0).max(100),
    renewWithinDays: z.int().min(0).max(3650).nullable(),
    autoRenew: z.boolean(),
    fineCap: money.nullable(),
    fineClosedDays: z.boolean(),
    chargeGraceDays: z.boolean(),
    defaultReplacementPrice: money,
    lostRefundDays: z.int().min(0).max(3650),
    holdWaitHours: z.int().min(1).max(2160),
    allowShelfHolds: z.boolean(),
    holdReminderHours: z.int().min(0).max(2160),
    reminderDaysBeforeDue: reminderDays,
    reminderDaysAfterDue: reminderDays,
    historyDays: z.int().min(0).max(36_500).nullable(),
    barcodeKinds,
    kioskCardOnly: z.boolean(),
    kioskOffline: z.boolean(),
    kioskIdleSeconds: z.int().min(20).max(900),
  })
  .partial();

export const updateSettingsInput = command(settingsFields.shape);

async function reviewAllSuspensions(tx: Tx): Promise<void> {
  const limit = tx.policy.settings.suspendAbove ?? Number.MAX_SAFE_INTEGER;
  const nowOver = and(eq(members.status, 'active'), gt(members.balance, limit));
  const nowUnder = and(eq(members.status, 'suspended'), lte(members.balance, limit));
  const affected = await tx.db
    .select({ id: members.id })
    .from(members)
    .where(or(nowOver, nowUnder));
  for (const { id: memberId } of affected) {
    const slice = await new Slice(tx.db).addMember(memberId);
    await applyRules(tx, slice, (draft) => reviewSuspension(draft, memberId));
  }
}

export async function updateSettings(
  tx: Tx,
  edit: Input<typeof updateSettingsInput>,
): Promise<Settings> {
  const before = tx.policy.settings;
  const fields = changedFields(before, edit);
  if (fields.length === 0) return before;
  if (fields.includes('currency') && (await tx.db.select().from(ledger).limit(1).get())) {
    refuse(
      'CURRENCY_IN_USE',
      say('The ledger already holds {currency}, so it cannot change.', {
        currency: before.currency,
      }),
    );
  }
  await requireImage(tx.db, edit.logoId);

  const after = { ...before, ...given(edit) };
  if (fields.includes('currency')) {
    after.currencyDigits = isoDigits(after.currency);
    await digitsInDoubt.clear(tx.db);
  }
  await storedSettings.set(tx.db, after);
  const changes = Object.fromEntries(fields.map((f) => [f, { from: before[f], to: after[f] }]));
  await policyChanged(tx, { type: 'settings.updated', data: { changes } });
  if (fields.includes('suspendAbove')) await reviewAllSuspensions(tx);
  return after;
}
