import { spawnSync } from 'node:child_process';
import { copyFileSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { temporaryFolder } from '@carrel/db/testing';
import { expect, test } from 'vitest';

const ROOT = join(import.meta.dirname, '..');
const API = 'packages/api/src';

/** The import rules that the project's linter finds broken, in an API made of these files. */
function brokenRules(imports) {
  const folder = temporaryFolder();
  copyFileSync(join(ROOT, '.oxlintrc.json'), join(folder, '.oxlintrc.json'));
  for (const [file, from] of Object.entries(imports)) {
    const path = join(folder, API, file);
    mkdirSync(dirname(path), { recursive: true });
    const text = from ? `import type { A as B } from '${from}';\nexport type A = B[];` : '';
    writeFileSync(path, text || 'export type A = string;');
  }
  const oxlint = join(ROOT, 'node_modules/.bin/oxlint');
  const { stdout } = spawnSync(oxlint, ['--format', 'json'], { cwd: folder, encoding: 'utf8' });
  return [...new Set(JSON.parse(stdout).diagnostics.map(({ code }) => code))];
}

test('a feature may use another through its index, and the layers above it', () => {
  expect(
    brokenRules({
      'kernel/index.ts': null,
      'records/index.ts': '../kernel',
      'features/a/index.ts': '../../records',
      'features/b/deep/file.ts': '../../a',
    }),
  ).toEqual([]);
});

test('two features may not use each other, even for types', () => {
  expect(
    brokenRules({
      'features/a/index.ts': './router',
      'features/a/router.ts': '../b',
      'features/b/index.ts': '../a',
    }),
  ).toEqual(['import(no-cycle)']);
});

test.for([
  ['kernel/file.ts', '../records'],
  ['kernel/services/file.ts', '../../features/a'],
  ['records/file.ts', '../features/a'],
  ['features/b/file.ts', '../../app'],
  ['features/b/file.ts', '../a/router'],
  ['features/b/deep/file.ts', '../../a/router'],
  ['features/b/file.ts', '@carrel/api/a'],
])('%s may not import %s', ([file, from]) => {
  expect(brokenRules({ [file]: from })).toEqual(['eslint(no-restricted-imports)']);
});

test('the root router takes each feature’s router from its index, where circles are seen', () => {
  const rootRouter = readFileSync(join(ROOT, API, 'app/router.ts'), 'utf8');
  const features = join(ROOT, API, 'features');
  const bypassed = readdirSync(features)
    .filter((name) => readdirSync(join(features, name)).includes('router.ts'))
    .filter((name) => !rootRouter.includes(`from '../features/${name}';`));
  expect(bypassed).toEqual([]);
});
