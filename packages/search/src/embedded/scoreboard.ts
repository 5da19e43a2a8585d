import { openingExpression, type Reading } from './readings';
import { holds } from './slot-lists';
import type { TitleStore } from './title-store';

export const MOST_WORDS = 13;
const MISTYPED = 1 << MOST_WORDS;
const OPENS_TITLE = MISTYPED << 1;
const IS_CANDIDATE = MISTYPED << 2;
/** With this many matches for the words as typed, matches for their corrections are left out. */
const PLENTY = 10;
/** A list this many times longer than the candidates is searched, not walked. */
const WORTH_BISECTING = 24;

export interface WordMatches {
  slots: Uint32Array;
  /** Titles that lack one of the words, or that were left out for needing a correction. */
  nearMisses: Uint32Array;
  /** Lower is better. */
  cost(slot: number): number;
}

export type ListedReading = Omit<Reading, 'expression' | 'field'> & { slots: Uint32Array };

/** A title that lacks at most one word has one of any two, so the rarest two find them all. */
function twoRarestWords(readings: ListedReading[], wordCount: number): number {
  const words = Array.from({ length: wordCount }, (_, index) => {
    const bit = 1 << index;
    const lists = readings.filter(({ covers }) => covers & bit);
    return { bit, titles: lists.reduce((sum, { slots }) => sum + slots.length, 0) };
  });
  const [rarest, next] = words.sort((a, b) => a.titles - b.titles);
  return (rarest?.bit ?? 0) | (next?.bit ?? 0);
}

/** Marks which words each title has, and at what cost. Its answer is good until it is next asked. */
export class Scoreboard {
  private marks = new Uint16Array(0);
  private costs = new Uint16Array(0);
  private matched = new Uint32Array(0);
  private missed = new Uint32Array(0);
  private candidates = new Uint32Array(0);
  private candidateCount = 0;

  constructor(private readonly store: TitleStore) {}

  matchBy(readings: ListedReading[], words: string[], typedLength: number): WordMatches {
    const { store } = this;
    // A title is charged for the first reading of each word that it has.
    readings.sort((a, b) => Number(a.mistyped) - Number(b.mistyped) || a.cost - b.cost);
    const rarest = twoRarestWords(readings, words.length);
    this.clear();
    for (const { covers, slots } of readings) if (covers & rarest) this.nominate(slots);
    for (const reading of readings) this.mark(reading);
    const openers = store.matching(openingExpression(words[0] ?? ''));
    this.mark({ slots: openers, covers: OPENS_TITLE, cost: 0, mistyped: false });

    const { marks, costs } = this;
    const { traits } = store;
    return {
      ...this.collect((1 << words.length) - 1),
      cost(slot) {
        const lengthGap = Math.abs(traits.keyLength(slot) - typedLength);
        const opening = (marks[slot] ?? 0) & OPENS_TITLE ? 0 : 3;
        const fame = Math.log1p(traits.popularity(slot)) / 2;
        return (costs[slot] ?? 0) + opening + 3 * Math.log1p(lengthGap) - fame;
      },
    };
  }

  opensWithFirstWord(slot: number): boolean {
    return ((this.marks[slot] ?? 0) & OPENS_TITLE) !== 0;
  }

  private clear(): void {
    const length = this.store.traits.lastSlot + 1;
    if (this.marks.length < length) {
      const room = Math.ceil(length * 1.1);
      this.marks = new Uint16Array(room);
      this.costs = new Uint16Array(room);
      this.matched = new Uint32Array(room);
      this.missed = new Uint32Array(room);
      this.candidates = new Uint32Array(room);
    }
    this.marks.fill(0);
    this.candidateCount = 0;
  }

  private nominate(slots: Uint32Array): void {
    const { marks, costs, candidates } = this;
    for (let index = 0; index < slots.length; index++) {
      const slot = slots[index] ?? 0;
      if (marks[slot] !== 0) continue;
      marks[slot] = IS_CANDIDATE;
      costs[slot] = 0;
      candidates[this.candidateCount++] = slot;
    }
  }

  private mark({ slots, covers, cost, mistyped }: ListedReading): void {
    const { marks, costs, candidateCount } = this;
    const bits = mistyped ? covers | MISTYPED : covers;
    const bisect = slots.length > candidateCount * WORTH_BISECTING;
    const walked = bisect ? this.candidates.subarray(0, candidateCount) : slots;
    for (let index = 0; index < walked.length; index++) {
      const slot = walked[index] ?? 0;
      const mark = marks[slot] ?? 0;
      if (mark === 0 || (mark & covers) === covers || (bisect && !holds(slots, slot))) continue;
      marks[slot] = mark | bits;
      costs[slot] = (costs[slot] ?? 0) + cost;
    }
  }

  private collect(everyWord: number): Pick<WordMatches, 'slots' | 'nearMisses'> {
    const { marks, matched, missed, candidates } = this;
    const { traits } = this.store;
    const corrected: number[] = [];
    let matches = 0;
    let misses = 0;
    for (let index = 0; index < this.candidateCount; index++) {
      const slot = candidates[index] ?? 0;
      const mark = marks[slot] ?? 0;
      const lacking = everyWord & ~mark;
      if ((lacking & (lacking - 1)) !== 0 || !traits.has(slot)) continue;
      if (lacking !== 0) missed[misses++] = slot;
      else if (mark & MISTYPED) corrected.push(slot);
      else matched[matches++] = slot;
    }
    if (matches < PLENTY) {
      matched.set(corrected, matches);
      matches += corrected.length;
    } else {
      missed.set(corrected);
      misses = corrected.length;
    }
    return { slots: matched.subarray(0, matches), nearMisses: missed.subarray(0, misses) };
  }
}
