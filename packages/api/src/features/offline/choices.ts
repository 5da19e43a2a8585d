import {
  accruingFine,
  decide,
  readClock,
  Refused,
  type Changes,
  type CopyStatus,
  type Instant,
  type LocalDate,
  type Money,
  type Refusal,
} from '@carrel/domain';
import type { View } from '../../kernel';
import { momentOf } from '../../records';
import { prepare, type Attempt } from './apply-action';
import { waitingOn, type ConflictRow } from './waiting';

/** It happened when the device says; or its clock was wrong, and it counts from its arrival. */
export const CHOICES = ['as_reported', 'as_received'] as const;
export type ChoiceName = (typeof CHOICES)[number];

export interface Effect {
  kind:
    | 'lent'
    | 'lent_and_returned'
    | 'returned'
    | 'renewed'
    | 'accrues'
    | 'charged'
    | 'credited'
    | 'hold_collected'
    | 'hold_filled'
    | 'hold_filled_by_another'
    | 'hold_waits';
  memberId: string | null;
  from?: Instant;
  to?: Instant;
  dueOn?: LocalDate;
  amount?: Money;
}

export interface Choice {
  choice: ChoiceName;
  at: Instant;
  /** Why it cannot be chosen. Empty when it can. */
  refusals: Refusal[];
  effects: Effect[];
  /** The copy's status afterwards. Null when the choice is refused. */
  status: CopyStatus | null;
}

/** The refusals that a slow clock would explain. */
const DOUBTS_OF_TIME = new Set([
  'RETURNED_BEFORE_LENT',
  'COPY_HANDLED_SINCE',
  'LOST_SINCE',
  'LOAN_NOT_FOUND',
]);

function choicesOn({ refusals, occurredAt, receivedAt }: ConflictRow): ChoiceName[] {
  const codes = refusals.map(({ code }) => code);
  if (readClock(occurredAt, receivedAt).clock === 'reset') return ['as_received'];
  const mayBeSlow = occurredAt < receivedAt && codes.some((code) => DOUBTS_OF_TIME.has(code));
  return mayBeSlow ? [...CHOICES] : ['as_reported'];
}

export async function attemptFor(
  view: View,
  conflict: ConflictRow,
  choice: ChoiceName,
): Promise<Attempt> {
  const received = { occurredAt: conflict.receivedAt, dueOn: null };
  return {
    action: choice === 'as_received' ? { ...conflict, ...received } : conflict,
    waiting: await waitingOn(view, conflict.barcode),
    trust: { confirmed: true },
  };
}

function loanEffects({ policy, now }: View, { loans }: Changes): Effect[] {
  return loans.flatMap(({ before, after: loan }): Effect[] => {
    const { memberId, lentAt: from, endedAt: to, dueOn } = loan;
    if (!before && to !== null) return [{ kind: 'lent_and_returned', memberId, from, to }];
    if (before && to !== null && to !== before.endedAt) return [{ kind: 'returned', memberId, to }];
    if (before) return before.dueOn === dueOn ? [] : [{ kind: 'renewed', memberId, dueOn }];
    const amount = accruingFine(policy, loan, now);
    const lent: Effect = { kind: 'lent', memberId, from, dueOn };
    return amount > 0 ? [lent, { kind: 'accrues', memberId, amount }] : [lent];
  });
}

function moneyEffects({ members }: Changes): Effect[] {
  return members.flatMap(({ before, after }): Effect[] => {
    const change = after.balance - (before?.balance ?? 0);
    if (change === 0) return [];
    return [
      { kind: change > 0 ? 'charged' : 'credited', memberId: after.id, amount: Math.abs(change) },
    ];
  });
}

function holdEffects({ holds }: Changes, ownCopyId: string): Effect[] {
  return holds.flatMap(({ before, after: { status, memberId, copyId } }): Effect[] => {
    if (before?.status === status && before.copyId === copyId) return [];
    if (status === 'waiting') return [{ kind: 'hold_waits', memberId }];
    if (status === 'collected') return [{ kind: 'hold_collected', memberId }];
    if (status !== 'ready' && status !== 'in_transit') return [];
    return [{ kind: copyId === ownCopyId ? 'hold_filled' : 'hold_filled_by_another', memberId }];
  });
}

/** Runs the rules that settling would run, and saves nothing. */
async function tryOut(view: View, attempt: Attempt): Promise<Pick<Choice, 'effects' | 'status'>> {
  const { found, slice, rule } = await prepare(view, attempt);
  const decision = decide(slice.records(), momentOf(view), (draft) => {
    rule(draft);
    return draft.copies.get(found.copy.id).status;
  });
  if (!decision.ok) throw new Refused(decision.refusals);
  const { changes, result: status } = decision;
  return {
    status,
    effects: [
      ...loanEffects(view, changes),
      ...moneyEffects(changes),
      ...holdEffects(changes, found.copy.id),
    ],
  };
}

export async function choicesFor(view: View, conflict: ConflictRow): Promise<Choice[]> {
  const choices: Choice[] = [];
  for (const choice of choicesOn(conflict)) {
    const attempt = await attemptFor(view, conflict, choice);
    const offered = { choice, at: attempt.action.occurredAt };
    try {
      choices.push({ ...offered, refusals: [], ...(await tryOut(view, attempt)) });
    } catch (error) {
      if (!(error instanceof Refused)) throw error;
      choices.push({ ...offered, refusals: error.refusals, effects: [], status: null });
    }
  }
  return choices;
}
