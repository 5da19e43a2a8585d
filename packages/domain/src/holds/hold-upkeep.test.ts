import { describe, expect, test } from 'vitest';
import { codesOf, withQueue, withReadyHold, type TestLibrary } from '../testing';
import { changePickupBranch, resumeHold, reviewHold } from './hold-upkeep';

function reviewAt(t: TestLibrary, time: string) {
  t.setTime(time);
  t.run(reviewHold, t.holdOf('bob').id);
  return t.eventTypes();
}

describe('a pause', () => {
  test('with no date lasts until the hold is resumed', () => {
    const t = withQueue();
    t.pauseHold('bob');
    expect(t.eventTypes()).toEqual(['hold.paused']);
    expect(reviewAt(t, '2027-01-01')).toEqual([]);
    t.run(resumeHold, t.holdOf('bob').id);
    expect(t.holdOf('bob').paused).toBe(false);
  });

  test('with a date ends as that day begins at the pickup branch', () => {
    const t = withQueue({ main: { timeZone: 'Asia/Tokyo' } });
    t.pauseHold('bob', '2026-03-10');
    expect(reviewAt(t, '2026-03-09T14:59:59.999')).toEqual([]);
    expect(reviewAt(t, '2026-03-09T15:00')).toEqual(['hold.resumed']);
    expect(t.holdOf('bob')).toMatchObject({ paused: false, resumeOn: null, reviewAt: null });
  });

  test('can end tomorrow, but not today', () => {
    const t = withQueue();
    t.setTime('2026-03-03T00:00');
    expect(codesOf(() => t.pauseHold('bob', '2026-03-03'))).toEqual(['DATE_NOT_IN_FUTURE']);
    expect(codesOf(() => t.pauseHold('bob', '2026-03-04'))).toEqual([]);
  });
});

test('resuming a hold that is not paused does nothing', () => {
  const t = withQueue();
  t.run(resumeHold, t.holdOf('bob').id);
  expect(t.eventTypes()).toEqual([]);
});

test('a waiting hold can move to any branch that exists', () => {
  const t = withQueue();
  const { id } = t.holdOf('bob');
  expect(codesOf(() => t.run(changePickupBranch, id, 'west'))).toEqual(['BRANCH_NOT_FOUND']);
  t.run(changePickupBranch, id, 'east');
  expect(t.holdOf('bob').pickupBranchId).toBe('east');
  expect(t.eventTypes()).toEqual(['hold.redirected']);
});

test('a hold with a copy set aside cannot be paused, resumed or moved', () => {
  const t = withReadyHold();
  const { id } = t.holdOf('bob');
  expect(codesOf(() => t.pauseHold('bob'))).toEqual(['HOLD_NOT_WAITING']);
  expect(codesOf(() => t.run(resumeHold, id))).toEqual(['HOLD_NOT_WAITING']);
  expect(codesOf(() => t.run(changePickupBranch, id, 'east'))).toEqual(['HOLD_NOT_WAITING']);
});

describe('a ready hold', () => {
  test('is reminded of once, a day before it expires', () => {
    const t = withReadyHold();
    expect(reviewAt(t, '2026-03-03T11:59:59.999')).toEqual([]);
    expect(reviewAt(t, '2026-03-03T12:00')).toEqual(['hold.came_near_expiry']);
    expect(reviewAt(t, '2026-03-03T12:00')).toEqual([]);
  });

  test('is not reminded of when the whole wait is only that long', () => {
    const t = withReadyHold({ settings: { holdWaitHours: 24 } });
    expect(reviewAt(t, '2026-03-02T12:01')).toEqual([]);
  });

  test('expires when its time is up, and the copy passes on', () => {
    const t = withReadyHold();
    expect(reviewAt(t, '2026-03-04T11:59:59.999')).not.toContain('hold.expired');
    expect(reviewAt(t, '2026-03-04T12:00')).toEqual(['hold.expired', 'hold.readied']);
    expect([t.holdOf('bob').status, t.holdOf('cai').status]).toEqual(['expired', 'ready']);
  });

  test('expires once after downtime, and the next member still gets a full wait', () => {
    const t = withReadyHold();
    expect(reviewAt(t, '2026-03-20')).toEqual(['hold.expired', 'hold.readied']);
    expect(t.holdOf('cai').expiresAt).toBe('2026-03-22T12:00:00.000Z');
    expect(reviewAt(t, '2026-03-20')).toEqual([]);
  });
});
