import { cpus, loadavg } from 'node:os';
import { parseArgs } from 'node:util';
import type { EngineName } from '@carrel/search';
import {
  aTitle,
  fillEngine,
  MEILISEARCH_BINARY,
  MeilisearchEngine,
  MemoryFeed,
  NO_CHANGES,
  NO_MEILISEARCH,
  openEngine,
  scratchFolder,
  searchWith,
  startMeilisearch,
  type SearchEngine,
} from '@carrel/search/testing';
import { percentRight, percentRightByKind, readAskedSets, runAsked } from './search/asked';
import { readCatalogs, readQueries, readTable } from './search/corpus';
import { makeQueries } from './search/made-queries';
import { latency, percentile, runQueries, summarise, type Searcher } from './search/measure';
import { miniSearcher } from './search/minisearch';
import { plainSearcher } from './search/plain-meilisearch';

const { values: options } = parseArgs({
  options: {
    only: { type: 'string', default: 'embedded,meilisearch,plain-meilisearch,minisearch' },
    seed: { type: 'string', default: '1' },
    misses: { type: 'boolean', default: false },
  },
});
const corpus = process.env.CARREL_CORPUS;
if (!corpus) {
  console.log('Skipped: set CARREL_CORPUS to the folder of public test data.');
  process.exit(0);
}

const titles = await readCatalogs(corpus);
const titleById = new Map(titles.map((title) => [title.id, title]));
const given = readQueries(corpus);
const misspellings = readTable(corpus, 'misspellings.tsv');
const made = (offset: number): typeof given =>
  makeQueries(titles, misspellings, Number(options.seed) + offset);
const warmUp = made(2).filter((_, index) => index % 7 === 0);
const table: Record<string, object> = {};
const askedSets = readAskedSets(corpus);
const askedTable: Record<string, object> = {};
const kindTable: Record<string, object> = {};

async function measure(label: string, search: Searcher, queries: typeof given): Promise<void> {
  await runQueries(search, warmUp);
  const outcomes = await runQueries(search, queries);
  table[label] = summarise(outcomes);
  for (const { place, kind, query, wanted, first } of options.misses ? outcomes : []) {
    if (place > 1)
      console.log(
        `${label}, ${kind}, place ${place}: "${query}" wanted "${wanted}", got "${first}"`,
      );
  }
}

async function measureAsked(label: string, search: Searcher): Promise<void> {
  const row: Record<string, number | string> = {};
  for (const [name, queries] of Object.entries(askedSets)) {
    const answers = await runAsked(search, queries);
    row[`${name} %`] = percentRight(answers);
    if (name === 'held out') {
      Object.assign(row, latency(answers.map(({ ms }) => ms)));
      kindTable[label] = percentRightByKind(answers);
    }
    // Whoever saw the held-out misses would tune on them.
    for (const { isRight, query, first } of options.misses && name !== 'held out' ? answers : []) {
      if (!isRight) console.log(`${label}, ${name}: "${query}" got "${first}"`);
    }
  }
  askedTable[label] = row;
}

async function measurePeer(label: string, search: Searcher): Promise<void> {
  await measure(label, search, given);
  await measureAsked(label, search);
}

async function measurePlainMeilisearch(): Promise<void> {
  const folder = scratchFolder();
  const server = await startMeilisearch(folder.path);
  try {
    await measurePeer(
      'Meilisearch, default settings',
      await plainSearcher(server.address(), titles),
    );
  } finally {
    await server.stop();
    folder.remove();
  }
}

async function slowestEdit(engine: SearchEngine): Promise<number> {
  const times = [];
  for (const [seq, { id }] of titles.slice(0, 10).entries()) {
    const title = `Quixotically retitled ${seq}`;
    const startedAt = performance.now();
    await engine.apply({ ...NO_CHANGES, titles: [aTitle(id, title)] }, { seq, stamp: '' });
    const { ids } = await searchWith(engine, { query: title });
    if (ids[0] !== id) throw new Error(`${engine.name} did not find an edited title.`);
    times.push(performance.now() - startedAt);
  }
  return percentile(times, 1);
}

async function measureEngine(name: EngineName): Promise<void> {
  const folder = scratchFolder();
  const engine = await openEngine(name, folder.path);
  const searcher =
    (facets: boolean): Searcher =>
    async (query) => {
      const { ids } = await searchWith(engine, { query, limit: 10, facets });
      return ids.flatMap((id) => titleById.get(id) ?? []);
    };
  try {
    const startedAt = performance.now();
    await fillEngine(engine, new MemoryFeed(titles));
    const seconds = ((performance.now() - startedAt) / 1000).toFixed(1);
    await measure(name, searcher(false), given);
    await measure(`${name}, fresh queries`, searcher(false), made(0));
    await measure(`${name}, fresh, with counts`, searcher(true), made(1));
    await measureAsked(name, searcher(false));
    const version = engine instanceof MeilisearchEngine ? ` ${await engine.version()}` : '';
    console.log(
      `${name}${version}: indexed in ${seconds} s; the slowest of ten edits was found after ${await slowestEdit(engine)} ms`,
    );
  } finally {
    await engine.close();
    folder.remove();
  }
}

console.log(
  `${titles.length} titles; ${cpus().length} x ${cpus()[0]?.model}; load ${loadavg()[0]}`,
);
for (const name of options.only.split(',')) {
  if (name === 'minisearch') await measurePeer('MiniSearch', miniSearcher(titles));
  else if (name === 'embedded') await measureEngine(name);
  else if (!MEILISEARCH_BINARY) console.log(`Meilisearch ${NO_MEILISEARCH}`);
  else if (name === 'meilisearch') await measureEngine(name);
  else await measurePlainMeilisearch();
}
console.log('Known items');
console.table(table);
console.log("In people's own words; the times are for the held-out half");
console.table(askedTable);
console.log('The held-out half by kind, % right');
console.table(kindTable);
