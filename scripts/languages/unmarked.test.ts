import { expect, test } from 'vitest';
import { unmarkedOnServer } from './unmarked';

function complaints(text: string, path = 'packages/api/src/example.ts'): string[] {
  return unmarkedOnServer({ path, text });
}

test.each([
  "const message = 'That card is taken.';",
  'warn(`${name} is in use.`);',
  "z.string().min(1, 'Fill this in.');",
  "refuse('TAKEN', message ?? 'That card is taken.');",
  "post({ note: 'Lost copy found' });",
  "systemActor('Schedule');",
  "say('The copy is {state}.', { state: isOut ? 'on loan' : status });",
])('a message that is not marked is found: %s', (text) => {
  expect(complaints(text)).toHaveLength(1);
});

test.each([
  "refuse('TAKEN', isOld ? 'That card is old.' : 'That card is taken.');",
  "warn(say('{name} is in use.', { name }));",
  "post({ note: phrase('Lost copy found') });",
  "allow(STAFF, 'Lists the members.');",
  "library.log.warn({}, 'The disk is slow.');",
  "throw new Error('No file is open.');",
  "sql('SELECT slot FROM titles WHERE id = ?');",
  "// not translated: only the device shows it\nshow('This was late.');",
])('what is marked or is not for the apps passes: %s', (text) => {
  expect(complaints(text)).toEqual([]);
});

test('the command line may say what it likes', () => {
  expect(complaints("print('It is done.');", 'apps/server/src/cli/data.ts')).toEqual([]);
});
