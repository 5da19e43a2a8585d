import { describe, expect, test } from 'vitest';
import { library, withLoan, withQueue, withReadyHold, type TestLibrary } from '../testing';
import { estimatedWaitDays, queuePosition } from './queue';

const positionOf = (t: TestLibrary, id: string) => queuePosition(t.draft(), t.holdOf(id));
const waitOf = (t: TestLibrary, id: string) => estimatedWaitDays(t.draft(), t.holdOf(id));

test.each([
  ['a paused hold', (t) => t.pauseHold('bob')],
  ['a suspended member’s hold', (t) => t.charge('bob', 50_01)],
  ['a blocked member’s hold', (t) => t.putMember('bob', { status: 'blocked' })],
])('%s is passed over for the next, and stays first', (_, arrange) => {
  const t = withQueue();
  arrange(t);
  t.checkIn();
  expect(t.holdOf('cai').status).toBe('ready');
  expect(positionOf(t, 'bob')).toBe(1);
});

test('a hold on another copy is passed over', () => {
  const t = withLoan();
  t.putCopy('spare', { status: 'under_repair' });
  t.hold('bob', { copyId: 'spare' });
  t.hold('cai');
  t.checkIn();
  expect([t.holdOf('bob').status, t.holdOf('cai').status]).toEqual(['waiting', 'ready']);
});

test('print and digital holds stand in separate lines', () => {
  const t = withLoan();
  t.putCopy('seat', { format: 'ebook' });
  t.lend('dee', 'seat');
  t.hold('bob', { digital: true });
  t.hold('cai');
  expect([positionOf(t, 'bob'), positionOf(t, 'cai')]).toEqual([1, 1]);
  t.checkIn();
  expect([t.holdOf('bob').status, t.holdOf('cai').status]).toEqual(['waiting', 'ready']);
});

test('a hold with a copy set aside has no position or wait, and the next moves up', () => {
  const t = withReadyHold();
  expect([positionOf(t, 'bob'), waitOf(t, 'bob')]).toEqual([null, null]);
  expect(positionOf(t, 'cai')).toBe(1);
});

describe('the estimated wait', () => {
  test('is the days until the copy is due, and a loan period for each member ahead', () => {
    const t = withQueue();
    t.putMember('bob', { tierId: 'gold' });
    t.setTime('2026-03-06');
    expect([waitOf(t, 'bob'), waitOf(t, 'cai')]).toEqual([10, 40]);
  });

  test('shares the queue among the copies, soonest first', () => {
    const t = withQueue();
    t.putMember('eve');
    t.putCopy('spare');
    t.setTime('2026-03-06');
    t.lend('eve', 'spare');
    t.hold('dee');
    expect([waitOf(t, 'bob'), waitOf(t, 'cai'), waitOf(t, 'dee')]).toEqual([10, 14, 24]);
  });

  test('leaves out a paused hold', () => {
    const t = withQueue();
    t.pauseHold('bob');
    expect(waitOf(t, 'cai')).toBe(14);
  });

  test('allows a loan period for a copy on the hold shelf', () => {
    expect(waitOf(withReadyHold(), 'cai')).toBe(14);
  });

  test('is a day for a copy on a shelf elsewhere', () => {
    const t = library();
    t.hold('bob', { pickupBranchId: 'east' });
    expect(waitOf(t, 'bob')).toBe(1);
  });

  test('is unknown for a title with no copies', () => {
    const t = library();
    t.hold('bob', { titleId: 'on-order' });
    expect(waitOf(t, 'bob')).toBeNull();
  });
});
