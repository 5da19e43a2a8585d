import type { Instant, NumberGuide } from '@carrel/domain';
import type { Api, Outputs, Sound } from '@carrel/ui';
import type { TitleBrief } from '../../../catalog/cover';
import type { Receipt } from '../../../shell/session';

/** A screen that a patron may be on the way to while showing their card. */
export type Goal =
  | { name: 'borrow'; book?: Book }
  | { name: 'account' }
  | { name: 'search'; query?: string; titleId?: string; holdsAtOnce?: boolean };

export type Screen =
  | Goal
  | { name: 'home' | 'return' | 'finish' }
  | { name: 'found'; book: Book; mayBeCard: boolean }
  | { name: 'card'; goal: Goal; since?: number }
  | { name: 'pin'; goal: Goal; card: string }
  | { name: 'goodbye'; note?: string };

export interface Patron {
  card: string;
  /** Present once the PIN has been checked. A card alone can only borrow. */
  member?: { name: string; api: Api };
}

/** Offline, only its number is known. */
export interface Book {
  barcode: string;
  title?: TitleBrief;
  issue?: string | null;
}

export interface Request extends Book {
  kind: 'checkout' | 'checkin';
  /** When it was scanned, in milliseconds. */
  at: number;
  /** It may be a card, but the patron has said that it is a book. */
  isVouchedFor?: boolean;
}

/** A failed call, or the kiosk's own words, translated when shown. */
export type Trouble = { error: unknown } | { phrase: string };

export type Outcome =
  | { state: 'pending' }
  | { state: 'borrowed'; checkout: Outputs['circulation']['checkout'] }
  | { state: 'returned'; checkin: Outputs['circulation']['checkin'] }
  | { state: 'queued'; at: Instant }
  | { state: 'refused'; trouble: Trouble };

export interface Scan extends Request {
  outcome: Outcome;
  /** Set on a publisher's barcode: the titles that the catalog has under it. */
  productOf?: string[];
}

/** While one is open, nothing is lent. */
export interface Question {
  /** Tells a second tap on the last question from an answer to this one. */
  id: number;
  /** `earlier` is about books that were shown before the card; the others, who is here. */
  about: 'silence' | 'finished' | 'unknown' | 'cardOrBook' | 'earlier';
  /** The number that raised the doubt. */
  text?: string;
}

/** `card` says that the number in doubt was the card of whoever is answering. */
export type Reply = 'yes' | 'no' | 'card';

/** What someone at the kiosk did. Each waits its turn behind a task. */
export type Input =
  | { type: 'scan'; text: string; at: number }
  | { type: 'card'; text: string; at: number }
  | { type: 'circulate'; request: Request }
  | { type: 'go'; screen: Screen }
  | { type: 'goAsPatron'; goal: Goal; at: number }
  | { type: 'pin'; card: string; pin: string; at: number }
  | { type: 'finish' }
  | { type: 'goodbye'; note?: string }
  | { type: 'startOver' };

/** Work for the server or the disk. There is one at a time. */
export type Task =
  | { name: 'lookUp'; text: string; at: number }
  | { name: 'signIn'; card: string; pin?: string; goal: Goal; at: number }
  | { name: 'send'; request: Request; patron?: Patron }
  | { name: 'keep'; request: Request; card?: string; doubts: string[] };

export interface Sighted {
  found: Outputs['circulation']['recognize'];
  looksLikeCard: boolean;
}

export type Result =
  | { is: 'unreachable' }
  | { is: 'failed'; error: unknown }
  | { is: 'sighted'; sighted: Sighted }
  | { is: 'signedIn'; patron: Patron }
  | { is: 'settled'; outcome: Outcome; sighted?: Sighted };

export type VisitEvent =
  | Input
  | { type: 'done'; result: Result }
  | { type: 'idle' }
  | { type: 'leftOverSeen' }
  | { type: 'answer'; questionId: number; reply: Reply; at: number }
  | { type: 'receipt'; receipt: Receipt };

/** What the machine reads and does not change. */
export interface World {
  kioskCardOnly: boolean;
  kioskOffline: boolean;
  isOnline: boolean;
  guide: NumberGuide;
}

export interface VisitState {
  /** Goes up each time the kiosk starts over. */
  number: number;
  screen: Screen;
  /** Why the last step on this screen did not work. */
  trouble?: Trouble;
  patron?: Patron;
  /** The patron has tapped Finish, and may have gone. */
  hasFinished?: boolean;
  /** Newest first. */
  scans: Scan[];
  receipts: Receipt[];
  question?: Question;
  questionsAsked: number;
  /** Books that wait for a card or an answer, oldest first. */
  waiting: Request[];
  /** Numbers that may have been cards and could not be checked. Loans after them wait for staff. */
  doubts: string[];
  /** What was refused in a visit that ended before anyone was told what to hand in. */
  leftOver: Scan[];
  task?: Task;
  inbox: Input[];
  /** A new object each time that one is to be played. */
  sound?: { name: Sound };
}

export const FIRST_STATE: VisitState = {
  number: 0,
  screen: { name: 'home' },
  scans: [],
  receipts: [],
  questionsAsked: 0,
  waiting: [],
  doubts: [],
  leftOver: [],
  inbox: [],
};
