import chardet from 'chardet';
import iconv from 'iconv-lite';
import { guessEastAsian } from './east-asian';

/** Where two read a file equally well, the earlier and commoner one is taken. */
const LATIN_CODE_PAGES = [
  'windows-1252',
  'windows-1250',
  'windows-1254',
  'macintosh',
  'cp850',
  'windows-1257',
  'iso-8859-2',
];
const OTHER_SCRIPTS = /^(windows-(125[1356]|874)|KOI8|ISO-8859-[5-8]|Shift_JIS|GB|Big5|EUC)/i;

/** The letters beyond ASCII that one European language uses. */
const ALPHABETS = [
  'àâæçéèêëîïôœùûüÿ',
  'áéíñóúüºª',
  'áâãàçéêíóôõú',
  'àèéìòù',
  'äöüßé',
  'æøåé',
  'åäöé',
  'áðéíóúýþæö',
  'ąćęłńóśźż',
  'áčďéěíňóřšťúůýžľô',
  'áéíóöőúüű',
  'ăâîşţ',
  'čćđšž',
  'çğıi̇öşüâ',
  'ąčęėįšųūž',
  'āčēģīķļņšūž',
];
const WORD_WITH_ACCENT = /[A-Za-z\P{ASCII}]+/gu;
const USUAL_SIGNS = /^[‘“«„¿¡£€©\u00a0]+|[’”»“…®™°€\u00a0]+$|(?<=\p{L})’|[–—\u00a0]/gu;
const USUAL_CASE = /^(\p{Lu}+|(\p{Lu}?\p{Ll}*)([A-Z]\p{Ll}+)?)$/u;

function isPlausibleWord(word: string): boolean {
  const foreign = Array.from(word.toLowerCase().replace(/[a-z]/g, ''));
  const fits = (alphabet: string): boolean => foreign.every((letter) => alphabet.includes(letter));
  return foreign.length === 0 || (USUAL_CASE.test(word) && ALPHABETS.some(fits));
}

function countOddWords(text: string): number {
  const words = (text.match(WORD_WITH_ACCENT) ?? []).filter((word) => word.length < 60);
  return words.filter((word) => !word.split(USUAL_SIGNS).every(isPlausibleWord)).length;
}

/** Latin text has an accent here and there; other scripts have whole words of high bytes. */
function isOtherScript(sample: Buffer): boolean {
  const runs = sample.toString('latin1').match(/[\x80-\xff]+/g) ?? [];
  const inLongRuns = runs.filter((run) => run.length >= 3).join('').length;
  return inLongRuns > runs.join('').length / 3;
}

/** The likeliest encoding of text that is not in the Latin script. Null for text that is. */
export function guessOtherScript(sample: Buffer): string | null {
  const eastAsian = guessEastAsian(sample);
  if (eastAsian !== null || !isOtherScript(sample)) return eastAsian;
  const words = sample.toString('latin1').match(/[\x80-\xff][\x40-\xff]* ?/g) ?? [];
  const matches = chardet.analyse(Buffer.from(words.join(' '), 'latin1'));
  return matches.find(({ name }) => OTHER_SCRIPTS.test(name))?.name.toLowerCase() ?? null;
}

/** The likeliest legacy encoding of bytes that are not UTF-8. */
export function guessCodePage(sample: Buffer): string {
  const other = guessOtherScript(sample);
  if (other) return other;
  const oddWords = LATIN_CODE_PAGES.map((name) => countOddWords(iconv.decode(sample, name)));
  return LATIN_CODE_PAGES[oddWords.indexOf(Math.min(...oddWords))] ?? 'windows-1252';
}
