import { expect, it } from 'vitest';
import { toCandidate } from '../engine';
import { aTitle } from '../testing';
import { nameKey } from './names';
import { seriesPlaces } from './series';
import { sensesOf } from './tokens';
import { workKey } from './work';

it.for([
  ['a hundred and one', '101'],
  ['two thousand and one', '2001'],
  ['twenty-first', 'XXI'],
  ['nineteen oh five', '1905'],
  ['nineteen hundred', '1900'],
  ['four fifty-one', '451'],
  ['20 thousand', '20,000'],
  ['las mil y una', '1001'],
  ['treinta y nueve', '39th'],
  ['one, two, three', '1 2 3'],
  ['Charles I', 'charles the first'],
  ['No. 1', 'number one'],
  ['the U.S.', 'United States'],
  ['WWII', 'World War Two'],
  ['grey theatres', 'gray theater'],
])('reads "%s" as "%s"', ([one, other]) => {
  expect(sensesOf(one)).toEqual(sensesOf(other));
});

it.for(['I, Robot', 'The King and I', 'Once', 'Mix', 'Who am I'])(
  'finds no number in "%s"',
  (text) => {
    expect(sensesOf(text).join()).not.toMatch(/\d/);
  },
);

it.for([
  'dostoevsky dostoyevsky dostoievski dostojewski достоевскии',
  'tolstoy tolstoi tolstoj толстои',
  'turgenev turgenieff turgenjew',
  'pushkin pouchkine puschkin',
  'muhammad mohammed',
])('gives one key to %s', (names) => {
  expect(new Set(names.split(' ').map(nameKey)).size).toBe(1);
});

it.for([
  [{ series: 'Apollo 13' }, [['Apollo 13', null]]],
  [{ series: 'Kite Club, 3' }, [['Kite Club', 3]]],
  [{ series: 'Kite Club ; v. 12.' }, [['Kite Club', 12]]],
  [{ series: 'The Jungle Book stories' }, [['The Jungle Book stories', null]]],
  [{ series: 'Kite Club', seriesNumber: 'bk. IV' }, [['Kite Club', 4]]],
  [{ title: 'Gale (Kite Club #2.5)' }, [['Kite Club', 2.5]]],
  [{ title: 'Box (Kite Club, #1-3)' }, [['Kite Club', null]]],
  [
    { title: 'Gale (Kite Club, #4; Winds, #1)' },
    [
      ['Kite Club', 4],
      ['Winds', 1],
    ],
  ],
  [{ title: 'Gale (Illustrated)' }, []],
])('places %j in its series', ([details, wanted]) => {
  const places = seriesPlaces(aTitle('id', 'Gale', details));
  expect(places.map(({ name, number }) => [name, number])).toEqual(wanted);
});

it.for([
  ['Gale', 'The Gale: A Novel', true],
  ['Gale', 'Gale; or, The Lost Kite', true],
  ['Gale', 'Gale (Kite Club, #2)', true],
  ['Gale: Illustrated edition, Vol. 1', 'Gale: Illustrated edition, Vol. 2', false],
  ['Gale (Volume 1)', 'Gale (Volume 2)', false],
  ['Gale (Gale, #1)', 'Gale (Gale, #2)', false],
  ['Gale: The Return', 'Gale: The Reckoning', false],
])('tells whether "%s" and "%s" are one work', ([one, other, isSame]) => {
  const keyOf = (title, author) =>
    workKey(toCandidate(aTitle(title, title, { authors: [author] })));
  expect(keyOf(one, 'Fenn, Odile') === keyOf(other, 'Odile Fenn')).toBe(isSame);
  expect(keyOf(one, 'Fenn, Odile')).not.toBe(keyOf(one, 'Fenn, Tom'));
});
