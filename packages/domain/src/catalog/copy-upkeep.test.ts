import { describe, expect, test } from 'vitest';
import { codesOf, library, withLoan, withQueue, withReadyHold } from '../testing';
import { BLANK_COPY } from './copy';
import { addCopy, editCopy, withdrawTitle } from './copy-upkeep';

const NEW_COPY = { ...BLANK_COPY, barcode: '0042', titleId: 'novel', homeBranchId: 'main' };

describe('a new copy', () => {
  test('goes to the first hold', () => {
    const t = withQueue();
    const { id, status } = t.run(addCopy, NEW_COPY);
    expect([status, t.holdOf('bob').copyId]).toEqual(['on_hold_shelf', id]);
    expect(t.eventTypes()).toEqual(['copy.added', 'hold.readied']);
  });

  test('is shelved if it is not for lending', () => {
    expect(withQueue().run(addCopy, { ...NEW_COPY, referenceOnly: true }).status).toBe('available');
  });
});

describe('editing a copy', () => {
  test('records only the fields that changed', () => {
    const t = library();
    t.run(editCopy, 'book', { rack: '4', condition: 'good' });
    expect(t.event('copy.updated').data).toEqual({ fields: ['rack'] });
  });

  test('makes it digital only while it is available and nobody has asked for it', () => {
    const makeDigital = (t) => codesOf(() => t.run(editCopy, 'book', { format: 'ebook' }));
    const requested = library();
    requested.hold('bob', { copyId: 'book', pickupBranchId: 'east' });
    expect(makeDigital(requested)).toEqual(['COPY_IN_USE']);
    expect(makeDigital(withLoan())).toEqual(['COPY_IN_USE']);
    expect(makeDigital(library())).toEqual([]);
  });

  test('to a new home moves it there, unless it is out', () => {
    const rehome = (t) => t.run(editCopy, 'book', { homeBranchId: 'east' }).currentBranchId;
    expect([rehome(library()), rehome(withLoan())]).toEqual(['east', 'main']);
  });

  test('to damaged takes it off the hold shelf for repair', () => {
    const t = withReadyHold();
    expect(t.run(editCopy, 'book', { condition: 'damaged' }).status).toBe('under_repair');
    expect(t.holdOf('bob').status).toBe('waiting');
    expect(t.queue()).toEqual(['bob', 'cai']);
  });

  test('to damaged leaves it where it is when no hold has it', () => {
    expect(withLoan().run(editCopy, 'book', { condition: 'damaged' }).status).toBe('on_loan');
  });

  test('that was known to be damaged leaves it on the hold shelf', () => {
    const t = withReadyHold();
    t.putCopy('book', { condition: 'damaged' });
    expect(t.run(editCopy, 'book', { note: 'Torn cover' }).status).toBe('on_hold_shelf');
  });

  test('to reference-only frees it from its hold, which then takes any copy', () => {
    const t = withLoan();
    t.putCopy('spare', { status: 'under_repair' });
    t.hold('bob', { copyId: 'book' });
    t.checkIn();
    expect(t.run(editCopy, 'book', { referenceOnly: true }).status).toBe('available');
    expect(t.holdOf('bob')).toMatchObject({ status: 'waiting', requestedCopyId: null });
  });
});

describe('removing a title', () => {
  test('is refused while any copy is on loan', () => {
    const t = withLoan();
    t.putCopy('spare');
    expect(codesOf(() => t.run(withdrawTitle, 'novel'))).toEqual(['TITLE_ON_LOAN']);
  });

  test('withdraws its copies and cancels its holds, telling nobody that a copy is ready', () => {
    const t = withReadyHold();
    t.run(withdrawTitle, 'novel');
    expect(t.eventTypes()).toEqual(['hold.cancelled', 'hold.cancelled', 'copy.status_changed']);
    expect(t.copy()).toMatchObject({ status: 'withdrawn', needsClearing: false, loanCount: 1 });
  });
});
