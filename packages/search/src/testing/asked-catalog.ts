import type { IndexedTitle } from '../indexed-title';
import { aTitle } from './memory-feed';

function by(author: string, details: Partial<IndexedTitle> = {}): Partial<IndexedTitle> {
  return { authors: [author], ...details };
}

function about(...subjects: string[]): Partial<IndexedTitle> {
  return { subjects };
}

function many(count: number, make: (index: number) => IndexedTitle): IndexedTitle[] {
  return Array.from({ length: count }, (_, index) => make(index));
}

const AUDIO = [{ branchId: 'main', format: 'audiobook', available: true }];
const MARSH = ['The Sunken Bell', 'A Crown of Reeds', 'Eel Weather', 'Last Ferry', 'Zero Tide'];

/** Sample data. The people and books that are not well known are made up. */
export function askedCatalog(): IndexedTitle[] {
  return [
    aTitle('pride', 'Pride and Prejudice', by('Austen, Jane', { isbns: ['9780141439518'] })),
    aTitle('pride-audio', 'Pride & Prejudice: A Novel', by('Jane Austen', { stock: AUDIO })),
    aTitle('emma', 'Emma', by('Austen, Jane', { callNumbers: ['823.7 AUS'] })),
    aTitle('life', 'Jane Austen: A Life', by('Ida Quill', about('Austen, Jane, 1775-1817'))),
    aTitle('london', 'London', by('Ida Quill', { callNumbers: ['942.1 QUI'] })),
    aTitle('giants', 'Giants of the Deep', { ...about('Whales'), callNumbers: ['599.53 OKO'] }),
    aTitle('spout', 'Spout', {
      ...about('Whales -- Juvenile literature'),
      callNumbers: ['J 599.5 SPO'],
    }),
    aTitle('diet', 'Whales of Wall Street', about('Investments')),
    aTitle('thief', 'The Book Thief', by('Markus Zusak')),
    aTitle('thief2', 'Thief', by('Ida Quill')),
    aTitle('boy', 'About a Boy', by('Nick Hornby')),
    aTitle('boys', 'Growing Up', about('Boys')),
    aTitle('help', 'The Help', by('Kathryn Stockett')),
    aTitle('charlie', 'Charlie and the Chocolate Factory', by('Roald Dahl')),
    aTitle('shop', 'The Shop', by('Ida Quill')),
    aTitle('reasons', 'Thirteen Reasons Why'),
    aTitle('leagues', 'Twenty Thousand Leagues Under the Sea'),
    aTitle('1984', '1984', by('George Orwell')),
    aTitle('henry4', 'Henry IV'),
    aTitle('henry8', 'Henry VIII'),
    aTitle('night', 'Twelfth Night'),
    aTitle('moreau', 'The Island of Dr. Moreau'),
    aTitle('joan', 'Saint Joan'),
    aTitle('mango', 'The House on Mango Street'),
    aTitle('purple', 'The Color Purple'),
    aTitle('wolves', 'The Wolves of Willoughby Chase'),
    aTitle('orchard', 'The Cherry Orchard', by('Chekhov, Anton Pavlovich')),
    aTitle('cien', 'Cien años de soledad', by('Gabriel García Márquez', { language: 'es' })),
    aTitle('luces', 'Las luces de septiembre', { language: 'es' }),
    aTitle('ballenas', 'Gigantes del mar', { ...about('Ballenas'), language: 'es' }),
    aTitle('chevaux', 'Les chevaux du roi', { language: 'fr' }),
    aTitle('c', 'Programming in C', { callNumbers: ['QA76.73 .C15 1988'] }),
    aTitle('cpp', 'Programming in C++'),
    aTitle('csharp', 'Programming in C#'),
    aTitle('dream', '紅樓夢'),
    aTitle('kingdoms', '三国演义'),
    aTitle('holes', 'Holes'),
    aTitle('wales', 'A History of Wales'),
    aTitle('chamber', 'The Clockmaker and the Chamber of Secrets'),
    aTitle('eel-audio', 'Eel Weather', by('Fenn, Odile', { stock: AUDIO })),
    ...[10, 2, 1].flatMap((volume) => [
      aTitle(
        `ronin${volume}`,
        'Paper Ronin',
        by('Ida Quill', { series: 'Paper Ronin', seriesNumber: String(volume) }),
      ),
      aTitle(`isle${volume}`, `Isle of Cogs, Vol. ${volume}`, by('Ida Quill')),
    ]),
    aTitle('lorry', 'Big Wheels', about('Lorries')),
    ...MARSH.map((title, index) =>
      aTitle(
        `marsh${index + 1}`,
        title,
        by('Odile Fenn', { series: 'Marsh Wardens', seriesNumber: `v. ${index + 1}` }),
      ),
    ).reverse(),
    aTitle('marsh10', 'Ash (Marsh Wardens, #10)', by('Odile Fenn')),
    aTitle('marsh-guide', 'Marsh Wardens: The Pop-Up Guide'),
    aTitle('kites2', 'Tailwind', { series: 'Kite Club ; 2' }),
    aTitle('kites1', 'Updraft', { series: 'Kite Club, book one' }),
    ...many(70, (index) =>
      aTitle(
        `by${index}`,
        `Case ${index % 50}`,
        by('Bramble, Hetty', { publicationDate: String(1900 + index) }),
      ),
    ),
    ...many(45, (index) =>
      aTitle(`about${index}`, `Essays ${index}`, about('Bramble, Hetty, 1880-1970')),
    ),
    ...many(40, (index) => aTitle(`word${index}`, `Hetty and the Bramble Patch ${index}`)),
  ];
}
