import { expect, test } from 'vitest';
import { codesOf, library, OVERRIDE } from '../testing';
import { enforce, type Refusal } from './refusal';

test('a row that is changed twice is one change, from how it was to how it ends', () => {
  const t = library();
  const before = t.copy();
  t.run((draft) => {
    draft.copies.update('book', { rack: 'A' });
    draft.copies.update('book', { shelf: '2' });
  });
  expect(t.changes.copies).toEqual([{ before, after: { ...before, rack: 'A', shelf: '2' } }]);
});

test('a new row has no earlier state', () => {
  const t = library();
  const { loan } = t.lend('ann');
  expect(t.changes.loans).toEqual([{ before: undefined, after: loan }]);
});

test('a record that was not loaded is a fault, and is not passed off as a refusal', () => {
  expect(() => codesOf(() => library().lend('nobody'))).toThrow(/not loaded/);
});

test('an override lifts refusals only if it can lift every one', () => {
  const soft = { code: 'SOFT', overridable: true } as Refusal;
  const hard = { code: 'HARD', overridable: false } as Refusal;
  expect(enforce([soft], OVERRIDE)).toEqual(['SOFT']);
  expect(codesOf(() => enforce([soft]))).toEqual(['SOFT']);
  expect(codesOf(() => enforce([soft, hard], OVERRIDE))).toEqual(['SOFT', 'HARD']);
});
