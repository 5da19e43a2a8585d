import { readQuestion } from '../asking/question';
import type { Candidate, SearchEngine } from '../engine';
import { workKey } from '../meaning/work';
import { asSpelled } from '../ranking/as-spelled';
import { COSTS } from '../ranking/verdict';
import type { Suggestions } from '../request';
import { allowedEdits, typoCosts } from '../text/typo-cost';
import { indexWords, queryWords } from '../text/words';
import { byWords } from './evidence';

const SHOWN = { titles: 5, authors: 3, subjects: 3 };
const SUBDIVISION = /\s*--.*$/;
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
function commonest(words: string[], texts: string[], limit: number): string[] {
  const found = new Map<string, { text: string; slips: number; count: number }>();
  for (const text of texts) {
    // "Twain, Mark" and "Mark Twain" are one suggestion.
    const key = queryWords(text).sort().join(' ');
    const entry = found.get(key) ?? { text, slips: slipsIn(words, text), count: 0 };
    found.set(key, { ...entry, count: entry.count + 1 });
  }
  const fewest = Math.min(...[...found.values()].map(({ slips }) => slips));
  return [...found.values()]
    .filter(({ slips }) => slips < fewest + 0.5)
    .sort((a, b) => b.count - a.count || a.text.length - b.text.length)
    .slice(0, limit)
    .map(({ text }) => text);
}

function bestTitles(words: string[], candidates: Candidate[]): string[][] {
  const titles = candidates
    .map((candidate) => ({ candidate, ...asSpelled(words, candidate) }))
    .filter(({ reading, cost }) => reading === 'title' && cost <= COSTS.convincing)
    // In steps, so that among unfinished titles the engine's order, and so their loans, decides.
    .sort((a, b) => Math.floor(a.cost * 2) - Math.floor(b.cost * 2));
  const most = Math.max((titles[0]?.cost ?? 0) + 0.5, COSTS.acrossSubjects);
  const works = new Map<string, Set<string>>();
  for (const { candidate } of titles.filter(({ cost }) => cost <= most)) {
    const key = workKey(candidate);
    works.set(key, new Set(works.get(key)).add(candidate.id));
  }
  return [...works.values()].slice(0, SHOWN.titles).map((ids) => [...ids]);
}

/** Titles, authors and subjects that what has been typed so far may be the start of. */
export async function suggestWith(engine: SearchEngine, query: string): Promise<Suggestions> {
  const words = queryWords(query);
  if (words.length === 0) return { works: [], authors: [], subjects: [] };
  const { words: tokens, telling } = readQuestion(query);
  const start = telling[0] ? tokens.indexOf(telling[0]) : 0;
  const point = tokens.slice(start, start + LONGEST_TYPED).flatMap(({ word }) => word.split(' '));
  const wanted = point.length > 0 ? point : words;
  const [typed, pointed, authors, topics] = await engine.find([
    { ...byWords(words), nearMisses: true },
    byWords(wanted, start > 0 ? SHOWN.titles * 2 : 0),
    { ...byWords(wanted, 60), within: 'authors' },
    { ...byWords(wanted, 60), within: 'topics' },
  ]);
  const asTyped = bestTitles(words, [...(typed?.hits ?? []), ...(typed?.nearMisses ?? [])]);
  const headings = topics?.hits.flatMap(({ subjects, tags }) => [
    ...new Set([...subjects.map((subject) => subject.replace(SUBDIVISION, '')), ...tags]),
  ]);
  return {
    works: asTyped.length > 0 ? asTyped : bestTitles(wanted, pointed?.hits ?? []),
    authors: commonest(wanted, authors?.hits.flatMap((hit) => hit.authors) ?? [], SHOWN.authors),
    subjects: commonest(wanted, headings ?? [], SHOWN.subjects),
  };
}
