import { BLANK_COPY, BLANK_TITLE, guardCell, unguardCell } from '@carrel/domain';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { marcOfTitle } from './marc/export-record';
import { writeMrk } from './marc/mrk';
import { titleFromMarc } from './marc/read-title';
import { marcRecord, readAll } from './testing';
import { marcLanguage } from './values/language';
import { CATALOG_WRITERS } from './write-catalog';

const DOLLARS = { currency: 'USD', currencyDigits: 2 };

const details = {
  title: '=HYPERLINK("x"): a <b> & $5 {deal}',
  alternateTitles: ['Война и мир'],
  authors: ['Lee, Ann', 'Smith | Sons'],
  alternateAuthors: ['李安'],
  isbns: ['9780306406157'],
  issns: ['0028-0836'],
  publisher: '@home',
  publicationDate: '1999-03-04',
  edition: '2nd ed.',
  language: 'de',
  pages: 345,
  subjects: ['Russia -- History'],
  category: 'Fiction',
  tags: ['one, two', 'three'],
  series: 'Classics',
  seriesNumber: 'v. 3',
  summary: 'First paragraph.\nSecond.',
};
const copyDetails = {
  format: 'dvd',
  condition: 'worn',
  price: 950,
  purchaseDate: '2020-01-02',
  rack: 'R1',
  shelf: '2',
  rare: true,
};
const copy = { ...BLANK_COPY, ...copyDetails, barcode: '0042', branch: 'Main', status: 'lost' };

function exported(format, title) {
  const { start, write, end } = CATALOG_WRITERS[format];
  return Buffer.concat([start, write([title], DOLLARS), end].map((part) => Buffer.from(part)));
}

test.each(['csv', 'marc', 'marcxml'])('a title comes back unchanged from %s', async (format) => {
  const { values, warnings } = await readAll(
    'catalog',
    exported(format, { id: 't1', details, copies: [copy], marc: null }),
  );
  expect(warnings).toEqual([]);
  expect(values).toMatchObject([
    {
      carrelId: 't1',
      details,
      copies: [{ barcode: '0042', branch: 'Main', status: 'lost', details: copyDetails }],
    },
  ]);
});

test('an export carries an edit and loses no other field', () => {
  const original = marcRecord(
    '001  7',
    '100  1\\$aLee, Ann,$d1950-$eauthor.',
    '245  10$aOld title /$cby Ann Lee.',
    '590  \\\\$aA local note.',
    '952  \\\\$p0042$9123$yBK',
  );
  const edited = {
    ...titleFromMarc(original),
    title: 'New title',
    authors: ['Lee, Ann', 'Bo Chan'],
  };
  const text = writeMrk(
    marcOfTitle({ id: 't1', details: edited, copies: [copy], marc: writeMrk(original) }, DOLLARS),
  );
  for (const kept of [
    '$aLee, Ann,$d1950-$eauthor.',
    '$aNew title$cby Ann Lee.',
    '=700  0\\$aBo Chan',
    'A local note.',
    '$9123',
  ]) {
    expect(text).toContain(kept);
  }
  expect(text.match(/=952/g)).toHaveLength(1);
});

test('a title with more copies than one MARC record holds goes on in the next, and comes back as one', async () => {
  const copies = Array.from({ length: 2000 }, (_, index) => ({ ...copy, barcode: `B${index}` }));
  const title = {
    id: 't1',
    details: { ...BLANK_TITLE, title: 'Serial', summary: 'é'.repeat(9000) },
    copies,
    marc: null,
  };
  const bytes = exported('marc', title);
  const { values } = await readAll('catalog', bytes);
  expect(bytes.filter((byte) => byte === 0x1d).length).toBeGreaterThan(1);
  expect(values).toMatchObject([{ carrelId: 't1', copies: { length: 2000 } }]);
});

test('no cell starts a formula, and every cell comes back unchanged', () => {
  fc.assert(
    fc.property(fc.string({ unit: fc.constantFrom(..."'=+-@ \ta(") }), (text) => {
      expect(guardCell(text)).not.toMatch(/^\s*[=+\-@\t]/);
      expect(unguardCell(guardCell(text))).toBe(text);
    }),
    { seed: 4, numRuns: 500 },
  );
});

test('languages get their MARC codes', () => {
  const codes = ['en', 'de', 'ar', 'zh', 'sw', 'no', 'id', 'he', 'grc', 'es', 'sr'].map(
    marcLanguage,
  );
  expect(codes.join(' ')).toBe('eng ger ara chi swa nor ind heb grc spa srp');
});
