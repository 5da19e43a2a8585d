import { foldText } from '@carrel/domain';
import { readQuestion } from '../asking/question';
import type { Candidate, SearchEngine } from '../engine';
import { byWords } from '../interpreting/evidence';
import { interpret } from '../interpreting/interpret';
import { preferringLanguage } from '../interpreting/languages';
import { personKey, readName } from '../meaning/names';
import { workKey } from '../meaning/work';
import { placeInSeries } from '../ranking/as-series';
import { asSpelled } from '../ranking/as-spelled';
import { COSTS } from '../ranking/verdict';
import type { Suggestions } from '../request';
import { allowedEdits, typoCosts } from '../text/typo-cost';
import { indexWords, queryWords } from '../text/words';

const SHOWN = { titles: 5, others: 3 };
const SUBDIVISION = /\s*--.*$/;
/** Dates and fuller forms, which other records of the same author lack. */
const ABOUT_NAME = /\s*\(.*$|,\s*\d.*$/;
const CONSULTED = 60;
const LONGEST_TYPED = 8;

/** The slips that it takes to read the typed words in this text. The last may be unfinished. */
function slipsIn(words: string[], text: string): number {
  const own = indexWords([text]);
  return words.reduce((total, word, index) => {
    const edits = word.length > 4 ? Math.min(allowedEdits(word), word.length > 7 ? 2 : 1) : 0;
    const costs = own.map((other) => {
      const { whole, start } = typoCosts(word, other, edits);
      return index === words.length - 1 ? Math.min(whole, start) : whole;
    });
    return total + Math.min(...costs);
  }, 0);
}

/** The texts that the words spell best, those on the most titles first. */
function commonest(words: string[], texts: string[], keyOf: (text: string) => string): string[] {
  const found = new Map<string, { text: string; slips: number; count: number }>();
  for (const text of texts) {
    const key = keyOf(text);
    const known = found.get(key);
    const slips = known?.text === text ? known.slips : slipsIn(words, text);
    const best = known && known.slips <= slips ? known : { text, slips };
    found.set(key, { ...best, count: (known?.count ?? 0) + 1 });
  }
  const fewest = Math.min(...[...found.values()].map(({ slips }) => slips));
  return [...found.values()]
    .filter(({ slips }) => slips < fewest + 0.5)
    .sort((a, b) => b.count - a.count || a.text.length - b.text.length)
    .slice(0, SHOWN.others)
    .map(({ text }) => text);
}

function volumeOf({ series: [series] }: Candidate): number {
  return series ? placeInSeries(series.number) : 1;
}

function bestTitles(words: string[], candidates: Candidate[]): string[][] {
  const titles = preferringLanguage(
    candidates.map((candidate) => ({ candidate, ...asSpelled(words, candidate) })),
  )
    .filter(({ reading, cost }) => reading === 'title' && cost <= COSTS.convincing)
    // In steps, so that among unfinished titles the engine's order, and so their loans, decides.
    .sort((a, b) => Math.floor(a.cost * 2) - Math.floor(b.cost * 2));
  const most = Math.max((titles[0]?.cost ?? 0) + 0.5, COSTS.acrossSubjects);
  return worksOf(titles.filter(({ cost }) => cost <= most));
}

function worksOf(titles: { candidate: Candidate }[]): string[][] {
  const works = new Map<string, Set<string>>();
  for (const { candidate } of titles) {
    const key = workKey(candidate);
    works.set(key, new Set(works.get(key)).add(candidate.id));
  }
  return [...works.values()].slice(0, SHOWN.titles).map((ids) => [...ids]);
}

/** A series lists in order, and may be asked for with a number or in other words. */
async function meantWorks(engine: SearchEngine, query: string): Promise<string[][]> {
  const { ranked, setAside } = await interpret(engine, { query });
  const words = queryWords(query);
  const named = ranked.filter(
    ({ reading, candidate }) =>
      reading === 'title' ||
      reading === 'series' ||
      candidate.series.some(({ name }) => slipsIn(words, name) === 0),
  );
  return setAside.length > 0 ? [] : worksOf(named);
}

/** Titles, authors and subjects that what has been typed so far may be the start of. */
export async function suggestWith(engine: SearchEngine, query: string): Promise<Suggestions> {
  const words = queryWords(query);
  if (words.length === 0) return { works: [], authors: [], subjects: [] };
  const { words: tokens, telling } = readQuestion(query);
  const start = telling[0] ? tokens.indexOf(telling[0]) : 0;
  const point = tokens.slice(start, start + LONGEST_TYPED).flatMap(({ word }) => word.split(' '));
  const wanted = point.length > 0 ? point : words;
  const [typed, authors, topics] = await engine.find([
    { ...byWords(words), nearMisses: true },
    { ...byWords(wanted, CONSULTED), within: 'authors' },
    { ...byWords(wanted, CONSULTED), within: 'topics' },
  ]);
  const hits = [...(typed?.hits ?? []), ...(typed?.nearMisses ?? [])];
  const asTyped = bestTitles(
    words,
    hits.toSorted((a, b) => volumeOf(a) - volumeOf(b)),
  );
  const names = authors?.hits.flatMap((hit) =>
    hit.authors.map((name) => name.replace(ABOUT_NAME, '')),
  );
  const headings = topics?.hits.flatMap(({ subjects, tags }) => [
    ...new Set([...subjects.map((subject) => subject.replace(SUBDIVISION, '')), ...tags]),
  ]);
  return {
    works: asTyped.length > 0 ? asTyped : await meantWorks(engine, query),
    authors: commonest(wanted, names ?? [], (name) => personKey(readName(name))),
    subjects: commonest(wanted, headings ?? [], foldText),
  };
}
