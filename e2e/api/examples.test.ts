import { execFile } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { expect, onTestFinished, test } from 'vitest';
import { startCarrel } from '../server/running';

const ROOT = join(import.meta.dirname, '../..');
const PAGE = readFileSync(join(ROOT, 'docs/api.md'), 'utf8');

const examplesIn = (language) =>
  [...PAGE.matchAll(new RegExp('```' + language + '\n([^]*?)```', 'g'))].map(([, code]) => code);

async function demoRunner() {
  const server = await startCarrel({ demo: true });
  await expect
    .poll(async () => (await fetch(`${server.url}/readyz`)).ok, { timeout: 60_000 })
    .toBe(true);
  const env = {
    ...process.env,
    CARREL_URL: server.url,
    CARREL_TOKEN: await server.token('librarian'),
    NO_PROXY: '127.0.0.1',
  };
  return async (command, ...args) =>
    (await promisify(execFile)(command, args, { env, cwd: ROOT })).stdout;
}

test('the curl examples search and lend', async () => {
  const run = await demoRunner();
  const answers = [];
  for (const example of examplesIn('sh')) answers.push(JSON.parse(await run('sh', '-c', example)));
  expect(answers.map(({ result, error }) => result?.data ?? error)).toMatchObject([
    { hits: [{ title: 'Jane Eyre' }] },
    { loanId: expect.any(String), title: { title: 'Jane Eyre' } },
  ]);
});

test('the typed example compiles, searches, lends and hears of the loan', async () => {
  const run = await demoRunner();
  const folder = mkdtempSync(join(ROOT, '.example-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  writeFileSync(join(folder, 'lend.ts'), examplesIn('ts')[0]);
  writeFileSync(
    join(folder, 'tsconfig.json'),
    JSON.stringify({ extends: '../tsconfig.base.json' }),
  );
  await run('npx', 'tsc', '-p', folder);
  const lines = (await run('npx', 'tsx', join(folder, 'lend.ts'))).trim().split('\n');
  expect(lines.toSorted()).toEqual([
    '1 on the shelf',
    '2 on the shelf',
    expect.stringMatching(/^Due on \d{4}-/),
    'Found The Hobbit',
  ]);
});
