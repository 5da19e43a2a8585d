import { foldedWords } from '@carrel/domain';
import { FILLERS, IDEAS } from './ideas';

/** What a header speaks of, whatever its language and the order of its words. */
export interface HeaderIdeas {
  ideas: Set<string>;
  /** How many of its words mean nothing to Carrel. */
  strangers: number;
}

const FILLER = '';
const ENDINGS = /(?:s|es|en|n|e)$/;
const SHORT_PARTS = new Set(['id', 'no', 'nr', 'of', 'by', 'on', 'at', 'in', 'de', 'co']);
const LONGEST_COMPOUND = 40;

function wordsIn(text: string): string[] {
  const spaced = text
    .replace(/[#№]/g, ' number ')
    .replace(/['’]/g, ' ')
    .replace(/(?<=\p{Ll})(?=\p{Lu})|(?<=\p{L})(?=\d)|(?<=\d)(?=\p{L})/gu, ' ');
  return foldedWords(spaced);
}

/** Reads headers with the words that every file shares, and those that the fields add. */
export class HeaderReader {
  private readonly ideas = new Map<string, string>();

  constructor() {
    for (const word of FILLERS.split(/\s+/)) this.ideas.set(word, FILLER);
    for (const [idea, words] of Object.entries(IDEAS)) {
      for (const word of [idea, ...words.split(/\s+/)]) this.ideas.set(word, idea);
    }
  }

  /** As `read`, but a word that is not known becomes an idea of its own. */
  learn(text: string): Set<string> {
    for (const word of wordsIn(text)) {
      if (!this.ideasOf(word)) this.ideas.set(word, word);
    }
    return this.read(text).ideas;
  }

  read(text: string): HeaderIdeas {
    const found = this.rejoined(wordsIn(text)).map((word) => this.ideasOf(word));
    const ideas = new Set(found.flatMap((some) => some ?? []));
    ideas.delete(FILLER);
    return { ideas, strangers: found.filter((some) => !some).length };
  }

  /** "Bar code" and "user name" are one word each. */
  private rejoined(words: readonly string[]): string[] {
    const joined: string[] = [];
    for (const word of words) {
      const pair = `${joined.at(-1)}${word}`;
      if (word.length > 2 && this.ideas.has(pair)) joined.splice(-1, 1, pair);
      else joined.push(word);
    }
    return joined;
  }

  private ideasOf(word: string): string[] | undefined {
    const idea = this.lookUp(word);
    if (idea !== undefined) return [idea];
    if (/^\d+$/.test(word)) return [word];
    if (/^[adelosy]$/.test(word)) return [FILLER];
    return word.length <= LONGEST_COMPOUND ? this.split(word) : undefined;
  }

  /** Plurals, and the letters that join the parts of a German or Dutch word, do not count. */
  private lookUp(word: string): string | undefined {
    const stems = [word.slice(0, -1), word.slice(0, -2)].filter(
      (stem) => stem.length > 2 && ENDINGS.exec(word.slice(stem.length))?.index === 0,
    );
    return [word, ...stems].map((form) => this.ideas.get(form)).find((idea) => idea !== undefined);
  }

  /** "Zugangsdatum" and "itemcallnumber" are known words run together. */
  private split(word: string): string[] | undefined {
    const upTo: (string[] | undefined)[] = [[]];
    for (let end = 2; end <= word.length; end++) {
      for (let start = 0; start < end - 1; start++) {
        const [before, part] = [upTo[start], word.slice(start, end)];
        if (!before || (part.length < 3 && !SHORT_PARTS.has(part))) continue;
        const idea = this.lookUp(part);
        const isFewer = before.length + 1 < (upTo[end]?.length ?? Infinity);
        if (idea !== undefined && isFewer) upTo[end] = [...before, idea];
      }
    }
    return upTo[word.length];
  }
}
