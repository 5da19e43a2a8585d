import { tellNumber } from '@carrel/domain';
import { REFUSALS } from '../../../shell/refusals';
import { afterSending, circulate, meetCard, record } from './circulating';
import { afterLookUp, afterSignIn, enterPin, firstScan, reach, takeCard } from './identifying';
import { isRefused, refused } from './scans';
import type { Goal, Input, Result, Screen, VisitEvent, VisitState, World } from './state';
import {
  ask,
  endVisit,
  fail,
  giveUpWaiting,
  greetNextPerson,
  release,
  show,
  startOver,
  withoutWaiting,
  withRefusalsSeen,
} from './steps';
import { OUT_OF_REACH, OWN_CARD, UNKNOWN_NUMBER } from './troubles';

const LONGEST_BARCODE = 64;

function stay(state: VisitState): VisitState {
  return release({ ...state, hasFinished: state.hasFinished && state.waiting.length === 0 });
}

function scanByPatron(state: VisitState, text: string, at: number, world: World): VisitState {
  const { screen, question } = state;
  const kind = screen.name === 'return' ? 'checkin' : 'checkout';
  const told = tellNumber(world.guide, text);
  // Exactly, since two people's cards may differ only in their spelling.
  const isOwnCard = text === state.patron?.card;
  if (isOwnCard && (kind === 'checkout' || told !== 'unsure')) {
    if (question && state.waiting.length === 0) return stay(state);
    return told === 'unsure' ? fail(state, { phrase: OWN_CARD }) : state;
  }
  if (told === 'card' && (question || state.hasFinished)) return meetCard(state, text, at);
  if (screen.name === 'pin') return firstScan(state, text, at, world);

  // Showing an earlier book again answers for it.
  const rest = question?.about === 'earlier' ? withoutWaiting(state, text) : state;
  const isAnswered = question?.about === 'earlier' && rest.waiting.length === 0;
  const asked = isAnswered ? { ...rest, question: undefined } : rest;
  return circulate(asked, { kind, barcode: text, at }, world);
}

function scan(before: VisitState, text: string, at: number, world: World): VisitState {
  if (text.length > LONGEST_BARCODE) return fail(before, { phrase: REFUSALS.COPY_NOT_FOUND });
  if (before.patron) return scanByPatron(before, text, at, world);
  const state = before.screen.name === 'goodbye' ? startOver(before) : before;
  // With no card open, any scan shows that someone is here.
  const here = state.question ? { ...state, question: undefined } : state;
  if (here.screen.name !== 'return') return firstScan(here, text, at, world);
  return circulate(here, { kind: 'checkin', barcode: text, at }, world);
}

function go(state: VisitState, screen: Screen): VisitState {
  if (state.question) return show(state, screen);
  const { screen: from, patron } = state;
  if (screen.name !== 'return')
    return show(patron ? giveUpWaiting(state) : { ...state, waiting: [] }, screen);
  if (from.name !== 'found') return show(giveUpWaiting(state, 'checkin'), screen);
  const shown = state.waiting.filter(({ barcode }) => barcode === from.book.barcode);
  const others = giveUpWaiting(withoutWaiting(state, from.book.barcode), 'checkin');
  const waiting = shown.map((request) => ({ ...request, kind: 'checkin' }) as const);
  return release(show({ ...others, waiting }, screen));
}

/** Goes there, by way of card and PIN if they are still needed. */
function goAsPatron(state: VisitState, goal: Goal, at: number): VisitState {
  const { patron, screen } = state;
  if (patron && (patron.member || goal.name === 'borrow')) return reach(state, goal, at);
  const card = patron?.card ?? (screen.name === 'pin' ? screen.card : undefined);
  return show(state, card ? { name: 'pin', goal, card } : { name: 'card', goal, since: at });
}

function finish(before: VisitState): VisitState {
  const state = giveUpWaiting({ ...before, question: undefined, hasFinished: true });
  const hasNews =
    state.receipts.length > 0 ||
    state.scans.some((each) => isRefused(each) || each.outcome.state === 'queued');
  if (hasNews) return show(state, { name: 'finish' });
  return state.patron ? endVisit(state, { name: 'goodbye' }) : startOver(state);
}

