// Bundles the server, so that it starts fast and an installed Carrel needs only better-sqlite3.
import { cpSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { basename, join } from 'node:path';
import { build } from 'esbuild';

const here = import.meta.dirname;
const packages = join(here, '../../packages');
const outdir = join(here, 'dist');

const sourceFolders = [
  here,
  ...['api', 'db', 'formats', 'search'].map((name) => join(packages, name)),
];
const workers = sourceFolders.flatMap((folder) =>
  readdirSync(join(folder, 'src'), { recursive: true })
    .filter((file) => file.endsWith('.worker.ts'))
    .map((file) => join(folder, 'src', file)),
);

rmSync(outdir, { recursive: true, force: true });
const { metafile } = await build({
  // One flat folder: modules find their workers and migrations beside themselves.
  entryPoints: [join(here, 'src/main.ts'), join(here, 'src/command-line.ts'), ...workers].map(
    (file) => ({
      in: file,
      out: basename(file, '.ts'),
    }),
  ),
  outdir,
  bundle: true,
  splitting: true,
  format: 'esm',
  platform: 'node',
  target: 'node20',
  external: ['better-sqlite3', 'pg-native', 'bufferutil', 'utf-8-validate'],
  banner: {
    js: `import { createRequire as makeRequire } from 'node:module'; const require = makeRequire(import.meta.url);`,
  },
  logLevel: 'warning',
  metafile: true,
});

// Loaded on demand, a CommonJS module has its named exports under Node, but here only a default.
for (const [file, { imports }] of Object.entries(metafile.inputs)) {
  if (file.includes('node_modules')) continue;
  for (const { kind, path, original } of imports) {
    if (kind !== 'dynamic-import' || metafile.inputs[path]?.format !== 'cjs') continue;
    if (!readFileSync(file, 'utf8').includes(`import('${original}')).default`))
      throw new Error(`${file}: ${original} is CommonJS. Write (await import(…)).default.`);
  }
}
cpSync(join(packages, 'db/src/migrations'), join(outdir, 'migrations'), {
  recursive: true,
  filter: (path) => basename(path) !== 'meta',
});
