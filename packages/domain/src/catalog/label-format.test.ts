import { expect, test } from 'vitest';
import { checkCharacter, CHECKS } from './check-characters';
import { coreOfNumber, labelsOf, numbersMeantBy } from './label-format';
import { learnFormat } from './learn-format';

const learn = (...pairs) =>
  learnFormat(
    'copy',
    pairs.map(([label, number]) => ({ label, number })),
  );

test.each([
  ['mod10', '3319100010586', 0, '4'],
  ['mod10', '3023400051786', 0, '1'],
  ['mod10_3_1', '03600024145', 0, '7'],
  ['mod11', '080442957', 0, 'X'],
  ['mod11_2_7', '1234567', 0, '4'],
  ['mod16', '37859', 1, '+'],
  ['mod43', 'CODE 39', 0, 'R'],
  ['mod43', 'é', 0, undefined],
])('the %s check of %s', (check, text, guards, character) => {
  expect(checkCharacter(check, text, guards)).toBe(character);
});

test.each([
  ['33191000105864', '10586', { prefix: '33191', width: 8, check: 'mod10' }],
  ['A33191000105864B', '10586', { prefix: '33191', width: 8, check: 'mod10' }],
  ['3 3191 00010586 4', '10586', { prefix: '33191', width: 8, check: 'mod10' }],
  ['T1234$', 't1234', { prefix: '', width: null, check: 'mod43' }],
  ['CODE 39R', 'CODE 39', { prefix: '', check: 'mod43' }],
  ['0001234', '1234', { prefix: '', width: 7, check: null }],
  ['T001234', 'T1234', { prefix: '', letters: 'T', width: 6, check: null }],
  ['LIB-1234', '1234', { prefix: 'LIB-', width: null, check: null }],
  ['A37859+B', '37859', { check: 'mod16', guards: 1 }],
  ['00006X', '6', { width: 5, check: 'mod11' }],
  ['1234', '0001234', { longer: 'record', width: 7 }],
  ['T1234', 'T1234$', { longer: 'record', check: 'mod43' }],
  ['3319100010586', '33191000105864', { longer: 'record', prefix: '', check: 'mod10' }],
])('one label, %s for %s, teaches its format', (label, number, format) => {
  expect(learn([label, number])).toMatchObject({ formats: [format], isSettled: true });
});

test('a label that fits two checks settles nothing, however often, until another is seen', () => {
  const first = ['50005', '5000'];
  expect(learn(first, first).isSettled).toBe(false);
  expect(learn(first).formats.length).toBeGreaterThan(1);
  expect(learn(first, ['12348', '1234'])).toMatchObject({
    formats: [{ check: 'mod10_3_1' }],
    isSettled: true,
  });
});

test('any one of the usual 14-digit labels teaches its rule', () => {
  const usual = { of: 'copy', longer: 'label', prefix: '33191', width: 8, check: 'mod10' };
  for (let number = 10_501; number <= 10_560; number++) {
    const [label] = labelsOf([{ ...usual, letters: '', guards: 0 }], String(number));
    expect(learn([label, String(number)])).toMatchObject({ formats: [usual], isSettled: true });
  }
});

test('a misread label, or the wrong record, teaches nothing', () => {
  expect(learn(['33191000105865', '10586']).isSettled).toBe(false);
  expect(learn(['33191000105864', '777']).formats).toEqual([]);
  expect(learn(['1234', '1234']).formats).toEqual([]);
});

test.each(CHECKS)('with %s, a few labels teach the rule, and no wrong check is read', (check) => {
  const format = { of: 'copy', longer: 'label', prefix: '48', letters: '', width: 7, check };
  const formats = [{ ...format, guards: check === 'mod16' ? 5 : 0 }];
  const numbers = Array.from({ length: 40 }, (_, index) => String(1 + index * 3331));
  const pairs = numbers.map((number) => [labelsOf(formats, number)[0], number]);
  expect(learn(...pairs.slice(0, 5))).toEqual({ formats, isSettled: true });

  for (const [label, number] of pairs) {
    expect(numbersMeantBy(formats, label)).toContain(number);
    expect(coreOfNumber(formats, label)).toBe(coreOfNumber(formats, number));
    const misreads = Array.from('0123456789X$', (last) => label.slice(0, 9) + last);
    const read = misreads.filter((text) => numbersMeantBy(formats, text).length > 0);
    expect(read.filter((text) => text !== label)).toEqual([]);
  }
});
