export const UNREADABLE = '\ufffd';

const INVISIBLE =
  /[\u00ad\u200b\u200e\u200f\u202a-\u202e\u2066-\u2069\ufeff]|(?![\t\n\r\v])\p{Cc}/gu;
const PLAIN = /^[!-~]+(?: [!-~]+)*$/;

/** Composed, trimmed and free of control characters, with its line breaks. */
export function cleanParagraphs(text: string): string {
  if (PLAIN.test(text)) return text;
  const visible = text.replace(INVISIBLE, '').replace(/\r\n?|\v/g, '\n');
  return visible.normalize('NFC').trim();
}

export function cleanLine(text: string): string {
  return PLAIN.test(text) ? text : cleanParagraphs(text).replace(/\s+/g, ' ');
}

/** East Asian keyboards type wide digits, letters and signs, which no scanner or parser expects. */
export function narrowed(text: string): string {
  return text.replace(/[\uff01-\uff5e]/g, (character) => character.normalize('NFKC'));
}

export function distinct(values: readonly string[]): string[] {
  return [...new Set(values)].filter((value) => value !== '');
}

/** A value as a message shows it. */
export function shortened(text: string): string {
  return text.length > 60 ? `${text.slice(0, 57)}...` : text;
}

export function quoted(text: string): string {
  return `"${shortened(text)}"`;
}
