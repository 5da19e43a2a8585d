import { expect, test } from 'vitest';
import { resumeHold } from '../holds/hold-upkeep';
import { codesOf, library, withHoldInTransit, withLoan, withQueue } from '../testing';
import { setCopyStatus } from './copy-status';

test('a change of status is recorded with its reason, and a repeat is not', () => {
  const t = library();
  t.run(setCopyStatus, { copyId: 'book', status: 'withdrawn', reason: 'Out of date' });
  expect(t.event('copy.status_changed')).toMatchObject({
    reason: 'Out of date',
    data: { from: 'available', to: 'withdrawn' },
  });
  t.mark('withdrawn');
  expect(t.eventTypes()).toEqual([]);
});

test.each(['available', 'under_repair', 'withdrawn'] as const)(
  'a copy on loan cannot be marked %s',
  (status) => {
    expect(codesOf(() => withLoan().mark(status))).toEqual(['COPY_ON_LOAN']);
  },
);

test('a repaired copy goes to the first hold, from the branch where it is', () => {
  const t = withQueue();
  t.checkIn('book', { damaged: true });
  t.run(setCopyStatus, { copyId: 'book', status: 'available', branchId: 'east' });
  expect(t.holdOf('bob')).toMatchObject({ status: 'in_transit', copyId: 'book' });
  expect(t.event('copy.status_changed').data).toEqual({ from: 'under_repair', to: 'in_transit' });
});

test.each(['lost', 'under_repair'] as const)(
  'when a copy on the hold shelf is marked %s, its hold goes ahead of all others',
  (status) => {
    const t = withQueue();
    t.putCopy('spare', { status: 'under_repair' });
    t.pauseHold('bob');
    t.checkIn();
    t.run(resumeHold, t.holdOf('bob').id);
    t.mark(status);
    expect(t.holdOf('cai')).toMatchObject({ status: 'waiting', copyId: null, expiresAt: null });
    expect(t.queue()).toEqual(['cai', 'bob']);
    expect(t.event('hold.requeued').data).toEqual({ from: 'ready' });
  },
);

test('a copy lost in transit is no longer expected, and its hold waits again', () => {
  const t = withHoldInTransit();
  t.putCopy('spare', { status: 'under_repair' });
  t.mark('lost');
  expect(t.copy().destinationBranchId).toBeNull();
  expect(t.holdOf('bob').status).toBe('waiting');
});

test('a hold on one copy waits through its repair, and takes any copy once it is lost', () => {
  const t = withLoan();
  t.putCopy('spare', { status: 'under_repair' });
  t.hold('bob', { copyId: 'book' });
  t.hold('cai', { copyId: 'spare' });
  t.checkIn('book', { damaged: true });
  expect(t.holdOf('bob').requestedCopyId).toBe('book');
  t.mark('lost');
  expect(t.holdOf('bob')).toMatchObject({ status: 'waiting', requestedCopyId: null });
  expect(t.holdOf('cai').requestedCopyId).toBe('spare');
});
