import fc from 'fast-check';
import { expect, it } from 'vitest';
import { highlighter } from '../answer/highlight';
import { typoCost, typoCosts } from './typo-cost';

it.for([
  ['The Queen’s Fool', 'queens fool', ['Queen’s Fool']],
  ['César Chávez', 'chavez', ['Chávez']],
  ['Jean De la Croix', 'delacroix', ['De la Croix']],
  ['Dragondrums', 'dragon drums', ['Dragondrums']],
  ['A Wizard of <b>Earthsea</b>', 'wizzard earths', ['Wizard', 'Earthsea']],
  ['ノルウェイの森', '森', ['森']],
  ['Fahrenheit 451', '452', []],
  ['Twenty Thousand Leagues', '20,000 league', ['Twenty Thousand Leagues']],
  ['From C to C++', 'c++', ['C++']],
])('highlights in "%s" what "%s" matched', ([text, query, wanted]) => {
  expect(highlighter(query)(text).map((range) => text.slice(...range))).toEqual(wanted);
});

it('prices the commonest slips below a wrong letter, and never forgives a digit', () => {
  for (const typed of ['hobbti', 'hobbbit', 'hobbt']) {
    expect(typoCost(typed, 'hobbit', 1)).toBeLessThan(typoCost('hobbat', 'hobbit', 1));
  }
  expect(typoCost('room101', 'room102', 2)).toBe(Infinity);
  expect(typoCosts('hobb', 'hobbit', 1)).toEqual({ whole: Infinity, start: 0 });
});

it('gives the same cost whatever limit it is under', () => {
  const word = fc.string({ unit: fc.constantFrom('a', 'b', 'c'), minLength: 1, maxLength: 6 });
  fc.assert(
    fc.property(word, word, (typed, meant) => {
      const unlimited = typoCost(`x${typed}`, `x${meant}`, 10);
      const limited = typoCost(`x${typed}`, `x${meant}`, 2);
      expect(limited).toBe(unlimited > 2 ? Infinity : unlimited);
    }),
    { seed: 1, numRuns: 3000 },
  );
});
