import { describe, expect, test } from 'vitest';
import { LIMITS } from '../limits';
import {
  MARCXML_END,
  MARCXML_START,
  marcRecord,
  readAll,
  writeIso2709,
  writeMarcXml,
} from '../testing';
import { loadMarc8Decoder } from './marc8';
import { writeMrk } from './mrk';
import { titleFromMarc } from './read-title';

const book = (title, ...more) => marcRecord(`001  ${title}`, `245  10$a${title}`, ...more);
const titlesOf = ({ values }) => values.map(({ details }) => details.title);
const withBytes = (bytes) =>
  Buffer.from(
    writeIso2709(marcRecord(`245  10$a${'~'.repeat(bytes.length)}`))
      .toString('latin1')
      .replace(/~+/, () => bytes),
    'latin1',
  );

describe('MARC-8', () => {
  test.each([
    ['accents before their letter', 'Dvo\xe9r\xe2ak', 'Dvořák'],
    ['Cyrillic', '\x1b(NmIR\x1b(B!', 'Мир!'],
    ['Cyrillic in the upper half', '\x1b)N\xed\xc9\xd2', 'Мир'],
    ['Greek', '\x1b(Sab', 'αβ'],
    ['Hebrew', '\x1b(2`a', 'אב'],
    ['Arabic', '\x1b(3GH', 'اب'],
    ['East Asian', '\x1b$1!0! !0!\x1b(B.', '一 一.'],
    ['subscripts', 'H\x1bb2\x1bsO', 'H₂O'],
    ['later additions', 'Stra\xc7e \xc8', 'Straße €'],
    ['character references', 'a&#x2014;b', 'a—b'],
  ])('reads %s', async (_, bytes, text) => {
    expect((await loadMarc8Decoder())(bytes).normalize()).toBe(text);
  });
});

describe('ISO 2709', () => {
  test.each([
    ['MARC-8', 'Soci\xe2et\xe2e', 0],
    ['UTF-8', 'Soci\xc3\xa9t\xc3\xa9', 0],
    ['Latin-1', 'Soci\xe9t\xe9', 1],
    ['UTF-8 encoded twice', 'Soci\xc3\x83\xc2\xa9t\xc3\x83\xc2\xa9', 1],
  ])('tells %s from the bytes, whatever the leader says', async (_, bytes, warnings) => {
    const read = await readAll('catalog', withBytes(bytes));
    expect(titlesOf(read)).toEqual(['Société']);
    expect(read.warnings).toHaveLength(warnings);
  });

  test('a record that is cut short costs no other, and can be extracted', async () => {
    const [one, two, three] = ['One', 'Two', 'Three'].map((title) => writeIso2709(book(title)));
    const read = await readAll('catalog', Buffer.concat([one, two.subarray(0, -6), three]));
    expect(titlesOf(read)).toEqual(['One', 'Three']);
    expect(read.errors.get(2)).toContain('cut short');
    const { value } = await read.file.extract(read.errors).next();
    expect(value.subarray(0, -1)).toEqual(two.subarray(0, -6));
  });

  test('a record over the limit is rejected alone', async () => {
    const huge = Buffer.alloc(LIMITS.recordBytes * 2, '1');
    const read = await readAll(
      'catalog',
      Buffer.concat([
        writeIso2709(book('One')),
        huge,
        Buffer.from('\x1d'),
        writeIso2709(book('Two')),
      ]),
    );
    expect(titlesOf(read)).toEqual(['One', 'Two']);
    expect(read.errors.get(2)).toContain('limit');
  });

  test.each([
    ['MARC authority', marcRecord('LDR  00000nz  a2200000n  4500', '001  1', '100  1\\$aLee, Ann')],
    ['MARC authority', marcRecord('LDR  00000nx   2200000   450 ', '001  1', '200  \\1$aLee')],
  ])('names %s records for what they are', async (kind, record) => {
    await expect(readAll('catalog', writeIso2709(record))).rejects.toThrow(kind);
  });
});

describe('MARCXML', () => {
  const [one, two] = ['One', 'Two'].map((title) => writeMarcXml(book(title)));

  test('never expands an entity, and reads on after it', async () => {
    const doctype = '<!DOCTYPE collection [<!ENTITY x "expanded">]>';
    const read = await readAll(
      'catalog',
      `${doctype}<collection>${one.replaceAll('One', '&x;')}${two}</collection>`,
    );
    expect(titlesOf(read)).toEqual(['Two']);
    expect(read.errors.get(1)).toContain('not expanded');
  });

  test('finds records inside a wrapper, and none inside a comment', async () => {
    const xml = `${MARCXML_START}<!-- ${one} --><record><header/><metadata>${two}</metadata></record>${MARCXML_END}`;
    const read = await readAll('catalog', xml);
    expect([titlesOf(read), read.errors.size]).toEqual([['Two'], 0]);
  });
});

