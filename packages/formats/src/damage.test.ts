import { utils, write } from '@e965/xlsx';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { FileError } from './file';
import { writeMrk } from './marc/mrk';
import {
  damaged,
  MARCXML_END,
  MARCXML_START,
  marcRecord,
  readAll,
  writeIso2709,
  writeMarcXml,
} from './testing';

const records = ['Première', 'Второй', 'Third'].map((title, index) =>
  marcRecord(
    `001  ${index}`,
    '020  \\\\$a0306406152',
    `245  10$a${title} :$bstories`,
    `952  \\\\$p${index}$v1.50`,
  ),
);
const iso = Buffer.concat(records.map(writeIso2709));
const marc8 = iso
  .toString('latin1')
  .replace('\xc3\xa8', '\xe1e')
  .replace(/[\x80-\xff]{12}/, '\x1b$1!0!\x1b(Nabc');
const rows = [
  ['title', 'author', 'isbn', 'barcode', 'price', 'acquired'],
  ['Émile, "On Education"', 'Rousseau', '0306406152', '1', '1.234,50', '31/01/2020'],
  ['Two\nlines', '<A B><C D>', '9.78044E+12', '2', '$3', '5 March 2021'],
];
const sheet = utils.aoa_to_sheet(rows);

const SAMPLES = {
  'ISO 2709 in UTF-8': iso,
  'ISO 2709 in MARC-8': Buffer.from(marc8, 'latin1'),
  MARCXML: Buffer.from(MARCXML_START + records.map(writeMarcXml).join('') + MARCXML_END),
  '.mrk': Buffer.from(records.map(writeMrk).join('\n').replace('è', '{grave}e')),
  CSV: Buffer.from(utils.sheet_to_csv(sheet)),
  HTML: Buffer.from(utils.sheet_to_html(sheet)),
  'Excel 2003 XML': write(utils.book_new(sheet, 'Books'), { type: 'buffer', bookType: 'xlml' }),
  XML: Buffer.from(
    '<all><book id="1"><title>Émile</title><copy><barcode>1</barcode></copy></book></all>',
  ),
  RIS: Buffer.from(
    'TY  - BOOK\nTI  - Émile\nAU  - Rousseau\nPY  - 1762///\nSN  - 0306406152\nER  - \n',
  ),
  BibTeX: Buffer.from(
    '@string{r = "Rousseau"}\n@book{e, title = {{\\\'E}mile}, author = r # " and X"}',
  ),
  XLSX: write(utils.book_new(sheet, 'Books'), { type: 'buffer' }),
};

test.each(Object.entries(SAMPLES))(
  'damaged %s is read or refused, and never crashes',
  async (_, bytes) => {
    expect((await readAll('catalog', bytes)).errors.size).toBe(0);
    await fc.assert(
      fc.asyncProperty(
        damaged(bytes),
        fc.integer({ min: 20, max: 900 }),
        async (input, chunkBytes) => {
          const outcome = await readAll('catalog', input, { chunkBytes }).catch((error) => error);
          expect(
            outcome instanceof FileError ||
              outcome.values.every(({ details }) => details.title !== ''),
          ).toBe(true);
        },
      ),
      { seed: 2709, numRuns: 250 },
    );
  },
);

test.each(Object.entries(SAMPLES))('%s reads the same in chunks of any size', async (_, bytes) => {
  const { values } = await readAll('catalog', bytes);
  for (const chunkBytes of [1, 2, 7, 64]) {
    expect((await readAll('catalog', bytes, { chunkBytes })).values).toEqual(values);
  }
});
