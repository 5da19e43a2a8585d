import { describe, expect, test } from 'vitest';
import { readAll } from '../testing';
import { plainText } from './latex';

const leftOut = ({ file }) =>
  file.description.columns.filter(({ field }) => !field).map(({ header }) => header);

describe('RIS', () => {
  const ris = `\ufeffProvider: A service, somewhere

TY  - BOOK
TI  - The Salt
  Orchard
AU  - García Vale, Ana María
AU  - Okonkwo, Mira
T2  - Coast tales
M1  - 3
PY  - 1998///
DA  - 1998/03/14/
SP  - 212
SN  - 978-0-306-40615-7 0-439-02348-3 (pbk.)
KW  - salt
orchards
CY  - Lagos
CN  - 823 OKO
ER  - 

TY  - JOUR
T1  - On rain
T2  - Nature
SN  - 00280836 (ISSN)
SP  - 12
TY  - BOOK
AU  - Nobody
ER  -`.replaceAll('\n', '\r\n');

  test('gives a title for each entry, and names the tags that it leaves out', async () => {
    const read = await readAll('catalog', ris);
    expect(read.values.map(({ details }) => details)).toMatchObject([
      {
        title: 'The Salt Orchard',
        authors: ['García Vale, Ana María', 'Okonkwo, Mira'],
        series: 'Coast tales',
        seriesNumber: '3',
        publicationDate: '1998-03-14',
        pages: 212,
        isbns: ['9780306406157', '9780439023481'],
        tags: ['salt', 'orchards'],
      },
      { title: 'On rain', series: null, pages: null, isbns: [], issns: ['0028-0836'] },
    ]);
    expect(leftOut(read)).toEqual(['RIS TY', 'RIS CY', 'RIS T2', 'RIS SP']);
    expect([...read.errors]).toEqual([[25, 'It has no title.']]);
    expect(read.warnings).toEqual([]);
  });

  test('is no list of members', async () => {
    await expect(readAll('members', ris)).rejects.toThrow('RIS or BibTeX');
  });

  test('in a cell does not make a spreadsheet RIS', async () => {
    const { values } = await readAll('catalog', 'title,note\nDune,"\nTY  - BOOK\nER  - "\n');
    expect(values[0].details.title).toBe('Dune');
  });
});

describe('BibTeX', () => {
  test.each([
    [String.raw`G{\"o}del, Erd\H{o}s, Fran\c cois, Mart\'{\i}n`, 'Gödel, Erdős, François, Martín'],
    [String.raw`Stra{\ss}e \& {\O}re, 50\% \v{S}koda`, 'Straße & Øre, 50% Škoda'],
    [String.raw`{The {\TeX}book}: \emph{so}~far --- $\pi$`, 'The TeXbook: so far — π'],
    [String.raw`Vi\d{\^e}t \unknown thing`, String.raw`Việt \unknown thing`],
  ])('prints %s', (latex, text) => {
    expect(plainText(latex)).toBe(text);
  });

  test('reads abbreviations, comments and nested braces, and a broken entry costs no other', async () => {
    const read = await readAll(
      'catalog',
      String.raw`% Encoding: UTF-8
@String{ hb = "Harby " }
% @book{hidden, title = {Hidden}}
@Book{one,
  title = {The {Salt {O}rchard}},
  author = "M{\"u}ller, Eva and {Marsh and Sons} and others",
  publisher = hb # {Press}, year = 1998, month = mar,
  keywords = {salt, trees},
  location = {Lagos},
}
@book{broken, title = {Never {closed},
  year = 2001
}
@collection(three, title = {Rain}, subtitle = {An atlas}, editor = {Lena Marsh}, date = {2015-06-02}, pagetotal = {80})
@Comment{jabref-meta: databaseType:biblatex;}`,
    );
    expect(read.values.map(({ details }) => details)).toMatchObject([
      {
        title: 'The Salt Orchard',
        authors: ['Müller, Eva', 'Marsh and Sons'],
        publisher: 'Harby Press',
        publicationDate: '1998-03',
        tags: ['salt', 'trees'],
      },
      {
        title: 'Rain: An atlas',
        authors: ['Lena Marsh'],
        publicationDate: '2015-06-02',
        pages: 80,
      },
    ]);
    expect([...read.errors]).toEqual([[11, expect.stringContaining('brace')]]);
    expect(leftOut(read)).toContain('BibTeX location');
  });
});
