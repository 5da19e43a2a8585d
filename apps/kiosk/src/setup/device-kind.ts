export const DEVICE_KINDS = [
  'ipad',
  'android',
  'windows',
  'mac',
  'chromebook',
  'linux',
  'firefox',
] as const;

export type DeviceKind = (typeof DEVICE_KINDS)[number];

/** A guess, which the reader can correct. Large tablets pass themselves off as a Mac or as Linux. */
export function deviceKindOf(browser: Pick<Navigator, 'userAgent' | 'maxTouchPoints'>): DeviceKind {
  const says = (mark: RegExp): boolean => mark.test(browser.userAgent);
  const hasTouch = browser.maxTouchPoints > 1;
  if (says(/iPad|iPhone/) || (says(/Macintosh/) && hasTouch)) return 'ipad';
  if (says(/Android/)) return 'android';
  // On a computer, Firefox keeps a list of authorities of its own.
  if (says(/Firefox/)) return 'firefox';
  if (says(/CrOS/)) return 'chromebook';
  if (says(/Windows/)) return 'windows';
  if (says(/Macintosh/)) return 'mac';
  return hasTouch ? 'android' : 'linux';
}
