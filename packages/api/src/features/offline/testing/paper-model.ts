import type { Happening } from './physical-events';

// What a clerk with a date stamp would work out. It shares no code with the rules.

const DAY = 86_400_000;
export const PRICE = 20_00;
export const PAYMENT = 1_50;
export const CLOSED_DATES = ['2026-03-24', '2026-04-03', '2026-04-04', '2026-04-06', '2026-05-01'];

const dayOf = (time: number): number => Math.floor(time / DAY);

function isOpen(day: number): boolean {
  const date = new Date(day * DAY);
  return date.getUTCDay() !== 0 && !CLOSED_DATES.includes(date.toISOString().slice(0, 10));
}

function dueAfter(day: number): number {
  let due = day + 14;
  while (!isOpen(due)) due += 1;
  return due;
}

interface Slip {
  member: number;
  due: number;
  fined: number;
  isLost: boolean;
}

/** 1.00 for each open day late but the first, and 50.00 at most for the loan. */
function fineOn({ due, fined }: Slip, day: number): number {
  let late = 0;
  for (let each = due + 1; each <= day; each++) if (isOpen(each)) late += 1;
  return Math.min(Math.max(0, late - 1) * 1_00, 50_00 - fined);
}

export interface CopyOutcome {
  holder: number | null;
  /** What each member has been charged over this copy, and has accruing on it. */
  owed: number[];
}

/** Takes one copy's happenings in time order. */
export function outcomeOf(happenings: Happening[], members: number, now: number): CopyOutcome {
  const owed = Array.from({ length: members }, () => 0);
  let slip: Slip | undefined;
  function charge(to: Slip, amount: number): void {
    owed[to.member] = (owed[to.member] ?? 0) + amount;
  }

  for (const { what, at, member } of happenings) {
    const day = dayOf(at);
    if (what === 'borrow') slip = { member, due: dueAfter(day), fined: 0, isLost: false };
    if (!slip || what === 'borrow' || what === 'scan' || what === 'pay') continue;
    const fine = slip.isLost ? 0 : fineOn(slip, day);
    charge(slip, fine);
    slip.fined += fine;
    if (what === 'renew') slip.due = dueAfter(Math.max(day, slip.due));
    if (what === 'lose') charge(slip, PRICE);
    if (what === 'return' && slip.isLost) charge(slip, -PRICE);
    slip = what === 'return' ? undefined : { ...slip, isLost: what === 'lose' };
  }
  if (!slip || slip.isLost) return { holder: null, owed };
  charge(slip, fineOn(slip, dayOf(now)));
  return { holder: slip.member, owed };
}
