import { isOrdinal } from '../meaning/numbers';
import { isNumber, type Token } from '../meaning/tokens';
import { spotPhrases, type Spotted } from './phrases';
import type { Want } from './vocabulary';

export interface AskingWords {
  phrases: Spotted[];
  /** For each word, whether it says what is wanted. */
  isTelling: boolean[];
  want: Want | undefined;
}

function covers({ from, to }: Spotted, at: number): boolean {
  return from <= at && at < to;
}

/** The phrases that reach in from one end of the query, with only minor words between them. */
function fromEdge(tokens: Token[], spotted: Spotted[], edge: 'start' | 'end'): Spotted[] {
  const usable = spotted.filter(({ place }) => place?.has(edge) || place?.has('anywhere'));
  const inward = edge === 'start' ? [...tokens.keys()] : [...tokens.keys()].reverse();
  const endsInVerb =
    edge === 'end' && spotted.some(({ from, isQuestion }) => isQuestion && from === 0);
  const taken: Spotted[] = [];
  let innermost: Spotted[] = [];
  for (const at of inward) {
    const here = usable.filter((phrase) => covers(phrase, at));
    if (here.length === 0 && !tokens[at]?.minor) {
      return taken.filter(
        (phrase) => !innermost.includes(phrase) || !phrase.isDoubtful || endsInVerb,
      );
    }
    taken.push(...here);
    innermost = here;
  }
  return taken;
}

function askingPhrases(tokens: Token[], isCitation: boolean): Spotted[] {
  const spotted = spotPhrases(tokens);
  if (isCitation) return spotted.filter(({ place, format }) => place?.has('citation') || format);
  const anywhere = spotted.filter(({ place }) => place?.has('anywhere'));
  const point = Math.max(0, ...anywhere.filter(({ want }) => want).map(({ from }) => from));
  return [
    ...anywhere,
    ...fromEdge(tokens, spotted, 'start'),
    ...fromEdge(tokens, spotted, 'end'),
    // "My teacher said that I need books about…": the words before the point are only talk.
    ...spotted.filter(
      ({ place, to, isDoubtful }) => place?.has('start') && !isDoubtful && to <= point,
    ),
    ...spotted.filter(({ volume, to }) => volume && anywhere.some(({ from }) => from === to)),
  ];
}

/** When every word could be an asking word, what follows "about" or "by" is what is asked for. */
function sparePoint(tokens: Token[], phrases: Spotted[]): Spotted[] {
  const point = phrases.find(
    ({ want, to }) => want && tokens.slice(to).some(({ minor }) => !minor),
  );
  return point ? phrases.filter(({ from }) => from < point.to) : phrases;
}

function tellingAmong(tokens: Token[], phrases: Spotted[], isCitation: boolean): boolean[] {
  const isAsking = (at: number): boolean => phrases.some((phrase) => covers(phrase, at));
  return tokens.map((token, at) => {
    const { word, sense, minor } = token;
    const isAge = isNumber(token) && tokens[at + 1]?.word === 'year' && isAsking(at + 1);
    // "The second one" and "the last one" count nothing, while "book one" does.
    const isPronoun =
      word === 'one' &&
      (isOrdinal(tokens[at - 1]?.word ?? '') ||
        phrases.some(({ volume, to }) => volume && to === at));
    const isNumberSign = word === 'no' && sense !== 'no';
    const isInitial = isCitation && /^[a-z]$/.test(word);
    return !(minor || isAsking(at) || isAge || isPronoun || isNumberSign || isInitial);
  });
}

/** Between telling words, as in "a brief history of time", such a phrase is likelier part of a title. */
function wantOf(phrases: Spotted[], isTelling: boolean[]): Want | undefined {
  const [first, last] = [isTelling.indexOf(true), isTelling.lastIndexOf(true)];
  return phrases
    .filter(({ want, from, to }) => want === 'series' || to <= first || from > last)
    .sort((a, b) => a.to - b.to)
    .findLast(({ want }) => want)?.want;
}

/** Tells the words that name what is wanted from those that only ask for it. */
export function findAskingWords(
  tokens: Token[],
  isCitation: boolean,
  spared: Set<Token>,
): AskingWords {
  const found = askingPhrases(tokens, isCitation).filter(
    ({ from, to }) => !tokens.slice(from, to).some((token) => spared.has(token)),
  );
  const leavesSome = tellingAmong(tokens, found, isCitation).includes(true);
  const phrases = leavesSome ? found : sparePoint(tokens, found);
  const isTelling = tellingAmong(tokens, phrases, isCitation);
  return { phrases, isTelling, want: wantOf(phrases, isTelling) };
}
