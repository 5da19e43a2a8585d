import { createWriteStream, existsSync } from 'node:fs';
import { cpus, loadavg } from 'node:os';
import { join } from 'node:path';
import { pipeline } from 'node:stream/promises';
import { setTimeout as delay } from 'node:timers/promises';
import { parseArgs } from 'node:util';
import type { IndexedTitle } from '@carrel/search';
import { scratchFolder } from '@carrel/search/testing';
import { readAskedSets, runAsked } from './search/asked';
import { readCatalogs, readQueries } from './search/corpus';
import { largeCatalog } from './search/large-catalog';
import { latency, percentile, runQueries, summarise, type Searcher } from './search/measure';
import { carrel, runServer, type RunningServer } from './search/running-server';

const { values: options } = parseArgs({
  options: {
    titles: { type: 'string', default: '1000000' },
    engine: { type: 'string', default: 'embedded' },
    /** A data folder to keep, so that a second run need not import again. */
    data: { type: 'string' },
  },
});
const corpus = process.env.CARREL_CORPUS;
if (!corpus) {
  console.log('Skipped: set CARREL_CORPUS to the folder of public test data.');
  process.exit(0);
}

const SLOW_SEARCH = {
  query: 'the',
  facets: true,
  sort: 'title',
  offset: 10_000,
  filters: { available: true, language: ['en'] },
} satisfies Parameters<RunningServer['api']['catalog']['search']['query']>[0];

function* csvLines(titles: Iterable<IndexedTitle>): Generator<string> {
  yield 'title,author,subjects,language,barcode\n';
  let barcode = 30_000_000;
  for (const { title, authors, subjects, language } of titles) {
    const cells = [title, authors.join('|'), subjects.join('|'), language ?? '', String(++barcode)];
    yield `${cells.map((cell) => `"${cell.replaceAll('"', '""')}"`).join(',')}\n`;
  }
}

async function stock(dataDir: string, real: IndexedTitle[]): Promise<void> {
  const file = join(scratch.path, 'catalog.csv');
  await pipeline(csvLines(largeCatalog(real, Number(options.titles))), createWriteStream(file));
  carrel(dataDir, 'import', 'catalog', file);
}

async function start(dataDir: string): Promise<RunningServer> {
  const server = await runServer(
    dataDir,
    options.engine === 'meilisearch' ? process.env.PATH : undefined,
  );
  for (;;) {
    const { serving, engines } = await server.api.search.status.query();
    if (!engines.some(({ name }) => name === options.engine))
      throw new Error(`There is no ${options.engine} here.`);
    if (serving === options.engine) return server;
    await delay(1000);
  }
}

async function timeCheckouts({ api }: RunningServer): Promise<number[]> {
  const { card } = await api.members.register.mutate({ name: 'Sample Reader' });
  const times = [];
  for (let barcode = 30_000_001; times.length < 100; barcode++) {
    const startedAt = performance.now();
    await api.circulation.checkout.mutate({ card: card ?? undefined, barcode: String(barcode) });
    times.push(performance.now() - startedAt);
    await api.circulation.checkin.mutate({ barcode: String(barcode) });
    await delay(30);
  }
  return times;
}

async function timeCheckoutsBesideSlowSearches(
  server: RunningServer,
): Promise<Record<string, object>> {
  const alone = await timeCheckouts(server);
  const searches: number[] = [];
  const done = new AbortController();
  const searchers = Array.from({ length: 4 }, async () => {
    while (!done.signal.aborted) {
      const startedAt = performance.now();
      await server.api.catalog.search.query(SLOW_SEARCH);
      searches.push(performance.now() - startedAt);
    }
  });
  const beside = await timeCheckouts(server).finally(() => done.abort());
  await Promise.all(searchers);
  return {
    'checkout, alone': latency(alone),
    'slow search, four at once': latency(searches),
    'checkout, beside those': latency(beside),
  };
}

async function slowestEdit({ api }: RunningServer): Promise<number> {
  const times = [];
  for (const { id } of (await api.catalog.search.query({ query: 'volume', limit: 10 })).hits) {
    const title = `Quixotically retitled ${Date.now()}`;
    const startedAt = performance.now();
    await api.titles.update.mutate({ titleId: id, title });
    const { hits } = await api.catalog.search.query({ query: title });
    if (hits[0]?.id !== id) throw new Error('An edited title was not found by the next search.');
    times.push(performance.now() - startedAt);
  }
  return percentile(times, 1);
}

const scratch = scratchFolder();
process.once('exit', scratch.remove);
const dataDir = options.data ?? join(scratch.path, 'data');
console.log(`${cpus().length} x ${cpus()[0]?.model}; load ${loadavg()[0]}`);
if (!existsSync(dataDir)) await stock(dataDir, await readCatalogs(corpus));

const first = await start(dataDir);
console.log(`First start: ready after ${first.secondsToReady} s, holding ${first.megabytes()} MB`);
await first.stop();
const server = await start(dataDir);
const { total } = await server.api.catalog.search.query({ limit: 0 });
console.log(
  `Restart with ${total} titles: ready after ${server.secondsToReady} s, holding ${server.megabytes()} MB`,
);

const table: Record<string, object> = {};
const answeredBy = new Map<string, number>();
const searcher =
  (facets: boolean): Searcher =>
  async (query) => {
    const { hits, engine } = await server.api.catalog.search.query({ query, limit: 10, facets });
    answeredBy.set(engine, (answeredBy.get(engine) ?? 0) + 1);
    return hits.map((hit) => ({ ...hit, subjects: [] }));
  };
table.search = summarise(await runQueries(searcher(false), readQueries(corpus)));
const asked = await runAsked(searcher(false), readAskedSets(corpus)['held out'] ?? []);
table["search in people's own words"] = latency(asked.map(({ ms }) => ms));
table['search, with counts'] = summarise(await runQueries(searcher(true), readQueries(corpus)));
console.log('Searches answered by each engine:', Object.fromEntries(answeredBy));
console.table({ ...table, ...(await timeCheckoutsBesideSlowSearches(server)) });
console.log(`The slowest of ten edits was found after ${await slowestEdit(server)} ms`);
console.log(`The server now holds ${server.megabytes()} MB`);
await server.stop();
