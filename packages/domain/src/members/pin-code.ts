/** Digits alone, for a kiosk's number pad, and few enough to fit where a PIN is typed. */
export const PIN_CODE_DIGITS = 9;

/** The digits of a one-time code for a first PIN, if what was typed could be one. */
export function pinCodeIn(typed: string): string | undefined {
  const digits = typed.normalize('NFKC').replace(/[\s-]/g, '');
  return digits.length === PIN_CODE_DIGITS && /^\d+$/.test(digits) ? digits : undefined;
}

/** In threes, as it is printed. */
export function spacedPinCode(digits: string): string {
  return digits.replace(/\d{3}(?=\d)/g, '$& ');
}
