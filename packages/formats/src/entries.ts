import type {
  ChargeCategory,
  CopyDetails,
  CopyStatus,
  CustomOwner,
  CustomType,
  Json,
  LedgerKind,
  Money,
  NoticeChannel,
  PaymentMethod,
  TitleDetails,
} from '@carrel/domain';

export const IMPORT_KINDS = ['catalog', 'members', 'loans', 'holds', 'balances'] as const;
export type ImportKind = (typeof IMPORT_KINDS)[number];

/** One row or record of a file: what it says, or why it says nothing usable. */
export type Entry<Value> = { position: number; warnings: string[] } & (
  { value: Value } | { value: null; error: string }
);

/** Thrown while reading one row or record, to reject it alone. */
export class Rejection extends Error {}

export function toEntry<Value>(
  position: number,
  warnings: string[],
  read: () => Value,
): Entry<Value> {
  try {
    return { position, warnings, value: read() };
  } catch (error) {
    if (!(error instanceof Rejection)) throw error;
    return { position, warnings: [], value: null, error: error.message };
  }
}

/** What Carrel's own export says beyond its plain columns. The importers check its shape. */
export type OwnData = Record<string, Json | undefined>;

export interface MayBeOwn {
  /** Only in Carrel's own exports, and empty in early ones. */
  own?: OwnData;
}

export type ShelfStatus = Extract<CopyStatus, 'available' | 'under_repair' | 'lost' | 'withdrawn'>;

/** A value for one of the library's own fields. A date is `YYYY-MM-DD`. */
export interface CustomCell {
  of: CustomOwner;
  name: string;
  type: CustomType;
  text: string;
}

export interface CopyEntry {
  barcode: string | null;
  /** Only what the file says, so that an update never blanks a field. */
  details: Partial<Omit<CopyDetails, 'barcode'>>;
  branch: string | null;
  status: ShelfStatus;
}

export interface CatalogEntry extends MayBeOwn {
  /** Set in Carrel's own exports. */
  carrelId: string | null;
  /** The record's number in the system that it came from. */
  sourceId: string | null;
  details: TitleDetails;
  /** What stood in place of a valid ISBN. It still tells two books apart. */
  invalidIsbn: string | null;
  copies: CopyEntry[];
  /** The record's own call number, for copies that have none. */
  callNumber?: string | null;
  /** The original record, in MarcEdit's text form. */
  marc: string | null;
  /** Where a row has no barcode, those of its cells that might be one. */
  strayNumbers?: string[];
  /** For the title, and for each of the copies. */
  custom?: CustomCell[];
}

export interface MemberPreferences {
  language?: string;
  noticeChannels?: NoticeChannel[];
  keepsHistory?: boolean;
}

/** Dates are `YYYY-MM-DD`. Null means that the file does not say. */
export interface MemberEntry extends MayBeOwn, MemberPreferences {
  card: string;
  name: string | null;
  email: string | null;
  phone: string | null;
  address: string | null;
  tier: string | null;
  /** Another system's name for a kind of member, which need not be a tier here. */
  category: string | null;
  branch: string | null;
  joinDate: string | null;
  expiryDate: string | null;
  pin: string | null;
  status: 'active' | 'blocked' | 'closed' | null;
  blockReason: string | null;
  custom?: CustomCell[];
  note: string | null;
}

export interface LoanEntry extends MayBeOwn {
  /** Where it was lent. */
  branch?: string | null;
  card: string;
  barcode: string;
  loanDate: string | null;
  dueDate: string;
  renewals: number;
  returned: boolean;
}

export interface HoldEntry extends MayBeOwn {
  card: string;
  carrelTitleId: string | null;
  barcode: string | null;
  isbn: string | null;
  title: string | null;
  issue: string | null;
  /** For the copy with `barcode` only, and not for any copy of its title. */
  thisCopyOnly: boolean;
  placedDate: string | null;
  position: number | null;
  pickupBranch: string | null;
  paused: boolean;
  resumeDate: string | null;
  status: 'waiting' | 'in_transit' | 'ready';
  readyDate: string | null;
  /** The last day on which a ready hold can be collected. */
  pickupBy: string | null;
}

export interface BalanceEntry extends MayBeOwn {
  carrelId: string | null;
  /** Null in Carrel's own export, for a member who has been erased. */
  card: string | null;
  /** What the member owes; a credit is negative. */
  amount: Money;
  date: string | null;
  note: string | null;
  kind: LedgerKind | null;
  category: ChargeCategory | null;
  method: PaymentMethod | null;
  reference: string | null;
  branch: string | null;
  time: string | null;
  /** The words for its kind, category and method, as the file has them. */
  words: string[];
}

export interface EntryValues {
  catalog: CatalogEntry;
  members: MemberEntry;
  loans: LoanEntry;
  holds: HoldEntry;
  balances: BalanceEntry;
}

/** Drops what a file left blank. */
export function stated<Fields extends object>(fields: {
  [Key in keyof Fields]: Fields[Key] | null;
}): Partial<Fields> {
  const present: Partial<Fields> = {};
  for (const name in fields) {
    const value = fields[name];
    if (value !== null) present[name] = value;
  }
  return present;
}
