/** What the query is taken to be, if it means this title. */
export type Reading = 'label' | 'title' | 'series' | 'author' | 'topic' | 'name' | 'words' | 'part';

export interface Verdict {
  reading: Reading;
  /** Lower is better. */
  cost: number;
}

/** One scale for every reading, in typos: a title typed exactly costs 0, and with one slip about 1. */
export const COSTS = {
  label: -1,
  /** Titles that lack a word are ranked among themselves, when nothing better was found. */
  mostWords: -0.5,
  fullName: -0.1,
  /** A title that has the asking words in it. */
  quoted: 0.07,
  /** An author or a series, when the query says that it wants one. */
  wanted: 0.1,
  reworded: 0.15,
  series: 0.17,
  volume: 0.19,
  withAuthor: 0.2,
  partOfSeries: 0.22,
  callNumber: 0.36,
  surname: 0.38,
  topic: 0.42,
  unfinished: 0.5,
  /** A reading that a topic of the same name goes before. */
  afterTopic: 0.51,
  anyName: 0.52,
  /** A word that only a stemmer or its sound ties to the record's: nearly a typo, added to a reading. */
  farForm: 0.6,
  leastTypo: 0.8,
  /** A reading other than the one that the query says it wants. */
  unwanted: 0.9,
  respelled: 1,
  partOfTitle: 1.2,
  acrossSubjects: 1.3,
  scatteredWords: 1.7,
  /** Above this, a better title may be one that lacks some of the words. */
  convincing: 2.4,
  scatteredTypos: 3.5,
};

export const NO_VERDICT: Verdict = { reading: 'words', cost: Infinity };

export function cheapest(verdicts: (Verdict | undefined)[]): Verdict {
  return verdicts.reduce<Verdict>(
    (best, verdict) => (verdict && verdict.cost < best.cost ? verdict : best),
    NO_VERDICT,
  );
}

/** Such a reading names many titles at once. */
export function isBroad({ reading }: Verdict): boolean {
  return reading === 'author' || reading === 'topic' || reading === 'series';
}
