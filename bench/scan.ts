import { mkdtemp, readFile, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { parseArgs } from 'node:util';
import type { Page } from 'playwright-core';
import { build, preview, type InlineConfig } from 'vite';
import { launchBrowser } from '../e2e/support/browser';
import type { Copy } from './scan-page/copies';

const USAGE = `Usage: npm run bench:scan -- DIR [--misses] [--carrel-only] [--copies]
DIR/expected.tsv lists "image<TAB>text", with no text for a picture that holds no barcode.
--copies also reads turned and blurred copies. Without DIR, the photos in CARREL_CORPUS are read with theirs.`;

const COPIES: Record<string, Copy> = {
  'turned 30°': { turn: 30 },
  'turned 270°': { turn: 270 },
  'blurred 1 px': { blur: 1 },
  'blurred 1.5 px': { blur: 1.5 },
};

interface Score {
  right: number;
  wrong: number;
  withBarcode: number;
}

function describe({ right, wrong, withBarcode }: Score): string {
  return `right ${right} of ${withBarcode}, wrong ${wrong}`;
}

interface Sample {
  image: string;
  expected: string;
}

async function readSamples(folder: string): Promise<Sample[]> {
  const table = await readFile(join(folder, 'expected.tsv'), 'utf8');
  return table
    .replace(/^\uFEFF/, '')
    .split(/\r?\n/)
    .filter((line) => line.trim() !== '' && !line.startsWith('image\t'))
    .map((line) => line.split('\t'))
    .map(([image = '', expected = '']) => ({ image, expected }));
}

async function score(
  page: Page,
  decoder: string,
  folder: string,
  copyName?: string,
): Promise<Score> {
  const copy = COPIES[copyName ?? ''] ?? {};
  const samples = await readSamples(folder);
  const times: number[] = [];
  let [right, wrong] = [0, 0];
  for (const { image, expected } of samples) {
    const bytes = await readFile(resolve(folder, image), 'base64');
    const { text, ms } = await page.evaluate(
      (job) => window.attempt(job.decoder, job.bytes, job.copy),
      {
        decoder,
        bytes,
        copy,
      },
    );
    times.push(ms);
    if (text !== '' && text === expected) right += 1;
    if (text !== '' && text !== expected) wrong += 1;
    if (flags.misses && text !== expected) console.log(`  ${image}: "${text}", not "${expected}"`);
  }
  const median = times.sort((a, b) => a - b)[times.length >> 1] ?? 0;
  const withBarcode = samples.filter(({ expected }) => expected !== '').length;
  const result = { right, wrong, withBarcode };
  console.log(
    `${(copyName ? `  ${copyName}` : decoder).padEnd(18)}${describe(result)}; median ${median.toFixed(0)} ms a picture`,
  );
  return result;
}

async function scoreCopies(page: Page, folder: string, asTaken: Score): Promise<void> {
  const all = { ...asTaken };
  for (const name of Object.keys(COPIES)) {
    const { right, wrong, withBarcode } = await score(page, 'Carrel', folder, name);
    all.right += right;
    all.wrong += wrong;
    all.withBarcode += withBarcode;
  }
  const share = ((100 * all.right) / all.withBarcode).toFixed(1);
  console.log(`${'  with its copies'.padEnd(18)}${describe(all)}; ${share}% read`);
}

async function run(folder: string): Promise<void> {
  const outDir = await mkdtemp(join(tmpdir(), 'carrel-scan-'));
  const config: InlineConfig = {
    root: join(import.meta.dirname, 'scan-page'),
    logLevel: 'error',
    build: { outDir },
    worker: { format: 'es' },
    preview: { host: '127.0.0.1', port: 0 },
  };
  await build(config);
  const server = await preview(config);
  const browser = await launchBrowser();
  try {
    const page = await browser.newPage();
    await page.goto(server.resolvedUrls?.local[0] ?? '');
    for (const library of flags['carrel-only'] ? [] : ['Quagga2 alone', 'zxing-wasm alone']) {
      await score(page, library, folder);
    }
    const asTaken = await score(page, 'Carrel', folder);
    if (flags.copies || positionals.length === 0) await scoreCopies(page, folder, asTaken);
    console.log(describe(asTaken));
  } finally {
    await browser.close();
    await server.close();
    await rm(outDir, { recursive: true });
  }
}

const { values: flags, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    misses: { type: 'boolean' },
    'carrel-only': { type: 'boolean' },
    copies: { type: 'boolean' },
  },
});
const corpus = process.env.CARREL_CORPUS;
const folder = positionals[0] ?? (corpus && join(corpus, 'barcodes'));
try {
  if (!folder) throw new Error('No folder of pictures was given.');
  await run(resolve(process.env.INIT_CWD ?? '.', folder));
} catch (error) {
  console.error(`${error instanceof Error ? error.message : error}\n${USAGE}`);
  process.exitCode = 1;
}
