import { wordsOf, type Candidate } from '../engine';
import { titleKeys, type TitleKey } from '../text/title-keys';
import { allowedEdits, typoCost, typoCosts } from '../text/typo-cost';
import { hasDigit, searchWords } from '../text/words';
import { cheapest, COSTS, type Verdict } from './verdict';

const LONGEST_NAME = 4;

function editsInTitle(typed: string): number {
  return typed.length > 14 ? 3 : allowedEdits(typed);
}

function titleCost(typed: string, keys: TitleKey[]): number {
  let best = Infinity;
  for (const { key, cost } of keys) {
    const { whole, start } = typoCosts(typed, key, editsInTitle(typed));
    const untyped = 1 - typed.length / Math.max(key.length, typed.length);
    best = Math.min(best, cost + whole, cost + start * 1.5 + COSTS.unfinished + untyped / 4);
  }
  return best;
}

function nameCost(typed: string[], names: string[], unfinished: boolean): number {
  return typed.reduce((total, word, index) => {
    if (total === Infinity) return total;
    const mayGoOn = unfinished && index === typed.length - 1;
    const costs = names.map((name) => {
      if (mayGoOn && name !== word && name.startsWith(word)) return COSTS.unfinished;
      return typoCost(word, name, allowedEdits(word));
    });
    return total + Math.min(...costs);
  }, 0);
}

/** Reads the query as a title with a name before or after it. */
function withAuthorCost(words: string[], keys: TitleKey[], names: string[]): number {
  let best = Infinity;
  for (let length = 1; length < words.length && length <= LONGEST_NAME; length++) {
    const before = words.slice(0, -length);
    const readings: [number, string[]][] = [
      [
        nameCost(words.slice(-length), names, true),
        before.at(-1) === 'by' ? before.slice(0, -1) : before,
      ],
      [nameCost(words.slice(0, length), names, false), words.slice(length)],
    ];
    for (const [cost, title] of readings) {
      if (cost < best)
        best = Math.min(best, cost + COSTS.withAuthor + titleCost(title.join(''), keys));
    }
  }
  return best;
}

function hasWords(words: string[], candidate: Candidate): boolean {
  const own = wordsOf(candidate);
  return words.every((word, index) =>
    index === words.length - 1 ? own.some((other) => other.startsWith(word)) : own.includes(word),
  );
}

/** How far the query's letters, taken as a whole, are from naming this title. */
export function asSpelled(words: string[], candidate: Candidate): Verdict {
  const typed = words.join('');
  const keys = titleKeys(candidate.titles);
  const asTitle = titleCost(typed, keys);
  if (asTitle < COSTS.withAuthor) return { reading: 'title', cost: asTitle };
  const names = searchWords(candidate.authors.join(' '));
  const asPart = Math.min(
    ...keys
      .filter(({ key }) => key.includes(typed))
      .map(({ key, cost }) => COSTS.partOfTitle + (cost + 1 - typed.length / key.length) / 20),
  );
  const best = cheapest([
    { reading: 'title', cost: Math.min(asTitle, asPart, withAuthorCost(words, keys, names)) },
    { reading: 'name', cost: nameCost(words, names, true) * 1.5 + COSTS.anyName },
    { reading: 'words', cost: COSTS.scatteredTypos },
  ]);
  const isScattered = best.cost > COSTS.scatteredWords && hasWords(words, candidate);
  return isScattered ? { reading: 'words', cost: COSTS.scatteredWords } : best;
}

/** Whether a title has the query letter for letter, asking words and all. */
export function quotes(words: string[], { titles }: Candidate): boolean {
  const typed = ` ${words.join(' ')}`;
  return titles.some((title) => ` ${searchWords(title).join(' ')}`.includes(typed));
}

/** Whether each number in the query is the title's own, and not its neighbour or a part of it. */
export function hasNumbers(words: string[], candidate: Candidate): boolean {
  const numbers = words.filter(hasDigit).flatMap((word) => word.match(/\d+/g) ?? []);
  if (numbers.length === 0) return true;
  const text = wordsOf(candidate).join(' ');
  const own = new Set([
    ...(text.match(/\d+/g) ?? []),
    ...(text.replaceAll(' ', '').match(/\d+/g) ?? []),
  ]);
  return numbers.every((number) => own.has(number));
}
