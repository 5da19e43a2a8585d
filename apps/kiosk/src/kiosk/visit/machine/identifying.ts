import { tellNumber } from '@carrel/domain';
import { wasPinCode } from '../../../shell/first-pin';
import { REFUSALS } from '../../../shell/refusals';
import type {
  Book,
  Goal,
  Input,
  Patron,
  Result,
  Screen,
  Sighted,
  Task,
  VisitState,
  World,
} from './state';
import {
  ask,
  doNext,
  fail,
  greetNextPerson,
  hold,
  show,
  sounding,
  withoutWaiting,
  withoutWish,
} from './steps';
import { CARD_FIRST, CHOOSE_FIRST, OUT_OF_REACH, PIN_FIRST, UNKNOWN_NUMBER } from './troubles';

/** A card that comes later than this after Borrow was tapped may be the next person's. */
const CARD_FOLLOWS_MS = 10_000;

/** Goes where a known patron wanted to be, with the book that they asked for. */
export function reach(state: VisitState, goal: Goal, at: number): VisitState {
  if (goal.name !== 'borrow' || !goal.book) return show(state, goal);
  const request = { ...goal.book, kind: 'checkout', at } as const;
  const onScreen = show(withoutWaiting(state, request.barcode), { name: 'borrow' });
  return doNext(onScreen, { type: 'circulate', request });
}

function welcome(state: VisitState, patron: Patron, goal: Goal, at: number): VisitState {
  const next = reach({ ...state, patron, hasFinished: false }, goal, at);
  return next.waiting.length > 0 ? ask(next, { about: 'earlier' }) : sounding(next, 'success');
}

/** No PIN can be checked without the server, so the card alone must do. */
function welcomeOffline(
  state: VisitState,
  { card, goal, at }: { card: string; goal: Goal; at: number },
  world: World,
): VisitState {
  if (!world.kioskOffline || goal.name !== 'borrow') return fail(state, { phrase: OUT_OF_REACH });
  return welcome(state, { card }, goal, at);
}

function mayBeNewcomer({ screen }: VisitState, card: string, at: number): boolean {
  if (screen.name === 'pin') return screen.card !== card;
  return screen.name === 'card' && at - (screen.since ?? at) > CARD_FOLLOWS_MS;
}

/** What follows a card shown by someone not yet known. */
export function takeCard(before: VisitState, card: string, at: number, world: World): VisitState {
  if (before.patron) return doNext(greetNextPerson(before), { type: 'card', text: card, at });
  const state = withoutWaiting(
    mayBeNewcomer(before, card, at) ? withoutWish(before) : before,
    card,
  );
  const goal: Goal = 'goal' in state.screen ? state.screen.goal : { name: 'borrow' };
  if (!world.isOnline) return welcomeOffline(state, { card, goal, at }, world);
  if (world.kioskCardOnly && goal.name === 'borrow')
    return { ...state, task: { name: 'signIn', card, goal, at } };
  return sounding(show(state, { name: 'pin', card, goal }), 'success');
}

/** The scan may have been the next person's card, so no card stays open or asked for its PIN. */
function leave(state: VisitState, screen: Screen): VisitState {
  return state.patron ? greetNextPerson(state, screen) : show(state, screen);
}

function takeBook(state: VisitState, book: Book, mayBeCard: boolean, at: number): VisitState {
  if (state.screen.name === 'card') return fail(state, { phrase: CARD_FIRST });
  const held = hold(state, { ...book, kind: 'checkout', at });
  if (state.screen.name === 'pin' && !mayBeCard)
    return fail(held, state.trouble ?? { phrase: PIN_FIRST });
  return sounding(leave(held, { name: 'found', book, mayBeCard }), 'attention');
}

/** A scan by someone not yet known. It is usually their card, but may be a book. */
export function firstScan(state: VisitState, text: string, at: number, world: World): VisitState {
  if (world.isOnline) return { ...state, task: { name: 'lookUp', text, at } };
  if (!world.kioskOffline) return fail(state, { phrase: OUT_OF_REACH });
  const told = tellNumber(world.guide, text);
  if (told === 'product') return fail(state, { phrase: REFUSALS.SCANNED_ISBN });
  if (told === 'copy') return takeBook(state, { barcode: text }, false, at);
  if (told === 'card' || state.screen.name === 'card') return takeCard(state, text, at, world);
  return fail(leave(state, { name: 'home' }), { phrase: CHOOSE_FIRST });
}

export function afterLookUp(
  state: VisitState,
  { text, at }: Extract<Task, { name: 'lookUp' }>,
  { found, looksLikeCard }: Sighted,
  world: World,
): VisitState {
  const told = tellNumber(world.guide, text);
  if (found.kind === 'copy') {
    const mayBeCard = looksLikeCard && told !== 'copy';
    if (mayBeCard && state.screen.name === 'card') return takeCard(state, text, at, world);
    return takeBook(
      state,
      { barcode: text, title: found.title, issue: found.issue },
      mayBeCard,
      at,
    );
  }
  // One ten-digit card in eleven is a valid ISBN by chance.
  const isCatalogued = found.kind === 'isbn' && found.titles.length > 0;
  if (looksLikeCard && !isCatalogued) return takeCard(state, text, at, world);
  const isProduct = found.kind === 'isbn' || told === 'product';
  return fail(state, { phrase: isProduct ? REFUSALS.SCANNED_ISBN : UNKNOWN_NUMBER });
}

export function enterPin(state: VisitState, input: Extract<Input, { type: 'pin' }>): VisitState {
  const { screen } = state;
  // Another card may have come first.
  if (screen.name !== 'pin' || screen.card !== input.card) return state;
  const { card, pin, at } = input;
  return { ...state, task: { name: 'signIn', card, pin, goal: screen.goal, at } };
}

export function afterSignIn(
  state: VisitState,
  task: Extract<Task, { name: 'signIn' }>,
  result: Result,
  world: World,
): VisitState {
  const { goal, at } = task;
  if (result.is === 'signedIn') return welcome(state, result.patron, goal, at);
  // The screen goes on to choosing a PIN, so this is no failure.
  if (result.is === 'failed' && wasPinCode(result.error))
    return sounding({ ...state, trouble: { error: result.error } }, 'success');
  if (result.is === 'failed') return fail(state, { error: result.error });
  return welcomeOffline(state, task, world);
}
