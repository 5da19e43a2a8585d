const MOST_NAMED = 3;
const LONGEST_WORD = 24;

function shortened(word: string): string {
  const letters = Array.from(word);
  return letters.length > LONGEST_WORD ? `${letters.slice(0, LONGEST_WORD).join('')}…` : word;
}

/** The first few words that a search set aside, and how many more: a citation may have a dozen. */
export function briefSetAside(setAside: string[]): { words: string; more: number } {
  const distinct = [...new Set(setAside)];
  const named = distinct.slice(0, MOST_NAMED);
  return { words: named.map(shortened).join(', '), more: distinct.length - named.length };
}
