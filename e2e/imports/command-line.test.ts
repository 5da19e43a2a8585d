import { spawnSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { temporaryFolder } from '@carrel/db/testing';
import { CORPUS, corpusPath, NEEDS_CORPUS } from '@carrel/formats/testing';
import { utils, write } from '@e965/xlsx';
import { expect, test } from 'vitest';
import { carrel, outputOf } from '../server/carrel';
import { residentCarrel, residentOutputOf } from '../server/resident';
import { startCarrel } from '../server/running';
import { newSite } from '../server/site';

const HAS_YAZ = !spawnSync('yaz-marcdump', ['-V']).error;

function newOffice(output = residentOutputOf) {
  const folder = temporaryFolder();
  const site = { ...newSite(), data: join(folder, 'data') };
  return {
    site,
    folder,
    run: (...args: string[]) => output(site, ...args),
    json: async (...args: string[]) => JSON.parse(await output(site, ...args, '--json')),
    file(name: string, content: string | Buffer) {
      writeFileSync(join(folder, name), content);
      return join(folder, name);
    },
  };
}

test('a dry run, an import with its rejects, an export and an undo', async () => {
  const { folder, run, json, file } = newOffice(outputOf);
  const books = file(
    'books.csv',
    'title,author,isbn,barcode\nDune,Frank Herbert,0441013597,001\n,Nobody,,002\n',
  );
  const rejects = join(folder, 'rejects.csv');
  const problems = [{ position: 3, severity: 'error', message: 'It has no title.' }];

  expect(await json('import', 'catalog', books, '--dry-run')).toMatchObject({
    read: 2,
    created: 1,
    updated: 0,
    unchanged: 0,
    rejected: 1,
    copies: 1,
    problems,
  });
  const printed = await run('import', 'catalog', books, '--rejects', rejects);
  expect(printed).toMatch(/Row 3 is rejected: It has no title[^]*Read 2: 1 created/);
  expect(readFileSync(rejects, 'utf8')).toContain('Nobody');
  expect(JSON.parse(await run('export', 'catalog', '--format', 'jsonl'))).toMatchObject({
    title: 'Dune',
    authors: ['Frank Herbert'],
    isbns: ['9780441013593'],
    copies: [{ barcode: '001' }],
  });

  await run('import', 'undo', /undo (\w+)/.exec(printed)![1]!);
  expect(await run('export', 'catalog', '--format', 'jsonl')).toBe('');
});

test.each(['xlsx', 'xls', 'ods'])(
  'a named sheet of a %s workbook is mapped and given copies',
  async (bookType) => {
    const { run, json, file } = newOffice();
    const book = utils.book_new(utils.aoa_to_sheet([['title'], ['Not this one']]), 'Old');
    const rows = [['Our books'], ['Werk', 'Author'], ['Momo', 'Michael Ende']];
    utils.book_append_sheet(book, utils.aoa_to_sheet(rows), 'Stock');
    const workbook = file(`books.${bookType}`, write(book, { type: 'buffer', bookType }));
    const flags = ['--sheet', 'Stock', '--header-row', '2', '--map', 'Werk=title', '--make-copies'];

    expect(await json('import', 'catalog', workbook, ...flags)).toMatchObject({
      created: 1,
      copies: 1,
    });
    expect(await run('export', 'catalog')).toContain('Momo,Michael Ende');
  },
);

test('the report says which column became what, and a word can be given its meaning', async () => {
  const { run, file } = newOffice();
  const books = file(
    'books.csv',
    'Nombre,Stamp,Estado,Donor\nMusgo,4410,Perdido,Ana\nHelecho,977,Mangado,\n',
  );
  const report = await run('import', 'catalog', books, '--dry-run');
  expect(report).toMatch(/Nombre +-> +title \(a guess\)[^]*Donor +-> +LEFT OUT \(1 filled cell\)/);
  expect(report).toMatch(/"Mangado" = NOT UNDERSTOOD[^]*--map "Stamp=barcode"/);
  expect(report).not.toContain('--make-copies');

  const flags = [
    '--map',
    'Stamp=barcode',
    '--map',
    'Donor=custom',
    '--word',
    'status:mangado=lost',
  ];
  expect(await run('import', 'catalog', books, ...flags)).not.toMatch(/LEFT OUT|NOT UNDERSTOOD/);
  expect(await run('export', 'catalog')).toMatch(/Donor \[copy text\][^]*,Ana\s+Helecho.*,lost,/);
});

test('MARC-8, whose tables load on demand, is read', async () => {
  const { run, file } = newOffice();
  const title = '10\x1faLes mis\xe2erables\x1e';
  const directory = `245${String(title.length).padStart(4, '0')}00000\x1e`;
  const length = String(24 + directory.length + title.length + 1).padStart(5, '0');
  const record = `${length}nam  2200037 a 4500${directory}${title}\x1d`;
  await run('import', 'catalog', file('old.mrc', Buffer.from(record, 'latin1')));
  expect(await run('export', 'catalog', '--format', 'jsonl')).toContain('Les misérables');
});

test('members, loans, holds and balances come in with their codes translated, and go out again', async () => {
  const { site, run, file } = newOffice();
  const { admin } = await startCarrel({ site });
  const east = await admin.branches.create.mutate({ name: 'East' });
  const books = file('books.csv', 'title,barcode,branch\nEmma,001,E1\n');
  await run('import', 'catalog', books, '--branch', 'E1=East');
  const people = Buffer.from('card,name,tier\n7,\xc8\xe2\xe0\xed,T\n8,Bo,T\n', 'latin1');
  const reading = ['--encoding', 'windows-1251', '--tier', 'T=Gold'];
  expect(await run('import', 'members', file('people.csv', people), ...reading)).toContain(
    'Members with no PIN: 2.',
  );
  const loans = file('loans.csv', 'card,barcode,due\n7,001,03/04/2036\n');
  await run('import', 'loans', loans, '--date-order', 'day-first');
  await run('import', 'holds', file('holds.csv', 'card,barcode\n8,001\n'));
  await run('import', 'balances', file('owed.csv', 'card,amount\n8,2.50\n'));

  expect((await admin.copies.list.query({})).items).toMatchObject([{ homeBranchId: east.id }]);
  const expected = {
    members: /Иван.*Gold/,
    loans: /2036-04-03/,
    holds: /001/,
    ledger: /,2\.50,|:250,/,
  };
  for (const [kind, content] of Object.entries(expected)) {
    for (const format of ['csv', 'jsonl'])
      expect(await run('export', kind, '--format', format)).toMatch(content);
  }
});

test('branches and tiers are made on request, and one zip moves the library', async () => {
  const [from, to] = [newOffice(), newOffice()];
  const books = from.file('books.csv', 'title,barcode,branch\nEmma,001,North\n');
  expect(await from.run('import', 'catalog', books, '--make-branches')).toContain(
    'makes the branch "North"',
  );
  await from.run(
    'import',
    'members',
    from.file('people.csv', 'card,name,tier\n7,Bo,Pupil\n'),
    '--make-tiers',
  );
  const { url, adminToken } = await startCarrel({ site: from.site });
  const headers = { authorization: `Bearer ${adminToken}` };
  const response = await fetch(`${url}/files/exports/everything`, { headers });
  const zip = to.file('library.zip', Buffer.from(await response.arrayBuffer()));

  expect(await to.json('import', 'everything', zip, '--dry-run')).toMatchObject({
    created: 2,
    problems: [],
  });
  await to.run('import', 'everything', zip);
  expect(await to.run('export', 'members')).toBe(await from.run('export', 'members'));
  expect((await carrel(to.site, 'export', 'everything')).stdout).toMatch(/^PK[^]*README\.txt/);
});

test.each([
  ['loans', 'card,barcode,due\n1,2,03/04/2026\n', /row 2 has "03\/04\/2026".*--date-order/],
  ['catalog', '%PDF-1.7', /This file is a PDF/],
  ['members', 'a,b\n1,2\n', /No column was recognised as the card number.*--map/],
])('a file of %s that cannot be read fails with one line', async (kind, content, cause) => {
  const { site, file } = newOffice();
  const { status, stderr } = await carrel(site, 'import', kind, file('file', content));
  expect([status, stderr.trim().split('\n')]).toEqual([1, [expect.stringMatching(cause)]]);
});

test.skipIf(!HAS_YAZ)(
  'yaz-marcdump reads both MARC exports without complaint (skipped without yaz)',
  async () => {
    const { site, run, file } = newOffice();
    const summary = 'A long story. '.repeat(1000);
    await run(
      'import',
      'catalog',
      file('books.csv', `title,barcode,summary\n百年の孤独 <&>,1,${summary}\nEmma,2,\n`),
    );

    for (const format of ['marc', 'marcxml']) {
      const exported = file(
        format,
        (await residentCarrel(site, 'export', 'catalog', '--format', format)).stdout,
      );
      const dump = spawnSync('yaz-marcdump', ['-i', format, exported], { encoding: 'utf8' });
      expect([dump.status, dump.stderr, dump.stdout.match(/^(<!--|\().*/gm)]).toEqual([
        0,
        '',
        null,
      ]);
      expect(dump.stdout.match(/^245.*/gm)).toEqual(['245 00 $a 百年の孤独 <&>', '245 00 $a Emma']);
    }
  },
);

test.skipIf(!CORPUS).each([
  ['marc/holdings/koha-sample-952.DERIVED.mrc', { created: 436, copies: 961, rejected: 0 }],
  ['marc/holdings/solrmarc-uva_001_2000.mrc', { created: 2000, copies: 2903, rejected: 0 }],
  ['marc/marc8/evergreen-lul_fre_500.mrc', { created: 500, copies: 756, rejected: 0 }],
  ['spreadsheets/goodreads-export.csv', { created: 326, rejected: 0 }],
  ['spreadsheets/welty-house-library.csv', { created: 5283, rejected: 7 }],
])(`%s imports with the right counts ${NEEDS_CORPUS}`, async (path, counts) => {
  expect(await newOffice().json('import', 'catalog', corpusPath(path))).toMatchObject(counts);
});
