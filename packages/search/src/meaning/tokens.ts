import { encodeSigns, isSignedLetter } from '../text/signs';
import { searchWords } from '../text/words';
import { numberAt } from './numbers';
import { englishStem } from './stems';

/** A word, or the several words of a number. */
export interface Token {
  /** Folded, as written. */
  word: string;
  /** What all ways of writing it share: "7" for "seventh" and "VII", "color" for "colours". */
  sense: string;
  /** An article, preposition or conjunction. */
  minor: boolean;
  /** Counts the stretches of text between punctuation marks. */
  segment: number;
}

const MINOR = new Set(
  `a an the of and or in on at to for with from by into
  el la los las un una de del y e o en con por para al
  le les du des et der das und il di von van`.split(/\s+/),
);

const ABBREVIATIONS = new Map(
  `dr:doctor, dra:doctora, mr:mister, mrs:missus, mme:madame, mt:mount, capt:captain, cpt:captain,
  prof:professor, sgt:sergeant, lt:lieutenant, lieut:lieutenant, col:colonel, gen:general,
  rev:reverend, pres:president, jr:junior, sr:senor, sra:senora, sto:santo, sta:santa, ave:avenue,
  rd:road, ft:fort, vs:versus, vol:volume, pt:part, bk:book, bros:brothers, dept:department,
  govt:government, intro:introduction, xmas:christmas, tv:television, usa:united states,
  uk:united kingdom, nyc:new york city, ww1:world war 1, wwi:world war 1, ww2:world war 2,
  wwii:world war 2, eeuu:estados unidos`
    .split(/,\s+/)
    .map((pair) => pair.split(':') as [string, string]),
);

const RESPELLINGS: [RegExp, string][] = [
  [/(?<=\b\d{1,3}(?:[,.]\d{3})*)[,.](?=\d{3}\b)/g, ''],
  [/(?<!\p{Lu}\. ?)\b[Uu]\. ?[Ss]\b\.?(?:[Aa]\b\.?)?|(?<=\bthe )US\b|\bUS(?= \p{Ll})/gu, ' usa '],
  [/\bEE\. ?UU\b\.?/gi, ' eeuu '],
  [/(?<!\p{L})[dl]['’](?=\p{L})/giu, ' '],
  [/\b([a-g])[ -]?sharp\b/gi, '$1#'],
  [/\bc ?plus ?plus\b|\bcpp\b/gi, 'c++'],
];
const PUNCTUATION = /[,.;:!?()[\]{}<>"“”«»/|=_*•—–]+|\s-+\s|--/;
/** After these, "I" is a number wherever it stands. */
const NUMBERED = new Set(['war', 'part', 'pt', 'volume', 'vol', 'book']);
const BEFORE_PRONOUN = new Set('am do did can may shall should will was than as'.split(' '));

function isPronoun(words: string[], at: number, before: Token | undefined): boolean {
  if (words[at] !== 'i' || NUMBERED.has(before?.word ?? '')) return false;
  return (
    at === 0 || at < words.length - 1 || !!before?.minor || BEFORE_PRONOUN.has(before?.word ?? '')
  );
}

/** "St" is a street at the end of a phrase or after a number, and elsewhere a saint. */
function spellOut(word: string, isLast: boolean, before: Token | undefined): string {
  if (word !== 'st') return ABBREVIATIONS.get(word) ?? word;
  return before && !before.minor && (isLast || isNumber(before)) ? 'street' : 'saint';
}

export function isNumber({ sense }: Token): boolean {
  return /^(?:0|[1-9]\d*)$/.test(sense);
}

export function tokensOf(text: string): Token[] {
  const respelled = RESPELLINGS.reduce((done, [from, to]) => done.replace(from, to), text);
  const segments = encodeSigns(respelled).split(PUNCTUATION).map(searchWords);
  const lastSegment = segments.findLastIndex((words) => words.length > 0);
  const tokens: Token[] = [];
  for (const [segment, words] of segments.entries()) {
    for (let at = 0; at < words.length; at++) {
      const word = words[at] ?? '';
      const before = tokens.at(-1);
      const isPlain = isSignedLetter(word) || isPronoun(words, at, before);
      const number = isPlain ? undefined : numberAt(words, at);
      if (number) {
        if (before?.word === 'no') before.sense = englishStem('number');
        const written = words.slice(at, at + number.length).join(' ');
        tokens.push({ word: written, sense: number.digits, minor: false, segment });
        at += number.length - 1;
        continue;
      }
      const isLast = segment === lastSegment && at === words.length - 1;
      for (const part of spellOut(word, isLast, before).split(' ')) {
        tokens.push({ word, sense: englishStem(part), minor: MINOR.has(word), segment });
      }
    }
  }
  return tokens;
}

/** Without the minor words, unless there is nothing else. */
export function majorTokens<Item extends Token>(tokens: Item[]): Item[] {
  const major = tokens.filter(({ minor }) => !minor);
  return major.length > 0 ? major : tokens;
}

export function sensesOf(text: string): string[] {
  return majorTokens(tokensOf(text)).map(({ sense }) => sense);
}
