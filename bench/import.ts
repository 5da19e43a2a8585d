import { mkdtempSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { cpus, loadavg, tmpdir } from 'node:os';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { CHECKOUT, outputOf, serve, type Site } from '../e2e/server/carrel';
import { apiOf, keepLending } from './import/desk';
import { writeMarcFile } from './import/marc-file';
import { importByCommand, importByUpload } from './import/ways';

const { values: options } = parseArgs({
  options: {
    records: { type: 'string', default: '100000' },
    only: { type: 'string', default: 'alone,beside,upload' },
  },
});
const corpus = process.env.CARREL_CORPUS;
if (!corpus) {
  console.log('Skipped: set CARREL_CORPUS to the folder of public test data.');
  process.exit();
}

const folder = mkdtempSync(join(tmpdir(), 'carrel-import-'));
process.once('exit', () => rmSync(folder, { recursive: true, force: true }));
const file = join(folder, 'catalog.mrc');
const records = Number(options.records);

/** `alone`: the command, with no server. `beside`: with one. `upload`: by the server itself. */
async function measure(way: string, site: Site): Promise<object> {
  if (way === 'alone') return importByCommand(site, file);
  const samples = { catalog: 'title,barcode\nSample,B1\n', members: 'card,name\nC1,Sample\n' };
  for (const [kind, content] of Object.entries(samples)) {
    writeFileSync(join(folder, kind), content);
    await outputOf(site, 'import', kind, join(folder, kind));
  }
  const token = await outputOf(site, 'token', 'create', '--role', 'admin');
  const server = await serve(site);
  try {
    const stopLending = keepLending(apiOf(server, token), { card: 'C1', barcode: 'B1' });
    const imported = await (way === 'upload'
      ? importByUpload(server, token, file)
      : importByCommand(site, file));
    return { ...imported, ...(await stopLending()) };
  } finally {
    await server.stop();
  }
}

await writeMarcFile(corpus, file, records);
const megabytes = Math.round(statSync(file).size / 2 ** 20);
console.log(
  `${records} records, ${megabytes} MB. ${cpus().length} cores (${cpus()[0]?.model}), load ${loadavg()[0]?.toFixed(1)}.`,
);
const results: Record<string, object> = {};
for (const way of options.only.split(',')) {
  const site = { home: CHECKOUT, data: join(folder, way) };
  results[way] = await measure(way, site);
  rmSync(site.data, { recursive: true });
}
console.table(results);
