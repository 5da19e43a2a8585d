import type { Candidate, EngineQuery } from '../engine';
import { mainTitleKey } from '../text/title-keys';
import { doubtsAbout, readingsOf, type Reading } from './readings';
import { MOST_WORDS, Scoreboard, type ListedReading, type WordMatches } from './scoreboard';
import type { TitleStore } from './title-store';

/** A title of this many letters is seldom a slip away from another. */
const DISTINCTIVE = 10;
const FIELDS_WITHIN = { authors: ['author'], topics: ['series', 'subject', 'tag', 'publisher'] };

/** Finds the titles that have every word. Its answer is good until it is next asked. */
export class WordMatcher {
  private readonly board: Scoreboard;

  constructor(private readonly store: TitleStore) {
    this.board = new Scoreboard(store);
  }

  match(allWords: string[], within?: EngineQuery['within']): WordMatches {
    const { lexicon } = this.store;
    const words = allWords.slice(0, MOST_WORDS);
    const typed = allWords.join('');
    const readings = this.list(readingsOf(lexicon, words), within);
    const matches = this.board.matchBy(readings, words, typed.length);
    // Doubting known words is the dearest step, and idle once the query has been made sense of.
    const wasMended = matches.slots.length > 0 && words.some((word) => lexicon.count(word) === 0);
    if (wasMended || this.spellsTitle(typed, matches)) return matches;
    const doubts = this.list(doubtsAbout(lexicon, words), within);
    return doubts.length === 0
      ? matches
      : this.board.matchBy([...readings, ...doubts], words, typed.length);
  }

  private list(readings: Reading[], within: EngineQuery['within']): ListedReading[] {
    return readings
      .filter(({ field }) => !within || FIELDS_WITHIN[within].includes(field))
      .map(({ expression, covers, cost, mistyped }) => ({
        covers,
        cost,
        mistyped,
        slots: this.store.matching(expression),
      }))
      .filter(({ slots }) => slots.length > 0);
  }

  private spellsTitle(typed: string, { slots }: WordMatches): boolean {
    const { store, board } = this;
    if (typed.length < DISTINCTIVE) return false;
    const likely = slots.find(
      (slot) => store.traits.keyLength(slot) === typed.length && board.opensWithFirstWord(slot),
    );
    const [stored] = store.candidates(likely === undefined ? [] : [likely]);
    return !!stored && mainTitleKey((JSON.parse(stored) as Candidate).titles[0] ?? '') === typed;
  }
}
