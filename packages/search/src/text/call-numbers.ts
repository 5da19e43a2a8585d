import { foldText } from '@carrel/domain';

/** A run of letters, or a number with its decimals. Dewey's marks for shortening are passed over. */
const PART = /\p{L}+|\d+(?:\.\d[\d/]*)?/gu;
const MOST_PARTS = 8;
const LONGEST_CLASS = 12;

function partsOf(callNumber: string): string[] {
  const parts = foldText(callNumber).match(PART) ?? [];
  return parts.slice(0, MOST_PARTS).map((part) => part.replaceAll('/', ''));
}

/** The same for "QA76.73 .C153" and "qa 76.73 c153". */
export function callNumberKey(callNumber: string): string {
  return partsOf(callNumber).join(' ');
}

/** "823.912" is also under "823.91", "823.9" and "823". */
function broaderClasses(part: string): string[] {
  const point = part.indexOf('.');
  if (point < 0) return [];
  const decimals = part.slice(point + 1, LONGEST_CLASS);
  return [...decimals].map((_, kept) => part.slice(0, kept === 0 ? point : point + 1 + kept));
}

function beginnings(parts: string[]): string[] {
  return parts.flatMap((part, index) =>
    [...broaderClasses(part), part].map((end) => [...parts.slice(0, index), end].join(' ')),
  );
}

/** The keys by which a call number is found: its beginnings, with or without a prefix such as "J". */
export function callNumberKeys(callNumber: string): string[] {
  const parts = partsOf(callNumber);
  const [first = '', second = ''] = parts;
  const hasPrefix = /^\p{L}/u.test(first) && /^(?:\d{3}(?:\.|$)|\p{L})/u.test(second);
  const keys = [...beginnings(parts), ...(hasPrefix ? beginnings(parts.slice(1)) : [])];
  // One word alone, such as "FIC" or a surname, is not asked as a call number.
  return keys.filter((key) => /[\d ]/.test(key) || parts.length === 1);
}
