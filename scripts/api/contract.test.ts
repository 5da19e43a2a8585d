import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { z } from 'zod';
import { breaksBetween } from './breaks';
import { currentContract } from './contract';
import { exportBreaks } from './exports';
import { PROMISES } from './promises';
import { referenceFor } from './reference';
import { routeBreaks } from './routes';

const current = currentContract();

test.for(Object.keys(PROMISES))('the released %s still hold, and are on record', async (name) => {
  const { breaks, released, current } = await PROMISES[name]();
  expect(breaks).toEqual([]);
  expect(current, 'Record what is new with npm run api:record').toEqual(released);
});

test('the reference is up to date (npm run api:record)', () => {
  expect(readFileSync(new URL('../../docs/procedures.md', import.meta.url), 'utf8')).toBe(
    referenceFor(current),
  );
});

test('every mutation takes a requestId', () => {
  const lacking = Object.entries(current).filter(
    ([, { type, input }]) => type === 'mutation' && !input?.properties?.requestId,
  );
  expect(lacking.map(([path]) => path)).toEqual([]);
});

const FIELDS = {
  name: z.string().max(10),
  kinds: z.array(z.enum(['a', 'b'])).nullable(),
  age: z.int().optional(),
};

function contractWith(fields, changes = {}) {
  const input = z.toJSONSchema(z.object(fields), { io: 'input' });
  return {
    p: { type: 'query', access: ['member', 'admin'], inputIsOptional: false, input, ...changes },
  };
}

test.each([
  ['p is gone', {}],
  ['p.name is gone', contractWith({ kinds: FIELDS.kinds, age: FIELDS.age })],
  ['p.name has a narrower maxLength', contractWith({ ...FIELDS, name: z.string().max(9) })],
  [
    'p.kinds[] has a narrower choices',
    contractWith({ ...FIELDS, kinds: z.array(z.enum(['a', 'c'])).nullable() }),
  ],
  ['p.kinds has a narrower type', contractWith({ ...FIELDS, kinds: FIELDS.kinds.unwrap() })],
  ['p.age is now required', contractWith({ ...FIELDS, age: z.int() })],
  ['p admits fewer roles', contractWith(FIELDS, { access: ['admin'] })],
])('the check notices that %s', (fault, changed) => {
  expect(breaksBetween(contractWith(FIELDS), changed)).toEqual([fault]);
});

test('widening is no break', () => {
  const wider = {
    ...FIELDS,
    name: z.string().nullish(),
    age: z.number().optional(),
    more: z.boolean().optional(),
  };
  expect(breaksBetween(contractWith(FIELDS), contractWith(wider, { access: 'public' }))).toEqual(
    [],
  );
});

test('a route may be added, but not taken away', () => {
  const released = { '/a': ['GET', 'POST'], '/b/*': ['GET'] };
  expect(routeBreaks(released, { '/a': ['GET', 'PUT'], '/c': ['GET'] })).toEqual([
    'POST /a is gone',
    'GET /b/* is gone',
  ]);
});

test('an export may gain a column at its end, but not lose or move one', () => {
  const released = { 'a.csv': ['id', 'name'], 'a.jsonl': ['id', 'name'] };
  const grown = { 'a.csv': ['id', 'name', 'age'], 'a.jsonl': ['age', 'id', 'name'] };
  expect(exportBreaks(released, grown)).toEqual([]);
  expect(exportBreaks(released, { 'a.csv': ['id', 'age', 'name'], 'a.jsonl': ['id'] })).toEqual([
    'name has moved in a.csv',
    'name is gone from a.jsonl',
  ]);
});
