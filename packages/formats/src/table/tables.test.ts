import { CFB, utils, write } from '@e965/xlsx';
import iconv from 'iconv-lite';
import { describe, expect, test } from 'vitest';
import { readAll } from '../testing';
import { readWorkbook } from './workbook';
import { sourceOfBytes } from '../file';

const brief = ({ values }) =>
  values.map(({ details, copies }) => [details.title, copies[0].barcode]);
const workbook = (rows) =>
  write(utils.book_new(utils.aoa_to_sheet(rows), 'Books'), { type: 'buffer' });

describe('a workbook', () => {
  test('gives numbers as they show, unless that would lose something', async () => {
    const cases = [
      [5.13, '000.00', '005.13'],
      [31, '000.0', '031.0'],
      [823.9, '0.00', '823.90'],
      [500, '0.000', '500.000'],
      [3, '0.000', '3'],
      [5.1, '000.0##', '005.1'],
      [12.345, '0.00', '12.345'],
      [12.5, '0', '12.5'],
      [9780439023481, '0.00E+00', '9780439023481'],
      [1234567, '#,##0', '1234567'],
      [1234567, '#\\ ###\\ ##0', '1234567'],
      [1234.5, '"$"#,##0.00', '1234.5'],
      [21340001, '00000\\-0000', '02134-0001'],
      [42, '"LIB"00000', 'LIB00042'],
      [42, '00000;[Red]00000', '00042'],
    ];
    const [{ rows }] = await readWorkbook(
      sourceOfBytes(workbook([cases.map(([v, z]) => ({ t: 'n', v, z }))])),
    );
    expect(rows[0].cells).toEqual(cases.map((each) => each[2]));
  });

  test('with a price shown as 1.250 means one and a quarter', async () => {
    const bytes = workbook([
      ['Title', 'Price'],
      ['Dune', { t: 'n', v: 1.25, z: '0.000' }],
    ]);
    expect((await readAll('catalog', bytes)).values[0].copies[0].details.price).toBe(125);
  });

  test('in the XML of Excel 2003 has gaps, merged cells, dates and sheets', async () => {
    const cell = (text, more = '', type = 'String') =>
      `<Cell ${more}><Data ss:Type="${type}">${text}</Data></Cell>`;
    const xml = `<?xml version="1.0" encoding="windows-1252"?>
      <!DOCTYPE Workbook [<!ENTITY x "expanded">]>
      <Workbook xmlns="urn:schemas-microsoft-com:office:spreadsheet" xmlns:ss="urn:schemas-microsoft-com:office:spreadsheet">
      <Styles><Style ss:ID="d"><NumberFormat ss:Format="Short Date"/></Style><Style ss:ID="z"><NumberFormat ss:Format="0000"/></Style></Styles>
      <Worksheet ss:Name="Notes"><Table><Row>${cell('Read me')}</Row></Table></Worksheet>
      <Worksheet ss:Name="Books"><Table>
      <Row>${['Title', 'Author', 'Barcode', 'Acquired'].map((text) => cell(text)).join('')}</Row>
      <Row>${cell('Émile &amp; Co', 'ss:MergeDown="1"')}${cell('007', 'ss:Index="3"')}${cell('2024-03-04T00:00:00.000', 'ss:StyleID="d"', 'DateTime')}</Row>
      <Row>${cell(8, 'ss:Index="3" ss:StyleID="z"', 'Number')}${cell('2024-03-05T00:00:00.000', '', 'DateTime')}</Row>
      <Row ss:Index="9">${cell('&x;')}</Row>
      </Table></Worksheet></Workbook>`;
    const read = await readAll('catalog', iconv.encode(xml, 'windows-1252'));
    expect(brief(read)).toEqual([
      ['Émile & Co', '007'],
      ['Émile & Co', '0008'],
    ]);
    expect(read.values.map(({ copies }) => copies[0].details.purchaseDate)).toEqual([
      '2024-03-04',
      '2024-03-05',
    ]);
    expect(read.errors.get(9)).toContain('not expanded');
    expect(read.warnings).toEqual([expect.stringContaining('"Notes"')]);
  });
});

describe('a web page', () => {
  test('gives its table from inside a layout, in the encoding that it names', async () => {
    const header = '<tr><th>Title<th>Author<th>ISBN<th>Barcode';
    const html = `<meta http-equiv=Content-Type content="text/html; charset=windows-1251">
      <table><tr><td><script>write('<td>')</script><table>${header}
      <tr><td rowspan=2>Мир &amp;
        <b>caf&eacute;</b><td>Ann Lee<br>Bo Chan<td x:num="9780439023481">9.78E+12<td>001
      <tr><td colspan=2>&nbsp;<td>002</table>
      <table>${header}<tr><td>Dune<td><table><tr><td>Frank Herbert</table><td><td>003</table></table>`;
    const read = await readAll('catalog', iconv.encode(html, 'windows-1251'));
    expect(brief(read)).toEqual([
      ['Мир & café', '001'],
      ['Мир & café', '002'],
      ['Dune', '003'],
    ]);
    expect(read.values[0].details).toMatchObject({
      authors: ['Ann Lee', 'Bo Chan'],
      isbns: ['9780439023481'],
    });
    expect(read.values[2].details.authors).toEqual(['Frank Herbert']);
    expect(read.warnings).toEqual([]);
  });

  test('may be saved as a single file', async () => {
    const archive = `MIME-Version: 1.0\nContent-Type: multipart/related; boundary="B"\n\n--B
Content-Transfer-Encoding: quoted-printable\nContent-Type: text/html; charset="utf-8"\n
<table><tr><td>Title<td>Barcode<tr><td class=3Da>=C3=89mi=\nle<td>1</table>\n--B--`;
    expect(brief(await readAll('catalog', archive))).toEqual([['Émile', '1']]);
  });
});

