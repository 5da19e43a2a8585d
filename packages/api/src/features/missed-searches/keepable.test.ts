import { expect, test } from 'vitest';
import { keepable } from './keepable';

test.each([
  ['  The   ZORBLAX\u0000 Chronicles\n', 'the zorblax chronicles'],
  ['0-261-10221-4', '9780261102217'],
  ['ISBN 978 0 261 10221 7', '9780261102217'],
  ['84-376-0494-X', '9788437604947'],
  ['x'.repeat(300), 'x'.repeat(200)],
])('%j is kept as %j', (query, kept) => {
  expect(keepable(query)).toBe(kept);
});

test.each([
  'fahrenheit 451',
  'orwell 1984',
  'world war 1939-1945',
  'music of the 1960s',
  'hobbit 9780261102217',
  'lee, a. (2019). whales. nature, 12(3), 45-67.',
  '823.914 tol',
  'orson scott card 1985 ender',
  '鲸',
])('%j is kept', (query) => {
  expect(keepable(query)).toBe(query);
});

test.each([
  '20001000000017',
  'A20001000000017B',
  '2000 1000 0000 17',
  'S1234',
  'ab123',
  'ann lee 48213',
  '1984',
  '４８２１',
  'my pin is 1984',
  'ann 4821',
  '(555) 010-4477',
  'call +44 20 7946 0958',
  'tel 555 2019',
  'llamar 91 234 56 78',
  '026-110-2214',
  '2070360024',
  'ann@example.org',
  'ann.lee@',
  'ann lee gmail.com',
  '9780261102218',
  '?!',
])('%j is not kept', (query) => {
  expect(keepable(query)).toBeNull();
});
