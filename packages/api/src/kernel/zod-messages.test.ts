import { say, type Blanks } from '@carrel/domain';
import { expect, test } from 'vitest';
import { z } from 'zod';
import { ZOD_MESSAGES } from './zod-messages';

const tagged = z.discriminatedUnion('is', [z.object({ is: z.literal('a') })]);

/** A schema, a value that it refuses, and what goes into the blanks of its complaint. */
const CASES: [z.ZodType, unknown, Blanks?][] = [
  [z.union([z.string(), z.number()]), true],
  [z.literal(true), false, { value: 'true' }],
  [z.boolean(), undefined, { type: 'boolean' }],
  [z.boolean(), null, { type: 'boolean' }],
  [z.boolean(), 1, { type: 'boolean', received: 'number' }],
  [z.string(), 1, { received: 'number' }],
  [z.number(), NaN, { received: 'NaN' }],
  [z.int(), 1.5],
  [z.string(), undefined],
  [z.number(), undefined],
  [z.string(), null],
  [z.number(), null],
  [z.enum(['a', 'b']), 'c', { options: '"a"|"b"' }],
  [tagged, { is: 'b' }, { options: "'a'" }],
  [z.int().min(1000), 0, { type: 'number', minimum: 1000 }],
  [z.number().positive(), 0, { type: 'number', minimum: 0 }],
  [z.string().min(1), '', { minimum: 1 }],
  [z.array(z.string()).min(1), [], { minimum: 1 }],
  [z.string().length(2), 'a', { length: 2 }],
  [z.array(z.number()).length(2), [1], { length: 2 }],
  [z.int(), 1e20, { type: 'int', maximum: Number.MAX_SAFE_INTEGER }],
  [z.number().lt(1), 1, { type: 'number', maximum: 1 }],
  [z.string().max(1), 'ab', { maximum: 1 }],
  [z.array(z.number()).max(1), [1, 2], { maximum: 1 }],
  [z.string().length(1), 'ab', { length: 1 }],
  [z.array(z.number()).length(1), [1, 2], { length: 1 }],
  [z.email(), 'a'],
  [z.url(), 'a'],
  [z.iso.date(), 'a'],
  [z.iso.time(), 'a'],
  [z.iso.datetime(), 'a'],
  [z.base64(), '!'],
  [z.base64url(), '!'],
  [z.string().regex(/b/), 'a', { pattern: '/b/' }],
  [z.record(z.string().max(1), z.number()), { ab: 1 }],
  [z.strictObject({}), { a: 1 }, { key: '"a"' }],
  [z.strictObject({}), { a: 1, b: 2 }, { keys: '"a", "b"' }],
];

test('the listed messages are, in order, what zod says', () => {
  const said = CASES.map(([schema, value]) => schema.safeParse(value).error?.issues[0]?.message);
  const listed = ZOD_MESSAGES.map((sentence, index) => say(sentence, CASES[index]?.[2]));
  expect(listed).toEqual(said);
});
