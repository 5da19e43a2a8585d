import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { brotliDecompressSync } from 'node:zlib';
import { createLog } from '../../apps/server/src/log';
import { startServer } from '../../apps/server/src/server';
import { readSettings } from '../../apps/server/src/settings';

const LIBRARY = join(import.meta.dirname, '../../e2e/stored-libraries/0000_initial');

/** The columns of each CSV export in their order, and the keys of each JSON Lines export. */
export type Exports = Record<string, string[]>;

function keysIn(value: unknown, path = ''): string[] {
  if (Array.isArray(value)) return value.flatMap((item) => keysIn(item, `${path}[]`));
  if (typeof value !== 'object' || value === null) return [];
  return Object.entries(value).flatMap(([key, inner]) => {
    const place = path ? `${path}.${key}` : key;
    return [place, ...keysIn(inner, place)];
  });
}

async function download(url: string, token: string, kinds: string[]): Promise<Exports> {
  async function linesOf(kind: string, format: string): Promise<string[]> {
    const response = await fetch(`${url}/files/exports/${kind}?format=${format}`, {
      headers: { authorization: `Bearer ${token}` },
    });
    const text = await response.text();
    if (!response.ok) throw new Error(`The export of ${kind} as ${format} failed: ${text}`);
    return text.split(/\r?\n/).filter(Boolean);
  }

  const found: Exports = {};
  // The zip of everything holds these same CSV files.
  for (const kind of kinds.filter((each) => each !== 'everything')) {
    const [header = ''] = await linesOf(kind, 'csv');
    const keys = (await linesOf(kind, 'jsonl')).flatMap((line) => keysIn(JSON.parse(line)));
    found[`${kind}.csv`] = header.split(',');
    found[`${kind}.jsonl`] = [...new Set(keys)].toSorted();
  }
  return found;
}

/** By really exporting a stored library, at the time when it was stored. */
export async function currentExports(kinds: string[]): Promise<Exports> {
  const { token, storedAt } = JSON.parse(readFileSync(`${LIBRARY}.json`, 'utf8'));
  const data = mkdtempSync(join(tmpdir(), 'carrel-'));
  try {
    writeFileSync(join(data, 'carrel.db'), brotliDecompressSync(readFileSync(`${LIBRARY}.db.br`)));
    const settings = readSettings({ data, port: '0' }, {});
    const { url, stop } = await startServer(settings, createLog('error'), () => storedAt);
    return await download(url, token, kinds).finally(stop);
  } finally {
    rmSync(data, { recursive: true });
  }
}

/** A program may read a CSV file by position, so a new column goes at the end. */
export function exportBreaks(released: Exports, current: Exports): string[] {
  return Object.entries(released).flatMap(([file, names]) =>
    names.flatMap((name, place) => {
      const now = current[file] ?? [];
      if (!now.includes(name)) return `${name} is gone from ${file}`;
      return file.endsWith('.csv') && now[place] !== name ? `${name} has moved in ${file}` : [];
    }),
  );
}