function timeOut(state: VisitState): VisitState {
  const wasWarned = state.question !== undefined && state.question.about !== 'earlier';
  return startOver(wasWarned ? withRefusalsSeen(state) : giveUpWaiting(state));
}

function take(state: VisitState, input: Input, world: World): VisitState {
  switch (input.type) {
    case 'scan':
      return scan(state, input.text, input.at, world);
    case 'card':
      return takeCard(state, input.text, input.at, world);
    case 'circulate':
      return circulate(state, input.request, world);
    case 'go':
      return go(state, input.screen);
    case 'goAsPatron':
      return goAsPatron(state, input.goal, input.at);
    case 'pin':
      return enterPin(state, input);
    case 'finish':
      return finish(state);
    case 'goodbye':
      // A printer may answer after the next person has begun.
      if (state.screen.name !== 'finish') return state;
      return endVisit(withRefusalsSeen(state), { name: 'goodbye', note: input.note });
    case 'startOver':
      return timeOut(state);
  }
}

function afterTask(before: VisitState, result: Result, world: World): VisitState {
  const { task, ...state } = before;
  if (!task) return state;
  if (task.name === 'signIn') return afterSignIn(state, task, result, world);
  // A checkout may have gone through. Replaying it is safe: a second scan changes nothing.
  const offline = { ...world, isOnline: false };
  if (task.name === 'lookUp') {
    if (result.is === 'sighted') return afterLookUp(state, task, result.sighted, world);
    if (result.is === 'failed') return fail(state, { error: result.error });
    return firstScan(state, task.text, task.at, offline);
  }
  const { request } = task;
  if (task.name === 'keep') {
    const isKept = result.is === 'settled';
    return record(
      state,
      isKept ? { ...request, outcome: result.outcome } : refused(request, OUT_OF_REACH),
    );
  }
  if (result.is === 'settled') return afterSending(state, request, result, world);
  return circulate(state, request, offline);
}

function someoneElse(state: VisitState): VisitState {
  const { question, screen, waiting } = state;
  const text = question?.text ?? '';
  if (screen.name === 'return') {
    const returns = waiting.filter(({ kind }) => kind === 'checkin');
    return release({
      ...startOver(state, returns.length > 0 ? screen : undefined),
      waiting: returns,
    });
  }
  const rest = withoutWaiting(state, text);
  if (!question?.text && rest.waiting.length === 0) return startOver(state);
  const next = greetNextPerson(rest, { name: 'card', goal: { name: 'borrow' } });
  return question?.about === 'unknown' ? fail(next, { phrase: UNKNOWN_NUMBER }) : next;
}

function answer(state: VisitState, event: Extract<VisitEvent, { type: 'answer' }>): VisitState {
  const { questionId, reply, at } = event;
  if (state.question?.id !== questionId) return state;
  const { text } = state.question;
  if (reply === 'card' && text) return meetCard(withoutWaiting(state, text), text, at);
  const isYes = reply === 'yes';
  if (state.question.about === 'earlier')
    return isYes ? release(state) : { ...state, question: undefined, waiting: [] };
  if (!state.patron) return isYes ? { ...state, question: undefined } : timeOut(state);
  return isYes ? stay(state) : someoneElse(withRefusalsSeen(state));
}

function react(state: VisitState, event: VisitEvent, world: World): VisitState {
  switch (event.type) {
    case 'done':
      return afterTask(state, event.result, world);
    case 'answer':
      return answer(state, event);
    case 'idle':
      if (state.task || (state.question && state.question.about !== 'earlier')) return state;
      return ask(state.question ? giveUpWaiting(state) : state, { about: 'silence' });
    case 'leftOverSeen':
      return { ...state, leftOver: [] };
    case 'receipt':
      return { ...state, receipts: [...state.receipts, event.receipt] };
    default:
      return { ...state, inbox: [...state.inbox, event] };
  }
}

/**
 * The visit as a state machine. Inputs are taken in the order they came, and none while a task is
 * under way, so a scan is never put on the card of the person before or after.
 */
export function next(before: VisitState, event: VisitEvent, world: World): VisitState {
  let state = react(before, event, world);
  while (!state.task) {
    const [input, ...inbox] = state.inbox;
    if (!input) break;
    state = take({ ...state, inbox }, input, world);
  }
  return state;
}
