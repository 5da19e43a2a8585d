import type { CopyEntry, ShelfStatus } from '../../entries';
import { cleanLine } from '../../text/clean';
import { subfield, subfieldValues, type DataField } from '../record';

/** An item field in any system's layout, still as text. */
export interface Holding {
  field: DataField;
  /** The codes of the subfields that were read, or that only serve the old system's bookkeeping. */
  known: string;
  barcode: string | null;
  branch: string | null;
  callNumber: string | null;
  location: string | null;
  price: string | null;
  purchased?: string | null;
  type?: string | null;
  issue: string | null;
  note: string | null;
  /** What its flags or codes say. */
  status?: ShelfStatus;
  statusWord?: string | null;
  /** A code for its status or its terms of loan that has no known meaning. */
  unknownCode?: string | null;
  referenceOnly?: boolean;
  more?: CopyEntry['details'];
}

export function text(field: DataField | undefined, codes: string): string | null {
  return cleanLine(subfieldValues(field, codes).join(' ')) || null;
}

/** Koha's flags are numbers, of which 0 means "no". */
export function isSet(field: DataField, code: string): boolean {
  return (subfield(field, code) ?? '0') !== '0';
}

export function flaggedStatus(
  field: DataField,
  codes: { withdrawn: string; lost: string; damaged: string },
): ShelfStatus {
  if (isSet(field, codes.withdrawn)) return 'withdrawn';
  if (isSet(field, codes.lost)) return 'lost';
  return isSet(field, codes.damaged) ? 'under_repair' : 'available';
}
