import { join } from 'node:path';
import { expect, test } from 'vitest';
import { outputBreaks } from './breaks';
import { readOutputs } from './read-types';

const samples = readOutputs([], join(import.meta.dirname, 'samples.ts'));
const breaksOf = (name) => outputBreaks({ p: samples.released }, { p: samples[name] });

test.for([
  ['removed', 'p.id is gone'],
  ['removedOptional', 'p.note is gone'],
  ['optional', 'p.id may now be missing'],
  ['undefinable', 'p.id may now be missing'],
  ['nullable', 'p.id may now be null'],
  ['retyped', 'p.fine may now be string'],
  ['untyped', 'p.id may now be unknown'],
  ['alwaysNull', 'p.fine is never number now'],
  ['renamedChoice', "p.status has lost the choice 'open'"],
  ['inList', 'p.copies[].barcode is gone'],
  ['noList', 'p.copies may now be an object'],
  ['inRecord', 'p.counts.* may now be string'],
  ['inVariant', 'p.next.memberId is gone'],
  ['lostVariant', "p.next.to has lost the choice 'shelf'"],
  ['inMessage', 'p.id is gone'],
  ['wholeNullable', 'p may now be null'],
  ['absent', 'The output of p is gone'],
])('the check notices a break (%s): %s', ([name, fault]) => {
  expect(breaksOf(name)).toEqual([fault]);
});

test('new fields, choices and variants, and a field that is always there, are no break', () => {
  expect(breaksOf('grown')).toEqual([]);
});

test('a subscription is described by its messages', () => {
  expect(samples.messages).toEqual(samples.released);
});
