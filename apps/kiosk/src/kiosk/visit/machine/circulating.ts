import { mayBeMistypedCard, tellNumber } from '@carrel/domain';
import { refusalsOf } from '@carrel/ui';
import { REFUSALS } from '../../../shell/refusals';
import { isOnScannedBook, isSameNumber, receiptOf, refused, soundOf, withScan } from './scans';
import type { Outcome, Request, Scan, Sighted, VisitState, World } from './state';
import { ask, doNext, fail, greetNextPerson, hold, show, sounding } from './steps';
import { NO_CARD_NEEDED, OUT_OF_REACH } from './troubles';

export function record(state: VisitState, scan: Scan): VisitState {
  // Unless the catalog knows the number, that it is on the same book is only likely.
  if (isOnScannedBook(state.scans, scan))
    return scan.title
      ? state
      : sounding({ ...state, trouble: { phrase: REFUSALS.SCANNED_ISBN } }, 'attention');
  const receipt = receiptOf(scan);
  const receipts = receipt ? [...state.receipts, receipt] : state.receipts;
  const scans = withScan(state.scans, scan);
  const leftOver = state.leftOver.filter(({ barcode }) => !isSameNumber(barcode, scan.barcode));
  return sounding(
    { ...state, scans, receipts, leftOver },
    soundOf(scans[0]?.outcome ?? scan.outcome),
  );
}

/** A card where a book was expected. */
export function meetCard(state: VisitState, text: string, at: number): VisitState {
  const isAboutToReturn = state.screen.name === 'return' && state.scans.length === 0;
  // They have just asked to return, and would not notice being switched to borrowing.
  if (isAboutToReturn && !state.patron) return fail(state, { phrase: NO_CARD_NEEDED });
  return doNext(greetNextPerson(state), { type: 'card', text, at });
}

function askIfCard(state: VisitState, request: Request): VisitState {
  const held = hold(state, { ...request, isVouchedFor: true });
  return ask(held, { about: 'cardOrBook', text: request.barcode });
}

/** Nobody can say what it is, so the person whose card is open may have gone. */
function refuseAndAsk(state: VisitState, scan: Scan): VisitState {
  const told = record(state, scan);
  if (!state.patron || scan.isVouchedFor) return told;
  return ask(told, { about: 'unknown', text: scan.barcode });
}

function keepForLater(state: VisitState, request: Request, world: World): VisitState {
  const { kind, barcode, at } = request;
  const told = tellNumber(world.guide, barcode);
  if (told === 'card') return meetCard(state, barcode, at);
  if (told === 'product')
    return record(state, { ...refused(request, REFUSALS.SCANNED_ISBN), productOf: [] });
  if (!world.kioskOffline)
    return (told === 'unsure' ? refuseAndAsk : record)(state, refused(request, OUT_OF_REACH));

  const isDoubtful = told === 'unsure' && state.patron !== undefined;
  if (isDoubtful && kind === 'checkout' && !request.isVouchedFor) return askIfCard(state, request);
  const doubts = isDoubtful ? [...new Set([...state.doubts, barcode])] : state.doubts;
  const borrower = kind === 'checkout' ? { card: state.patron?.card, doubts } : { doubts: [] };
  return { ...state, doubts, task: { name: 'keep', request, ...borrower } };
}

/** Lends or takes back one copy: at the server if it answers, or else into the queue. */
export function circulate(before: VisitState, request: Request, world: World): VisitState {
  const { patron, question, hasFinished, doubts } = before;
  const isLoan = request.kind === 'checkout';
  // An earlier scan may have ended the visit, or put it in doubt.
  if ((isLoan && !patron) || (question && question.about !== 'earlier'))
    return sounding(hold(before, request), 'attention');
  if (isLoan && hasFinished) return ask(hold(before, request), { about: 'finished' });

  const state = show(before, { name: isLoan ? 'borrow' : 'return' });
  if (!world.isOnline || (isLoan && doubts.length > 0)) return keepForLater(state, request, world);
  return { ...state, task: { name: 'send', request, patron } };
}

function wasRefusedFor(outcome: Outcome, ...codes: string[]): boolean {
  if (outcome.state !== 'refused' || !('error' in outcome.trouble)) return false;
  return refusalsOf(outcome.trouble.error).some(({ code }) => codes.includes(code));
}

/** The server refused something that is not known to be a copy. */
function afterStranger(
  state: VisitState,
  scan: Scan,
  sighted: Sighted | undefined,
  world: World,
): VisitState {
  const { kind, barcode, at, outcome } = scan;
  const told = tellNumber(world.guide, barcode);
  const titles = sighted?.found.kind === 'isbn' ? sighted.found.titles : [];
  const looksLikeCard = (sighted?.looksLikeCard ?? told === 'card') && titles.length === 0;
  // Only a checkout's refusal says whether the card exists.
  const isNobodys = kind === 'checkout' && wasRefusedFor(outcome, 'COPY_NOT_FOUND', 'SCANNED_ISBN');
  if (wasRefusedFor(outcome, 'SCANNED_CARD') || (looksLikeCard && !isNobodys))
    return meetCard(state, barcode, at);
  if (told === 'product' || titles.length > 0) {
    const product = refused({ ...scan, title: titles[0] }, REFUSALS.SCANNED_ISBN);
    return record(state, { ...product, productOf: titles.map(({ id }) => id) });
  }
  const mayBeCard = looksLikeCard || mayBeMistypedCard(world.guide, barcode);
  return (told === 'copy' && !mayBeCard ? record : refuseAndAsk)(state, scan);
}

function bookOf(outcome: Outcome, sighted?: Sighted): Pick<Scan, 'title' | 'issue'> {
  const none = { title: undefined, issue: undefined };
  const copy = sighted?.found.kind === 'copy' ? sighted.found : none;
  const lent = outcome.state === 'borrowed' ? outcome.checkout : copy;
  const { title, issue } = outcome.state === 'returned' ? outcome.checkin : lent;
  return { title, issue };
}

export function afterSending(
  state: VisitState,
  request: Request,
  { outcome, sighted }: { outcome: Outcome; sighted?: Sighted },
  world: World,
): VisitState {
  const scan = { ...request, ...bookOf(outcome, sighted), outcome };
  if (outcome.state !== 'refused') return record(state, scan);
  if (wasRefusedFor(outcome, 'MAY_BE_CARD')) return askIfCard(state, request);
  if (!scan.title) return afterStranger(state, scan, sighted, world);
  const needsPin = wasRefusedFor(outcome, 'PIN_REQUIRED', 'NOT_SIGNED_IN');
  if (!needsPin || !state.patron || request.kind !== 'checkout') return record(state, scan);
  // The server is back and wants the PIN, or the sign-in has run out.
  const { barcode, title, issue } = scan;
  const goal = { name: 'borrow', book: { barcode, title, issue } } as const;
  const held = hold(state, { ...request, title, issue });
  return sounding(show(held, { name: 'pin', card: state.patron.card, goal }), 'attention');
}
