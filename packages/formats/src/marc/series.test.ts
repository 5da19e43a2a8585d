import { BLANK_TITLE } from '@carrel/domain';
import { expect, test } from 'vitest';
import { marcRecord, readAll } from '../testing';
import { CATALOG_WRITERS } from '../write-catalog';
import { editedRecord } from './export-record';
import { writeMrk } from './mrk';
import { titleFromMarc } from './read-title';

const recordWith = (lines) => marcRecord('245  10$aMort', ...lines);

test.each([
  [['490  0\\$aDiscworld ;$v4'], 'Discworld', '4'],
  [['440  \\0$aDiscworld,$x1234-5679 ;$vv. 3.'], 'Discworld', 'v. 3'],
  [['830  \\0$aDiscworld ;$v[2.5]'], 'Discworld', '2.5'],
  [['490  0\\$aDiscworld ;$vvol. I.'], 'Discworld', 'vol. I'],
  [['490  0\\$aPapers ;$v7846.$aFar East series ;$v128'], 'Papers', '7846'],
  [['800  1\\$aPratchett, Terry.$tDiscworld ;$vbk. 4.'], 'Discworld', 'bk. 4'],
  [['810  2\\$aUnesco.$tReports ;$vno. 12.'], 'Reports', 'no. 12'],
  [
    ['490  1\\$aThe Discworld series', '800  1\\$aPratchett.$tDiscworld ;$v4.'],
    'The Discworld series',
    '4',
  ],
  [['490  0\\$aDiscworld', '830  \\0$aCorgi books ;$v13106.'], 'Discworld', null],
  [['490  0\\$v4'], null, null],
])('%j is in the series %s, as %s', (lines, series, seriesNumber) => {
  expect(titleFromMarc(recordWith(lines))).toMatchObject({ series, seriesNumber });
});

const TRACED = [
  '490  1\\$aDiscworld,$x1234-5679 ;$v4',
  '490  0\\$aCorgi books ;$v13106',
  '800  1\\$aPratchett, Terry.$tDiscworld ;$v4.$0n123',
];

test.each([
  ['no edit', TRACED, {}, TRACED],
  [
    'another number',
    TRACED,
    { seriesNumber: '5' },
    [
      '490  1\\$aDiscworld,$x1234-5679 ;$v5',
      TRACED[1],
      '800  1\\$aPratchett, Terry.$tDiscworld ;$v5$0n123',
    ],
  ],
  [
    'no number',
    TRACED,
    { seriesNumber: null },
    ['490  1\\$aDiscworld,$x1234-5679', TRACED[1], '800  1\\$aPratchett, Terry.$tDiscworld$0n123'],
  ],
  [
    'a first number',
    ['830  \\0$aDiscworld.$0n123'],
    { seriesNumber: '4' },
    ['830  \\0$aDiscworld. ;$v4$0n123'],
  ],
  ['another series', TRACED, { series: 'Death' }, ['490  0\\$aDeath ;$v4', TRACED[2]]],
  ['no series', TRACED, { series: null, seriesNumber: null }, []],
])('a record is written with %s, and reads back so', (_, lines, edit, written) => {
  const original = recordWith(lines);
  const details = { ...titleFromMarc(original), ...edit };
  const record = editedRecord({ id: 't1', details, marc: writeMrk(original) });
  expect(writeMrk(record)).toBe(writeMrk(recordWith(written)));
  expect(titleFromMarc(record)).toEqual(details);
});

test.each(['Series number', 'No. in series', 'series_index', 'Series #', '# in Series'])(
  'a column headed "%s" holds the number',
  async (header) => {
    const rows = 'A,4.0,Dune\nB,"2,5",Dune\nC,v. 3,Dune\nD,2.10,Dune\nE,1.0,\n';
    const { values } = await readAll('catalog', `Title,${header},Series\n${rows}`);
    expect(values.map(({ details }) => [details.series, details.seriesNumber])).toEqual([
      ['Dune', '4'],
      ['Dune', '2.5'],
      ['Dune', 'v. 3'],
      ['Dune', '2.10'],
      [null, null],
    ]);
  },
);

test('exports have the number after the older columns, so that nothing before it moves', () => {
  const details = { ...BLANK_TITLE, title: 'Mort', series: 'Discworld', seriesNumber: '4' };
  const titles = [{ id: 't1', details, marc: null, copies: [] }];
  const unit = { currency: 'USD', currencyDigits: 2 };
  expect(CATALOG_WRITERS.csv.start.trim()).toMatch(/,carrel_id,series_number\b/);
  expect(CATALOG_WRITERS.csv.write(titles, unit).trim()).toMatch(/,t1,4\b/);
  expect(CATALOG_WRITERS.jsonl.write(titles)).toMatch(/"copies":\[\],"seriesNumber":"4"/);
});
