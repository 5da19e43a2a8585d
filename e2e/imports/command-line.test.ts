import { spawnSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { temporaryFolder } from '@carrel/db/testing';
import { CORPUS, corpusPath, NEEDS_CORPUS } from '@carrel/formats/testing';
import { expect, test } from 'vitest';
import { carrel, outputOf } from '../server/carrel';
import { newSite } from '../server/site';

const HAS_YAZ = !spawnSync('yaz-marcdump', ['-V']).error;

function newOffice() {
  const folder = temporaryFolder();
  const site = { ...newSite(), data: join(folder, 'data') };
  return {
    site,
    folder,
    run: (...args: string[]) => outputOf(site, ...args),
    json: async (...args: string[]) => JSON.parse(await outputOf(site, ...args, '--json')),
    file(name: string, content: string | Buffer) {
      writeFileSync(join(folder, name), content);
      return join(folder, name);
    },
  };
}

test('a dry run, an import with its rejects, an export and an undo', async () => {
  const { folder, run, json, file } = newOffice();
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
        (await carrel(site, 'export', 'catalog', '--format', format)).stdout,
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
