import { foldText, type Format } from '@carrel/domain';
import type { Input, Tx } from '../../kernel';
import { insertTitle } from '../../records';
import { createCopy, type createCopyInput } from '../catalog';
import { FICTION } from './shelves/fiction';
import { GENRES } from './shelves/genres';
import { NON_FICTION } from './shelves/non-fiction';
import type { Shelf } from './shelves/shelf';

/** Each is one real edition. The other titles have none: an ISBN is never made up. */
const ISBNS: Record<string, string> = {
  'Pride and Prejudice': '9780141439518',
  'The Great Gatsby': '9780743273565',
  'To Kill a Mockingbird': '9780061120084',
  'The Catcher in the Rye': '9780316769488',
  'Nineteen Eighty-Four': '9780451524935',
  'The Hobbit': '9780547928227',
};

const SERIES: [titles: RegExp, series: string][] = [
  [/^Harry Potter/, 'Harry Potter'],
  [/^The (Fellowship of the Ring|Two Towers|Return of the King)/, 'The Lord of the Rings'],
];

type CopyFields = Omit<Input<typeof createCopyInput>, 'titleId'>;

/** Copies beyond the ordinary ones, so that every kind is there to be seen. */
const EXTRA_COPIES: Record<string, CopyFields> = {
  'Pride and Prejudice': { format: 'ebook', link: 'https://www.gutenberg.org/ebooks/1342' },
  Frankenstein: { format: 'ebook', link: 'https://www.gutenberg.org/ebooks/84' },
  'Leaves of Grass': { rare: true, collection: 'Rare books', price: 250_00 },
  'On the Origin of Species': { referenceOnly: true, collection: 'Reference' },
  Cosmos: { format: 'dvd', price: 24_00 },
  'Born a Crime': { format: 'audiobook', price: 30_00 },
};

export interface StockedTitle {
  titleId: string;
  title: string;
  /** The ordinary copies. */
  copies: { copyId: string; barcode: string }[];
}

async function stockBook(tx: Tx, shelf: Shelf, line: string, place: number): Promise<StockedTitle> {
  const [title = '', names = '', year, subject = '', summary] = line
    .split('|')
    .map((cell) => cell.trim());
  const authors = names.split('; ');
  const isbn = ISBNS[title];
  const { id: titleId } = await insertTitle(tx, {
    title,
    authors,
    summary,
    isbns: isbn ? [isbn] : [],
    publicationDate: year || null,
    language: shelf.language ?? 'en',
    category: shelf.category,
    subjects: [subject],
    tags: place % 9 === 0 ? ['Staff pick'] : [],
    series: SERIES.find(([titles]) => titles.test(title))?.[1],
  });

  const surname = foldText(authors[0]?.split(' ').at(-1) ?? '');
  const callNumber = `${shelf.mark} ${surname.slice(0, 3).toUpperCase()}`;
  const shelved = {
    titleId,
    callNumber,
    rack: shelf.rack,
    shelf: String(1 + Math.floor(place / 8)),
  };
  const formats: Format[] = place % 3 === 0 ? ['paperback', 'hardcover'] : ['paperback'];
  const copies = [];
  for (const format of formats) {
    const price = format === 'hardcover' ? 22_00 : 12_00;
    copies.push(await createCopy(tx, { ...shelved, format, price }));
  }
  const extra = EXTRA_COPIES[title];
  if (extra) await createCopy(tx, { ...(extra.link ? { titleId } : shelved), ...extra });
  return { titleId, title, copies };
}

export async function stockShelves(tx: Tx): Promise<StockedTitle[]> {
  const stock: StockedTitle[] = [];
  for (const shelf of [...FICTION, ...GENRES, ...NON_FICTION]) {
    for (const [place, line] of shelf.books.trim().split('\n').entries()) {
      stock.push(await stockBook(tx, shelf, line, place));
    }
  }
  return stock;
}
