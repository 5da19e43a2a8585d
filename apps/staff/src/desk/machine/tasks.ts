import {
  barcodeKey,
  withIssue,
  type Instant,
  type LocalDate,
  type Override,
  type Refusal,
} from '@carrel/domain';
import type { Outputs } from '@carrel/ui';

export const MODES = ['auto', 'return', 'renew', 'look-up'] as const;
export type Mode = (typeof MODES)[number];

export type Checkin = Outputs['circulation']['checkin'];
export type Receipt = NonNullable<Checkin['receipt']>;
type TitleBrief = Checkin['title'];

/** Someone whose card was scanned offline has no id and no name. */
export interface Served {
  id: string | null;
  name: string;
  card: string;
}

export interface HandIn {
  returnedAt?: LocalDate;
  damaged?: boolean;
}

/** A copy in someone's hand. */
export interface Item {
  copyId: string;
  barcode: string;
  title: TitleBrief;
  issue: string | null;
}

/** Offline, a copy is only its label. */
export type InHand = Item | Pick<Item, 'barcode'>;

export function isKnown(item: InHand): item is Item {
  return 'copyId' in item;
}

/** The title, with the volume if the copy has one. */
export function itemName({ title, issue }: Pick<Item, 'title' | 'issue'>): string {
  return withIssue(title.title, issue);
}

/** Anything else that was typed may be a name, an email address or a title. */
export function isNumber(text: string): boolean {
  return /^[^\s@]*\d[^\s@]*$/.test(text);
}

export function isSameCopy(one: InHand, other: InHand): boolean {
  if (isKnown(one) && isKnown(other)) return one.copyId === other.copyId;
  return barcodeKey(one.barcode) === barcodeKey(other.barcode);
}

export function isSameMember(one: Served | null, other: Served | null): boolean {
  if (!one || !other) return one === other;
  return one.id && other.id ? one.id === other.id : one.card === other.card;
}

export function distinctMembers(people: (Served | null | undefined)[]): Served[] {
  const known = people.flatMap((person) => person ?? []);
  return known.filter(
    (one, index) => known.findIndex((other) => isSameMember(one, other)) === index,
  );
}

export type CopyTask =
  | { kind: 'lend'; item: InHand; member: Served; override?: Override; returnFirst?: boolean }
  | { kind: 'return'; item: InHand; handIn?: HandIn }
  | { kind: 'renew'; item: InHand; override?: Override };

export type Scan = { kind: 'scan'; text: string; mode: Mode; handIn?: HandIn };

export type Task =
  | CopyTask
  | Scan
  /** Brings a member to the desk, or with null, finishes with them. */
  | { kind: 'serve'; memberId: string | null }
  /** Lends a copy that was chosen from a list to whoever is at the desk by then. */
  | { kind: 'offer'; item: Item }
  /** Staff have turned to someone on another page or in another tab. */
  | { kind: 'turn-to'; memberId: string | null };

export function isCopyTask(task: Task): task is CopyTask {
  return task.kind === 'lend' || task.kind === 'return' || task.kind === 'renew';
}

export interface Matches {
  members: Pick<Outputs['members']['list']['items'][number], 'id' | 'name' | 'card'>[];
  titles: TitleBrief[];
  /** Words that were typed, and that even the best title lacks. */
  setAside?: string[];
}

export type OpenLoan = Pick<
  Outputs['loans']['list']['items'][number],
  'memberId' | 'renewedToday' | 'dueOn' | 'renewalsLeft'
>;

export type FoundCard = {
  kind: 'card';
  member: Served;
  isReplaced?: boolean;
  /** They are barred from borrowing, or a hold waits for them. */
  needsAttention?: boolean;
};
/** `loan` is null when there is none, and left out when that is not known. */
export type FoundCopy = { kind: 'copy'; item: InHand; loan?: OpenLoan | null };

/** What a scan or a typed line turned out to be. */
export type Found =
  | FoundCard
  | FoundCopy
  | { kind: 'either'; card: FoundCard; copy: FoundCopy; isGuess?: boolean }
  /** Nothing to act on. */
  | { kind: 'other'; outcome: Outcome; mayBePerson: boolean };

/** Whom a refused copy is held for, and the copy that waits for the member who brought it. */
export interface MixUp {
  heldFor: string;
  own?: { barcode: string; branchId: string };
}

/** The copies that one label may mean, and whom it was scanned for if that was certain. */
export interface CopyChoice {
  items: Item[];
  borrower?: Served;
}

/** What the device keeps of a scan that is not done: numbers and a time, and no name. */
export interface LooseEnd {
  id: string;
  at: Instant;
  number: string;
  was: 'lend' | 'other';
  card?: string;
}

export type Outcome =
  | ({ kind: 'lent'; member: Served } & Outputs['circulation']['checkout'])
  | ({ kind: 'returned'; returnedAt?: LocalDate; awaitsRepair?: boolean } & Checkin)
  | ({ kind: 'renewed' } & Item & Outputs['circulation']['renew'])
  | ({ kind: 'routed' } & Item & Pick<Checkin, 'next' | 'credited'>)
  | { kind: 'paid'; receipt: Receipt; memberName: string }
  | { kind: 'refused'; task: Task; refusals: Refusal[]; mixUp?: MixUp; choice?: CopyChoice }
  | { kind: 'conflict'; task: CopyTask; refusals: Refusal[]; conflictId?: string }
  | { kind: 'unclaimed'; item: InHand; candidates?: Served[] }
  /** From a tab that was closed. The item is whatever number was scanned. */
  | { kind: 'left-over'; item: InHand; was: LooseEnd['was']; member?: Served }
  | { kind: 'renewed-today'; item: InHand; dueOn: LocalDate; renewalsLeft: number }
  | { kind: 'left-on-hold-shelf'; item: Item; branchId: string }
  | { kind: 'replaced-card'; text: string; memberId: string }
  | { kind: 'isbn'; isbn: string; titles: TitleBrief[] }
  | { kind: 'product'; text: string }
  | ({ kind: 'matches'; text: string } & Matches)
  | { kind: 'needs-server'; text: string }
  | { kind: 'unknown'; text: string; isNeither?: boolean };

/** A copy that was not on loan was not returned, whatever else its scan did. */
export function receiptOf(outcome: Outcome): Receipt | null {
  if (outcome.kind === 'returned' && outcome.loanId === null) return null;
  return 'receipt' in outcome ? outcome.receipt : null;
}

/** A scan or a click, until it is done. */
export interface Waiting {
  id: string;
  /** When it was made, by the server's clock. */
  at: Instant;
  task: Task;
  branchId: string;
  found?: Found;
  /** The `id` serves, until the task changes and is another request. */
  requestId?: string;
  /** The visit in which the desk decided what to do with it. */
  visit?: number;
  /** It was made before a question came up, so it is no answer to it. */
  isBeforeQuestion?: boolean;
}
