import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { sourceOfPath } from '@carrel/formats';
import { openImportFile } from '@carrel/formats/read';
import type { IndexedTitle } from '@carrel/search';
import { aTitle } from '@carrel/search/testing';

export interface KnownItemQuery {
  kind: string;
  query: string;
  wanted: string;
}

export function titleId(number: number): string {
  return number.toString(36).padStart(26, '0');
}

/** Both catalogs as `carrel import` reads them. No title has been lent, so popularity gives no hint. */
export async function readCatalogs(corpus: string): Promise<IndexedTitle[]> {
  const titles: IndexedTitle[] = [];
  for (const name of ['gutenberg.csv', 'goodbooks-10k.csv']) {
    const source = await sourceOfPath(join(corpus, 'catalog', name));
    const file = await openImportFile('catalog', source, {
      currency: 'USD',
      currencyDigits: 2,
      timeZone: 'UTC',
      today: '2026-01-01',
    });
    for await (const { value } of file.entries()) {
      if (value) titles.push(aTitle(titleId(titles.length), value.details.title, value.details));
    }
  }
  return titles;
}

export function readRows(path: string): string[][] {
  const lines = readFileSync(path, 'utf8').trim().split(/\r?\n/);
  return lines.map((line) => line.split('\t'));
}

export function readTable(corpus: string, name: string): string[][] {
  return readRows(join(corpus, 'search', name));
}

export function readQueries(corpus: string): KnownItemQuery[] {
  const [, ...rows] = readTable(corpus, 'queries.tsv');
  return rows.map(([kind = '', query = '', wanted = '']) => ({ kind, query, wanted }));
}

/** A title up to its subtitle, in unaccented lower-case words. */
export function plainWords(title: string): string[] {
  const [main = ''] = title.split(/[(:;]/);
  const plain = main
    .normalize('NFKD')
    .replace(/[\p{M}'’]/gu, '')
    .toLowerCase();
  return plain.match(/[\p{L}\p{N}]+/gu) ?? [];
}

export function isWanted(title: string, wanted: string): boolean {
  return plainWords(title).join('') === plainWords(wanted).join('');
}