describe('plain XML', () => {
  test.each([
    ['elements', '<books><book><title>A & B</title><barcode>1</barcode></book></books>'],
    [
      'attributes',
      '<xml><s:Schema a="1" b="2" c="3"/><rs:data><z:row title="A &amp; B" barcode="1"/></rs:data></xml>',
    ],
    [
      'named fields',
      '<dump><row><field name="title"><![CDATA[A & B]]></field><field name="barcode">1</field></row></dump>',
    ],
    [
      'names from Access',
      '<dataroot generated="x"><T><Book_x0020_Title>A &#38; B</Book_x0020_Title><Barcode>1</Barcode></T></dataroot>',
    ],
  ])('is read from %s', async (_, xml) => {
    expect(brief(await readAll('catalog', xml))).toEqual([['A & B', '1']]);
  });

  test('gives a row for each copy, with the heading that it stands under', async () => {
    const copy = (barcode) => `<copy><barcode>${barcode}</barcode><price>2</price></copy>`;
    const book = (title, ...barcodes) =>
      `<book><title>${title}</title><authors><author>Ann Lee</author><author>Bo Chan</author></authors><copies>${barcodes.map(copy).join('')}</copies></book>`;
    const read = await readAll(
      'catalog',
      `<library><made>today</made><shelf name="A">${book('One', 1, 2)}</shelf><shelf name="B">${book('Two', 3)}${book('&x;', 4)}<book><title>Cu`,
    );
    expect(brief(read)).toEqual([
      ['One', '1'],
      ['One', '2'],
      ['Two', '3'],
    ]);
    expect(read.values[2]).toMatchObject({
      details: { authors: ['Ann Lee', 'Bo Chan'] },
      copies: [{ details: { shelf: 'B' } }],
    });
    expect([...read.errors.values()]).toEqual([
      expect.stringContaining('entity'),
      expect.stringContaining('ends'),
    ]);
    expect(read.warnings).toEqual([expect.stringContaining('"made"')]);
  });
});

function container(part, fileType) {
  const files = CFB.utils.cfb_new();
  CFB.utils.cfb_add(files, part, Buffer.from('text'));
  return Buffer.from(CFB.write(files, { fileType, type: 'buffer' }));
}

test.each([
  ['Word', container('word/document.xml', 'zip')],
  ['Word', container('WordDocument', 'cfb')],
  ['Numbers', container('Index/Document.iwa', 'zip')],
  [
    'DBF',
    write(utils.book_new(utils.aoa_to_sheet([['TITLE'], ['Dune']]), 'A'), {
      type: 'buffer',
      bookType: 'dbf',
    }),
  ],
  ['Access', '\0\x01\0\0Standard Jet DB\0'],
  ['RTF', '{\\rtf1\\ansi Dune}'],
  ['MARC in JSON', '[{"leader":"00000nam","fields":[]}]'],
  ['EndNote', '%0 Book\n%T Dune\n'],
  ['ONIX', '<?xml version="1.0"?><ONIXMessage><Product/></ONIXMessage>'],
  ['MODS', '<modsCollection><mods/></modsCollection>'],
  ['Dublin Core', '<records><oai_dc:dc><dc:title>Dune</dc:title></oai_dc:dc></records>'],
  ['web page with no table', '<!DOCTYPE html><p>Please sign in</p>'],
  ['no records', '<?xml version="1.0"?><books></books>'],
])('a file that is not read is named: %s', async (name, content) => {
  await expect(readAll('catalog', content)).rejects.toThrow(name);
});

test.each([
  ['gbk', '红楼梦', '曹雪芹'],
  ['cp932', '吾輩は猫である', '夏目漱石'],
  ['cp932', 'ノルウェイの森', '村上春樹'],
  ['cp949', '토지', '박경리'],
  ['big5', '紅樓夢', '曹雪芹'],
  ['windows-1251', 'Мать', 'Максим Горький'],
  ['macintosh', 'Été à Orléans', 'Hélène Dupré'],
])('one row in %s is enough to tell its encoding', async (encoding, title, author) => {
  const { values } = await readAll(
    'catalog',
    iconv.encode(`title,author\n${title},${author}\n`, encoding),
  );
  expect(values[0].details).toMatchObject({ title, authors: [author] });
});
