import { describe, expect, test } from 'vitest';
import {
  NEVER_OPEN,
  testPolicy,
  withEbookLoan,
  withLoan,
  withQueue,
  type TestLibrary,
} from '../testing';
import { addDays } from '../time/dates';
import { reviewLoan } from './review-loan';

function reviewAt(t: TestLibrary, time: string) {
  t.setTime(time);
  t.run(reviewLoan, t.loanOf().id);
  return t.eventTypes();
}

/** Reviews the loan as each day of March begins, and gathers what that causes. */
function eventsOfMarch(t: TestLibrary) {
  const days = Array.from({ length: 29 }, (_, index) => addDays('2026-03-03', index));
  return days.flatMap((day) => {
    reviewAt(t, `${day}T00:00`);
    return t.changes.events.map(({ type, data }) => [day, type, data?.days]);
  });
}

describe('reminders', () => {
  test('go out three days and one day before the due date, and one and seven days after', () => {
    expect(eventsOfMarch(withLoan())).toEqual([
      ['2026-03-13', 'loan.came_near_due', 3],
      ['2026-03-15', 'loan.came_near_due', 1],
      ['2026-03-17', 'loan.became_overdue', 1],
      ['2026-03-23', 'loan.became_overdue', 7],
    ]);
  });

  test('follow the days that the library sets', () => {
    const t = withLoan({ settings: { reminderDaysBeforeDue: [5], reminderDaysAfterDue: [2] } });
    expect(eventsOfMarch(t)).toEqual([
      ['2026-03-11', 'loan.came_near_due', 5],
      ['2026-03-18', 'loan.became_overdue', 2],
    ]);
  });

  test('missed during downtime give way to the latest, which is sent once', () => {
    const t = withLoan();
    expect(reviewAt(t, '2026-03-25')).toEqual(['loan.became_overdue']);
    expect(t.event('loan.became_overdue').data).toMatchObject({ days: 7 });
    expect(reviewAt(t, '2026-03-25')).toEqual([]);
    expect(t.loanOf().reviewAt).toBeNull();
  });

  test('speak of a loan as nearly due up to its last moment', () => {
    expect(reviewAt(withLoan(), '2026-03-16T23:59:59.999')).toEqual(['loan.came_near_due']);
  });

  test('follow a due date that was left on a closed day to the next open one', () => {
    const t = withLoan();
    t.policy = testPolicy({ main: { closedDates: ['2026-03-16'] } });
    expect(eventsOfMarch(t).map(([day, type]) => [day, type])).toEqual([
      ['2026-03-03', 'loan.due_date_moved'],
      ['2026-03-14', 'loan.came_near_due'],
      ['2026-03-16', 'loan.came_near_due'],
      ['2026-03-18', 'loan.became_overdue'],
      ['2026-03-24', 'loan.became_overdue'],
    ]);
  });

  test('stop when the copy is back', () => {
    const t = withLoan();
    t.checkIn();
    expect(eventsOfMarch(t)).toEqual([]);
  });
});

describe('automatic renewal', () => {
  const AUTOMATIC = { settings: { autoRenew: true } };

  test('happens as the due date begins', () => {
    const t = withLoan(AUTOMATIC);
    expect(reviewAt(t, '2026-03-15T23:59:59.999')).not.toContain('loan.renewed');
    expect(reviewAt(t, '2026-03-16T00:00')).toEqual(['loan.renewed']);
    expect(t.event('loan.renewed').data).toMatchObject({ automatic: true, dueOn: '2026-03-30' });
  });

  test('catches up on every period after downtime, with no fine and nothing done twice', () => {
    const t = withLoan(AUTOMATIC);
    expect(reviewAt(t, '2026-04-05')).toEqual(['loan.renewed', 'loan.renewed']);
    expect(t.loanOf()).toMatchObject({ dueOn: '2026-04-13', finePosted: 0 });
    expect(reviewAt(t, '2026-04-05')).toEqual([]);
  });

  test('gives way to a hold, and is not tried again once the holds are gone', () => {
    const t = withQueue(AUTOMATIC);
    expect(reviewAt(t, '2026-03-16')).not.toContain('loan.renewed');
    t.cancelHold('bob');
    t.cancelHold('cai');
    expect(reviewAt(t, '2026-03-17')).toEqual(['loan.became_overdue']);
  });

  test('is passed over at a branch that is closed all week', () => {
    const t = withLoan(AUTOMATIC);
    t.policy = testPolicy({ ...AUTOMATIC, main: { weeklyHours: NEVER_OPEN } });
    expect(reviewAt(t, '2026-03-16')).not.toContain('loan.renewed');
  });
});

describe('a licence seat', () => {
  test('stays out to the last moment of its due date, then returns itself once', () => {
    const t = withEbookLoan();
    expect(reviewAt(t, '2026-03-16T23:59:59.999')).not.toContain('loan.returned');
    expect(reviewAt(t, '2026-03-17T00:00')).toEqual(['loan.returned']);
    expect(t.copy().status).toBe('available');
    expect(reviewAt(t, '2026-03-18')).toEqual([]);
  });

  test('is looked at when it runs out, even where no reminders are sent', () => {
    const t = withEbookLoan({ settings: { reminderDaysBeforeDue: [], reminderDaysAfterDue: [] } });
    reviewAt(t, '2026-03-16');
    expect(t.loanOf().reviewAt).toBe('2026-03-17T00:00:00.000Z');
  });

  test('runs up no debt while the schedule is down, and ends as of its due time', () => {
    const t = withEbookLoan();
    t.setTime('2026-05-01');
    t.lendOthers('ann', 1);
    reviewAt(t, '2026-05-01');
    expect(t.loanOf().endedAt).toBe('2026-03-16T23:59:59.999Z');
    expect(t.ledger.size).toBe(0);
  });

  test('passes to the next reader without travelling to their branch', () => {
    const t = withEbookLoan();
    t.hold('bob', { pickupBranchId: 'east' });
    expect(reviewAt(t, '2026-03-17')).toEqual(['loan.returned', 'hold.readied']);
  });
});
