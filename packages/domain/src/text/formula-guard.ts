// Apostrophes already there count too, or "'=1" could not be told from a guarded "=1".
const FORMULA = /^'*\s*[=+\-@\t\r＝＋－＠]/;
const NEGATIVE_NUMBER = /^-\d+(\.\d+)?$/;

/** Puts an apostrophe before text that a spreadsheet would run as a formula. */
export function guardCell(text: string): string {
  return FORMULA.test(text) && !NEGATIVE_NUMBER.test(text) ? `'${text}` : text;
}

/** Undoes `guardCell`, and the `="0123"` and `'0123` with which others protect digits. */
export function unguardCell(text: string): string {
  if (text.startsWith("'"))
    return FORMULA.test(text) || /^'\d{5,}X?$/.test(text) ? text.slice(1) : text;
  return text.startsWith('="') ? text.replace(/^="([^"]*)"$/, '$1') : text;
}
