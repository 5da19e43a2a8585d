import type { Sound } from '@carrel/ui';
import { isRefused, isSameNumber, refused, withScan } from './scans';
import {
  FIRST_STATE,
  type Goal,
  type Input,
  type Question,
  type Request,
  type Screen,
  type Trouble,
  type VisitState,
} from './state';
import { SHOW_AGAIN } from './troubles';

export function sounding(state: VisitState, name: Sound): VisitState {
  return { ...state, sound: { name } };
}

export function fail(state: VisitState, trouble: Trouble): VisitState {
  return sounding({ ...state, trouble }, 'refusal');
}

export function show(state: VisitState, screen: Screen): VisitState {
  return { ...state, screen, trouble: undefined };
}

/** Puts inputs before all that wait. */
export function doNext(state: VisitState, ...inputs: Input[]): VisitState {
  return { ...state, inbox: [...inputs, ...state.inbox] };
}

export function ask(state: VisitState, question: Omit<Question, 'id'>): VisitState {
  const id = state.questionsAsked + 1;
  return sounding({ ...state, question: { ...question, id }, questionsAsked: id }, 'attention');
}

export function withoutWaiting(state: VisitState, barcode: string): VisitState {
  const waiting = state.waiting.filter((other) => !isSameNumber(other.barcode, barcode));
  return { ...state, waiting };
}

export function hold(state: VisitState, request: Request): VisitState {
  const { waiting } = withoutWaiting(state, request.barcode);
  return { ...state, waiting: [...waiting, request] };
}

export function release(state: VisitState): VisitState {
  const inputs = state.waiting.map((request): Input => ({ type: 'circulate', request }));
  return doNext({ ...state, waiting: [], question: undefined }, ...inputs);
}

/** The books that waited become refusals, so that nobody takes them for dealt with. */
export function giveUpWaiting(state: VisitState, kind?: Request['kind']): VisitState {
  const scans = state.waiting.reduce(
    (all, request) =>
      withScan(all, refused({ ...request, kind: kind ?? request.kind }, SHOW_AGAIN)),
    state.scans,
  );
  return { ...state, scans, waiting: [] };
}

/** Somebody else may be here now, so a book that was to be lent at once must be asked about. */
export function withoutWish(state: VisitState): VisitState {
  const { screen } = state;
  if (!('goal' in screen) || screen.goal.name !== 'borrow') return state;
  const goal: Goal = { name: 'borrow' };
  return { ...state, screen: { ...screen, goal } };
}

/** For when the patron has had the list of what to hand in before them. */
export function withRefusalsSeen(state: VisitState): VisitState {
  return { ...state, scans: [] };
}

/** Drops all that is known of the person. Refusals that they have not seen stay on the screen. */
export function endVisit(state: VisitState, screen: Screen): VisitState {
  const { number, questionsAsked, inbox, sound, scans } = state;
  const leftOver = [...scans.filter(isRefused), ...state.leftOver];
  return { ...FIRST_STATE, number, questionsAsked, inbox, sound, leftOver, screen };
}

export function startOver(state: VisitState, screen: Screen = { name: 'home' }): VisitState {
  return { ...endVisit(state, screen), number: state.number + 1 };
}

/** Books that wait to be borrowed may be the newcomer's, who is asked once known. */
export function greetNextPerson(state: VisitState, screen?: Screen): VisitState {
  const { leftOver, ...fresh } = startOver(state, screen);
  const returns = state.waiting.filter(({ kind }) => kind === 'checkin');
  return {
    ...fresh,
    waiting: state.waiting
      .filter(({ kind }) => kind === 'checkout')
      .map((request) => ({ ...request, isVouchedFor: false })),
    leftOver: [...returns.map((request) => refused(request, SHOW_AGAIN)), ...leftOver],
  };
}
