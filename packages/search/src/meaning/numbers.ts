/** Gives each word of a list, or each of its forms joined by "/", the next value. */
function counted(list: string, first: number, step = 1): [string, number][] {
  return list
    .split(/\s+/)
    .flatMap((forms, index) =>
      forms.split('/').map((word): [string, number] => [word, first + index * step]),
    );
}

// Spanish "once" is left to the Spanish stemmer: in English it is no number.
const CARDINALS = new Map([
  ...counted('zero one two three four five six seven eight nine ten eleven twelve', 0),
  ...counted('thirteen fourteen fifteen sixteen seventeen eighteen nineteen', 13),
  ...counted('twenty thirty forty fifty sixty seventy eighty ninety', 20, 10),
  ...counted('cero uno dos tres cuatro cinco seis siete ocho nueve diez', 0),
  ...counted('doce trece catorce quince dieciseis diecisiete dieciocho diecinueve', 12),
  ...counted('veintiuno/veintiun/veintiuna veintidos veintitres veinticuatro veinticinco', 21),
  ...counted('veintiseis veintisiete veintiocho veintinueve', 26),
  ...counted('veinte treinta cuarenta cincuenta sesenta setenta ochenta noventa', 20, 10),
  ...counted('cien/ciento doscientos trescientos cuatrocientos quinientos', 100, 100),
  ...counted('seiscientos setecientos ochocientos novecientos', 600, 100),
]);
const ORDINALS = new Map([
  ...counted('first second third fourth fifth sixth seventh eighth ninth tenth eleventh', 1),
  ...counted('twelfth thirteenth fourteenth fifteenth sixteenth seventeenth eighteenth', 12),
  ...counted('nineteenth twentieth', 19),
  ...counted(
    'thirtieth fortieth fiftieth sixtieth seventieth eightieth ninetieth hundredth',
    30,
    10,
  ),
  ...counted('primer/primero/primera segundo/segunda tercer/tercero/tercera cuarto/cuarta', 1),
  ...counted('quinto/quinta sexto/sexta septimo/septima octavo/octava noveno/novena', 5),
  ...counted('decimo/decima undecimo duodecimo', 10),
]);
const SCALES = new Map([
  ...counted('hundred', 100),
  ...counted('thousand/mil', 1000),
  ...counted('million/millon/millones', 1_000_000),
]);
const DIGITS = /^0*(\d+)(st|nd|rd|th|[oa]|er|ro|do)?$/;
/** Without C, D, M and a lone L, which far more often spell something else. */
const ROMAN = /^(?!li?$)(xl|l?x{0,3})(ix|iv|v?i{0,3})$/;
const MAY_BE_WRITTEN = /^(?:\d|[ivxl]+$)/;
const ROMAN_TENS = ['', 'x', 'xx', 'xxx', 'xl', 'l', 'lx', 'lxx', 'lxxx'];
const ROMAN_UNITS = ['', 'i', 'ii', 'iii', 'iv', 'v', 'vi', 'vii', 'viii', 'ix'];

export interface SpokenNumber {
  digits: string;
  /** How many words it took. */
  length: number;
}

export function isOrdinal(word: string): boolean {
  return ORDINALS.has(word) || DIGITS.exec(word)?.[2] !== undefined;
}

function isNumberWord(word: string): boolean {
  return CARDINALS.has(word) || ORDINALS.has(word) || SCALES.has(word);
}

function romanValue(word: string): number | undefined {
  const [, tens = '', units = ''] = ROMAN.exec(word) ?? [];
  return ROMAN_TENS.indexOf(tens) * 10 + ROMAN_UNITS.indexOf(units) || undefined;
}

/** The place below which a number can still grow: 10 after "twenty", 100 after "two hundred". */
function roomAfter(value: number): number {
  if (value >= 100) return 100;
  return value >= 20 && value % 10 === 0 ? 10 : 0;
}

function readWords(words: string[], start: number): { value: number; end: number } {
  let [thousands, group, room, end] = [0, 0, Infinity, start];
  for (let at = start; at < words.length; at++) {
    const word = words[at] ?? '';
    const isLink = (word === 'and' && room >= 100) || word === 'y';
    if (isLink && at === end && at > start) continue;
    const scale = SCALES.get(word);
    const isOne = at > end && (word === 'un' || word === 'una');
    const leadingDigits = at === start && /^\d{1,3}$/.test(word) ? Number(word) : undefined;
    const value = isOne ? 1 : (CARDINALS.get(word) ?? ORDINALS.get(word) ?? leadingDigits);
    if (scale && at === end && group < scale && (thousands === 0 || scale === 100)) {
      const scaled = (group || 1) * scale;
      [thousands, group] = scale === 100 ? [thousands, scaled] : [scaled, 0];
      room = scale;
    } else if (value !== undefined && value < room) {
      group += value;
      room = leadingDigits === undefined ? roomAfter(value) : 0;
    } else break;
    end = at + 1;
    if (ORDINALS.has(word)) break;
  }
  return { value: thousands + group, end };
}

/** "Nineteen eighty-four", "nineteen oh five" and "four fifty-one" are said in two halves. */
function secondHalf(words: string[], at: number): { value: number; end: number } | undefined {
  const hasOh = words[at] === 'oh';
  const start = hasOh ? at + 1 : at;
  if (!CARDINALS.has(words[start] ?? '')) return undefined;
  const half = readWords(words, start);
  return half.value < 100 && half.value < 10 === hasOh ? half : undefined;
}

/** The number that begins at this word, in digits, in words or in Roman numerals. */
export function numberAt(words: string[], start: number): SpokenNumber | undefined {
  const word = words[start] ?? '';
  if (!MAY_BE_WRITTEN.test(word) && !isNumberWord(word)) return undefined;
  const written = DIGITS.exec(word)?.[1] ?? romanValue(word)?.toString();
  if (written && !SCALES.has(words[start + 1] ?? '')) return { digits: written, length: 1 };
  const { value, end } = readWords(words, start);
  if (end === start) return written ? { digits: written, length: 1 } : undefined;
  const half = value <= 20 && !ORDINALS.has(word) ? secondHalf(words, end) : undefined;
  return half
    ? { digits: String(value * 100 + half.value), length: half.end - start }
    : { digits: String(value), length: end - start };
}