test('cataloguing punctuation is trimmed, and the original script is kept', () => {
  const record = marcRecord(
    '008  000000s1999\\\\\\\\xx\\\\\\\\\\\\\\\\\\\\\\\\\\\\\\\\\\\\ger\\d',
    '020  \\\\$a0306406152 (pbk.) :',
    '100  1\\$aTolkien, J. R. R.,$d1892-1973,$eauthor.',
    '245  10$aVoina i mir$h[text] :$broman.$nVol. 2 /$cby someone.',
    '260  \\\\$aBerlin :$bSpringer,$cc1999.',
    '300  \\\\$axii, 345 p. :',
    '650  \\0$aRussia$xHistory$vFiction.',
    '880  10$6245-01/(N$aВойна и мир /',
  );
  expect(titleFromMarc(record)).toMatchObject({
    title: 'Voina i mir: roman. Vol. 2',
    alternateTitles: ['Война и мир'],
    authors: ['Tolkien, J. R. R.'],
    isbns: ['9780306406157'],
    publisher: 'Springer',
    publicationDate: '1999',
    language: 'de',
    pages: 345,
    subjects: ['Russia -- History -- Fiction'],
  });
});

test.each([
  ['Koha', ['952  \\\\$aEAST$oFIC LEE$p0042$v9.50$yBK']],
  ['Evergreen', ['852  4\\$bEAST$bEAST$jFIC LEE$p0042$y9.50$xholdable$zAvailable']],
  ['Alma', ['852  0\\$bEAST$hFIC$iLEE$822', '876  \\\\$822$p0042$c9.50']],
  ['a school system', ['852  \\\\$aEAST$hFIC$iLEE$p0042$9P9.50usd']],
  ['Sirsi', ['949  \\\\$aFIC LEE$i0042', '999  \\\\$aFIC LEE$i0042$mEAST$p{dollar}9.50']],
  ['Sierra', ['945  \\\\$aFIC$bLEE$i0042$lEAST$p{dollar}9.50$s-$y.i123']],
])('reads a copy from the holdings of %s', async (_, fields) => {
  const { values } = await readAll('catalog', writeIso2709(book('One', ...fields)));
  expect(values[0].copies).toMatchObject([
    {
      barcode: '0042',
      branch: 'EAST',
      status: 'available',
      details: { callNumber: 'FIC LEE', price: 950 },
    },
  ]);
});

test('Follett’s 852 gives prices, terms of loan, dates and a readable note', async () => {
  const record = book(
    'One',
    '852  \\\\$aHARBY$hFIC$pT 1$91295$xCOPYID:4411$xFSC@aRegular@c20190314@fAcme$xFUND:PTA',
    '852  \\\\$aHARBY$hREF$pT 2$9p12.95usd$xFSC@aReference@i2@jVolume',
  );
  const { values, warnings } = await readAll('catalog', writeMrk(record));
  expect(values[0].copies.map(({ details }) => details)).toEqual([
    { callNumber: 'FIC', price: 1295, purchaseDate: '2019-03-14', note: 'Fund: PTA; Vendor: Acme' },
    { callNumber: 'REF', price: 1295, referenceOnly: true, issue: 'Volume 2' },
  ]);
  expect(warnings).toEqual([]);
});

test('an item’s subfield, type or status that is not understood is named once for the file', async () => {
  const records = ['1', '2'].flatMap((number) => [
    book(`Koha ${number}`, `952  \\\\$pK${number}$eAcme$yZQ`),
    book(`Sierra ${number}`, `945  \\\\$iS${number}$sq`),
  ]);
  const { warnings } = await readAll('catalog', records.map(writeMrk).join('\n'));
  expect(warnings).toEqual(['952 $e', '"ZQ"', '"q"'].map((part) => expect.stringContaining(part)));
});

describe('a malformed field costs that field alone', () => {
  const record = book('One', '042  \\\\$adc', '500  \\\\$aA note', '650  \\0$aSalt');
  const iso = writeIso2709(record).toString();
  test.each([
    ['a blank in an ISO 2709 tag', iso.replace('0420007', '42 0007')],
    ['a short ISO 2709 tag', iso.replace('0420007', '420007')],
    ['a short XML tag', writeMarcXml(record).replace('"042"', '"42"')],
    ['a bare ampersand', writeMarcXml(record).replace('>dc<', '>d & c<')],
    ['a short .mrk tag', writeMrk(record).replace('=042', '=42')],
  ])('%s', async (_, content) => {
    const { values, warnings } = await readAll('catalog', content);
    expect(values[0].details).toMatchObject({ title: 'One', subjects: ['Salt'] });
    expect(warnings).toEqual([expect.stringMatching(/42.*malformed/)]);
  });
});
