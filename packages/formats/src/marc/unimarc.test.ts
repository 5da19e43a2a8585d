import { expect, test } from 'vitest';
import { marcRecord, readAll, writeIso2709, writeMarcXml } from '../testing';
import { writeMrk } from './mrk';

const record = marcRecord(
  '001  77',
  '010  \\\\$a0-306-40615-2$bbr.',
  '011  \\\\$a0028-0836',
  '100  \\\\$a20200101d2020    m  y0frey50      ba',
  '101  0\\$afre',
  '200  1\\$a<<Le >>verger de sel$bTexte imprimé$eroman$dThe salt orchard$fMira Okonkwo',
  '210  \\\\$aParis$cÉd. du Quai$dDL 1998',
  '215  \\\\$a1 vol. (212 p.)',
  '225  2\\$aContes de la côte$v3',
  '330  \\\\$aUne saison.',
  '606  \\\\$aSel$yFrance$2rameau',
  '676  \\\\$a843.914',
  '700  \\1$aOkonkwo$bMira$f1960-$4070',
  '702  \\1$aMarsh$bLena$4730',
);

test.each([
  ['ISO 2709', writeIso2709],
  ['XML', writeMarcXml],
  ['.mrk', writeMrk],
])('UNIMARC is read from %s, beside MARC 21', async (_, write) => {
  const other = marcRecord('001  1', '245  10$aDune');
  const file = Buffer.concat([write(record), write(other)].map((part) => Buffer.from(part)));
  const { values, warnings } = await readAll('catalog', file);
  expect(values).toMatchObject([
    {
      callNumber: '843.914',
      details: {
        title: 'Le verger de sel: roman',
        alternateTitles: ['The salt orchard'],
        authors: ['Okonkwo, Mira', 'Marsh, Lena'],
        isbns: ['9780306406157'],
        issns: ['0028-0836'],
        publisher: 'Éd. du Quai',
        publicationDate: '1998',
        language: 'fr',
        pages: 212,
        series: 'Contes de la côte',
        seriesNumber: '3',
        subjects: ['Sel -- France'],
        summary: 'Une saison.',
      },
    },
    { details: { title: 'Dune' } },
  ]);
  expect(warnings).toEqual([]);
});

test.each([
  ['ISO 5426', "\x88L'\x89\xc2et\xc2e du gar\xd0con au c\xfaur", "L'été du garçon au cœur", 0],
  ['Latin-1', "L'\xe9t\xe9 \xe0 l'\xc9cole", "L'été à l'École", 1],
])('UNIMARC in %s is told from its bytes', async (_, bytes, title, warnings) => {
  const blank = writeIso2709(marcRecord(`200  1\\$a${'~'.repeat(bytes.length)}`));
  const read = await readAll(
    'catalog',
    Buffer.from(blank.toString('latin1').replace(/~+/, bytes), 'latin1'),
  );
  expect([read.values[0].details.title, read.warnings.length]).toEqual([title, warnings]);
});

test.each([
  ['recommendation 995', ['995  \\\\$aEST$f0042$kR OKO$oc$rgz$uDon'], 'available'],
  ['Koha', ['995  \\\\$21$97$bEST$f0042$kR OKO$o1$rDVD$uDon'], 'lost'],
  [
    'PMB',
    ['995  \\\\$aFonds$f0042$kR OKO$ruu$qu$uDon', '996  \\\\$f0042$vEST$eDVD$30'],
    'available',
  ],
])('a copy is read from the 995 of %s', async (_, fields, status) => {
  const { values, warnings } = await readAll(
    'catalog',
    writeMrk(marcRecord('200  1\\$aSel', ...fields)),
  );
  const details = { callNumber: 'R OKO', referenceOnly: true, format: 'dvd', note: 'Don' };
  expect(values[0].copies).toEqual([{ barcode: '0042', branch: 'EST', status, details }]);
  expect(warnings).toEqual([]);
});
