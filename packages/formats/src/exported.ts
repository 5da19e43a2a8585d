import type { CopyDetails, CopyStatus, MoneyUnit, NamedValues, TitleDetails } from '@carrel/domain';
import type { OwnData } from './entries';

export interface ExportedCopy extends CopyDetails {
  branch: string;
  status: CopyStatus;
  custom?: NamedValues;
  /** For the `carrel_data` column. */
  own?: OwnData;
}

export interface ExportedTitle {
  id: string;
  details: TitleDetails;
  copies: ExportedCopy[];
  custom?: NamedValues;
  /** The record that it was imported from, in MarcEdit's text form. */
  marc: string | null;
  /** For the `carrel_data` column. */
  own?: OwnData;
}

/** The cell of the `carrel_data` column. Every one names the currency. */
export function ownCell({ currency, currencyDigits }: MoneyUnit, data: OwnData = {}): string {
  return JSON.stringify({ currency, digits: currencyDigits, ...data });
}

/** The currency that an export was written in. Early ones do not say. */
export function unitOf({ currency, digits }: OwnData): MoneyUnit | null {
  const isDigits = typeof digits === 'number' && [0, 1, 2, 3, 4].includes(digits);
  const isCode = typeof currency === 'string' && /^[A-Z]{3}$/.test(currency);
  return isDigits && isCode ? { currency, currencyDigits: digits } : null;
}
