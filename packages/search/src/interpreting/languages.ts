import type { Candidate } from '../engine';

/** Those in the language of most come first, so that where two tie the translation does not lead. */
export function preferringLanguage<Item extends { candidate: Candidate }>(items: Item[]): Item[] {
  const counts = new Map<string, number>();
  for (const { language } of items.map(({ candidate }) => candidate)) {
    if (language) counts.set(language, (counts.get(language) ?? 0) + 1);
  }
  const most = Math.max(...counts.values());
  const isUsual = ({ candidate: { language } }: Item): boolean =>
    !language || counts.get(language) === most;
  return [...items.filter(isUsual), ...items.filter((item) => !isUsual(item))];
}
