import { expect, test } from 'vitest';
import { codesOf, library, withHoldInTransit, withQueue, withReadyHold } from '../testing';
import { endHold } from './end-hold';

test('a cancelled hold leaves the queue with its reason, and cannot be ended again', () => {
  const t = withQueue();
  t.run(endHold, t.holdOf('bob').id, 'cancelled', 'Bought it');
  expect(t.holdOf('bob')).toMatchObject({ status: 'cancelled', endedAt: t.now });
  expect(t.changes.events).toMatchObject([{ type: 'hold.cancelled', reason: 'Bought it' }]);
  expect(codesOf(() => t.cancelHold('bob'))).toEqual(['HOLD_ENDED']);
});

test('cancelling a ready hold passes its copy to the next in line', () => {
  const t = withReadyHold();
  t.cancelHold('bob');
  expect(t.holdOf('cai')).toMatchObject({ status: 'ready', copyId: 'book' });
});

test('a copy that nobody else wants is to be cleared from the hold shelf, by a scan', () => {
  const t = withReadyHold();
  t.cancelHold('cai');
  t.cancelHold('bob');
  expect(t.copy()).toMatchObject({ status: 'available', needsClearing: true });
  t.checkIn();
  expect(t.copy().needsClearing).toBe(false);
});

test('a licence seat needs neither clearing nor sending home', () => {
  const t = library({ settings: { allowShelfHolds: true } });
  t.putCopy('book', { format: 'ebook', currentBranchId: 'east' });
  t.hold('bob');
  t.cancelHold('bob');
  expect(t.copy()).toMatchObject({ status: 'available', needsClearing: false });
});

test('a copy in transit for a cancelled hold passes on only when it arrives', () => {
  const t = withHoldInTransit();
  t.cancelHold('bob');
  expect(t.holdOf('cai').status).toBe('waiting');
  t.checkIn('book', { branchId: 'east' });
  expect(t.holdOf('cai')).toMatchObject({ status: 'in_transit', copyId: 'book' });
});
