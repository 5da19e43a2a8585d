import { expect, test } from 'vitest';
import { toIsbn13 } from './isbn';

test.each([
  ['9780306406157', '9780306406157'],
  ['978-0-306-40615-7', '9780306406157'],
  ['0 306 40615 2', '9780306406157'],
  ['080442957x', '9780804429573'],
])('“%s” is recognised as the ISBN %s', (text, isbn) => {
  expect(toIsbn13(text)).toBe(isbn);
});

test.each(['9780306406158', '0306406153', '30234000517861', ''])('“%s” is no ISBN', (text) => {
  expect(toIsbn13(text)).toBeNull();
});
