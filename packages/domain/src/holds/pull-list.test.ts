import { expect, test } from 'vitest';
import { resumeHold } from './hold-upkeep';
import { library, withEbookLoan } from '../testing';

const withShelfHolds = () => library({ settings: { allowShelfHolds: true } });

test('a shelved copy is listed for the first hold only, and is set aside when scanned', () => {
  const t = withShelfHolds();
  t.hold('bob');
  t.hold('cai');
  expect([t.holdOf('bob').pullCopyId, t.holdOf('cai').pullCopyId]).toEqual(['book', null]);
  expect(t.copy().status).toBe('available');
  t.checkIn();
  expect(t.holdOf('bob')).toMatchObject({ status: 'ready', copyId: 'book', pullCopyId: null });
});

test('each hold is given a copy at its own branch, and a scan keeps to that', () => {
  const t = withShelfHolds();
  t.putCopy('eastern', { homeBranchId: 'east' });
  t.hold('bob', { pickupBranchId: 'east' });
  t.hold('cai');
  expect([t.holdOf('bob').pullCopyId, t.holdOf('cai').pullCopyId]).toEqual(['eastern', 'book']);
  t.checkIn();
  expect(t.holdOf('cai').status).toBe('ready');
});

test('a copy that someone asked for is left for them, even if the other is further away', () => {
  const t = withShelfHolds();
  t.putCopy('eastern', { homeBranchId: 'east' });
  t.hold('bob');
  t.hold('cai', { copyId: 'book' });
  expect([t.holdOf('bob').pullCopyId, t.holdOf('cai').pullCopyId]).toEqual(['eastern', 'book']);
});

test('staff are not sent for a different copy that is no better', () => {
  const t = withShelfHolds();
  t.putCopy('spare');
  t.hold('bob');
  t.hold('cai');
  t.cancelHold('bob');
  expect([t.holdOf('bob').pullCopyId, t.holdOf('cai').pullCopyId]).toEqual([null, 'spare']);
});

test('a hold that no shelved copy can fill does not hide the next', () => {
  const t = withShelfHolds();
  t.putCopy('spare', { status: 'under_repair' });
  t.hold('bob', { copyId: 'spare' });
  t.hold('cai');
  expect(t.holdOf('cai').pullCopyId).toBe('book');
});

test('a listed copy that a browser borrows comes off the list', () => {
  const t = withShelfHolds();
  t.hold('bob');
  t.lend('ann');
  expect(t.holdOf('bob')).toMatchObject({ status: 'waiting', pullCopyId: null });
});

test('a paused hold hands its listed copy on, and takes it back on resuming', () => {
  const t = withShelfHolds();
  t.hold('bob');
  t.hold('cai');
  t.pauseHold('bob');
  expect([t.holdOf('bob').pullCopyId, t.holdOf('cai').pullCopyId]).toEqual([null, 'book']);
  t.run(resumeHold, t.holdOf('bob').id);
  expect([t.holdOf('bob').pullCopyId, t.holdOf('cai').pullCopyId]).toEqual(['book', null]);
});

test('a free licence seat needs no fetching', () => {
  const t = withEbookLoan({ settings: { allowShelfHolds: true } });
  t.putCopy('seat', { format: 'ebook' });
  t.hold('bob');
  expect(t.holdOf('bob')).toMatchObject({ status: 'ready', copyId: 'seat', pullCopyId: null });
});
