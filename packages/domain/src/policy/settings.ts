import type { LabelFormat } from '../catalog/label-format';
import { BARCODE_KINDS, type BarcodeKind } from '../catalog/barcode-kinds';
import { isoDigits } from '../money/currencies';
import type { Money, MoneyUnit } from '../money/money';

export interface Settings extends MoneyUnit {
  name: string;
  /** BCP 47: the language of members who chose none, and how staff see dates and money. */
  locale: string;
  /** `#rrggbb`. */
  brandColor: string;
  logoId: string | null;

  /** A debt above this stops borrowing and renewing. */
  maxDebt: Money;
  /** A posted balance above this suspends the member. Null: never. */
  suspendAbove: Money | null;
  maxRenewals: number;
  /** A member may renew from so many days before the due date. Null: at any time. */
  renewWithinDays: number | null;
  autoRenew: boolean;

  /** The most that one loan is fined. Null: no cap. */
  fineCap: Money | null;
  fineClosedDays: boolean;
  /** Once grace is passed, charge the grace days too. */
  chargeGraceDays: boolean;
  /** What a lost copy with no price costs. */
  defaultReplacementPrice: Money;
  /** How long after its loss a copy can come back and have its charge taken off. */
  lostRefundDays: number;

  holdWaitHours: number;
  /** Take holds on titles that are on the pickup branch's shelf. */
  allowShelfHolds: boolean;
  holdReminderHours: number;
  reminderDaysBeforeDue: number[];
  reminderDaysAfterDue: number[];

  /** How long finished loans and holds stay linked to their member. Null: until erased. */
  historyDays: number | null;

  /** How labels and cards differ from the numbers in the records. */
  labelFormats: LabelFormat[];
  /** What cameras read. Never empty. */
  barcodeKinds: BarcodeKind[];

  kioskCardOnly: boolean;
  kioskOffline: boolean;
  kioskIdleSeconds: number;
}

/** Default amounts are written in hundredths; a currency without them counts whole units. */
export function defaultAmount(hundredths: number, digits: number): Money {
  return hundredths * 10 ** Math.max(0, digits - 2);
}

export function defaultSettings(currency = 'USD', currencyDigits = isoDigits(currency)): Settings {
  return {
    name: 'Library',
    currency,
    currencyDigits,
    locale: 'en',
    brandColor: '#1f5f5b',
    logoId: null,
    maxDebt: defaultAmount(10_00, currencyDigits),
    suspendAbove: defaultAmount(50_00, currencyDigits),
    maxRenewals: 2,
    renewWithinDays: null,
    autoRenew: false,
    fineCap: defaultAmount(50_00, currencyDigits),
    fineClosedDays: false,
    chargeGraceDays: false,
    defaultReplacementPrice: 0,
    lostRefundDays: 180,
    holdWaitHours: 48,
    allowShelfHolds: false,
    holdReminderHours: 24,
    reminderDaysBeforeDue: [3, 1],
    reminderDaysAfterDue: [1, 7],
    historyDays: null,
    labelFormats: [],
    barcodeKinds: [...BARCODE_KINDS],
    kioskCardOnly: false,
    kioskOffline: false,
    kioskIdleSeconds: 60,
  };
}
