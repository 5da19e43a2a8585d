import { barcodeKey, compactBarcode } from './barcode';
import { checkCharacter, type Check } from './check-characters';

export const NUMBERED = ['copy', 'card'] as const;
export type Numbered = (typeof NUMBERED)[number];

/**
 * How a scan differs from the number in the record. The longer of the two is the prefix, the
 * letters, the rest of the shorter one padded with zeros, and a check character.
 */
export type LabelFormat = {
  of: Numbered;
  longer: 'label' | 'record';
  prefix: string;
  /** What the shorter one starts with, where the zeros come after it: T in T0042 and T42. */
  letters: string;
  /** Null: any length, and no zeros. */
  width: number | null;
  check: Check | null;
  /** For `mod16`: the sum of the start and stop letters, which a scanner may not send. */
  guards: number;
};

export function formatsOf(formats: readonly LabelFormat[], kind: Numbered): LabelFormat[] {
  return formats.filter(({ of }) => of === kind);
}

export function isSameFormat(a: LabelFormat, b: LabelFormat): boolean {
  return (Object.keys(a) as (keyof LabelFormat)[]).every((field) => a[field] === b[field]);
}

/** Code 39's check counts spaces, and a check character can pass for Codabar's stop letter. */
export function spellingsOf(text: string): string[] {
  return [...new Set([text.trim().toUpperCase(), compactBarcode(text), barcodeKey(text)])];
}

function withCheck({ check, guards }: LabelFormat, text: string): string | undefined {
  const character = check === null ? '' : checkCharacter(check, text, guards);
  return character === undefined ? undefined : text + character;
}

function lengthen(format: LabelFormat, short: string): string[] {
  const { prefix, letters, width } = format;
  const rest = short.slice(letters.length);
  if (!short.startsWith(letters) || rest === '' || rest.length > (width ?? Infinity)) return [];
  const long = withCheck(format, prefix + letters + rest.padStart(width ?? 0, '0'));
  return long === undefined ? [] : [long];
}

/** Some of the zeros may be the shorter number's own, so each count of them is an answer. */
function unpadded(padded: string): string[] {
  return /^0./.test(padded) ? [padded, ...unpadded(padded.slice(1))] : [padded];
}

function shorten(format: LabelFormat, long: string): string[] {
  const { prefix, letters, width } = format;
  if (!long.startsWith(prefix + letters)) return [];
  return [long.slice(0, -1), long]
    .filter((checked) => withCheck(format, checked) === long)
    .map((checked) => checked.slice(prefix.length + letters.length))
    .filter((rest) => rest !== '' && rest.length === (width ?? rest.length))
    .flatMap((rest) => (width === null ? [rest] : unpadded(rest)))
    .map((rest) => letters + rest);
}

function convert(
  formats: readonly LabelFormat[],
  text: string,
  from: LabelFormat['longer'],
): string[] {
  if (formats.length === 0) return [];
  const spellings = spellingsOf(text);
  const converted = formats.flatMap((format) =>
    spellings.flatMap((spelling) =>
      (format.longer === from ? shorten : lengthen)(format, spelling),
    ),
  );
  return [...new Set(converted.map(compactBarcode))];
}

/** The numbers that a record may have, besides the scanned text. A wrong check gives none. */
export function numbersMeantBy(formats: readonly LabelFormat[], scanned: string): string[] {
  return convert(formats, scanned, 'label');
}

/** The scans that mean a record, besides its own number. */
export function labelsOf(formats: readonly LabelFormat[], number: string): string[] {
  return convert(formats, number, 'record');
}

/** Whether a record's number is one of those that `numbersMeantBy` gave. */
export function isAmong(meant: readonly string[], number: string): boolean {
  return meant.includes(compactBarcode(number)) || meant.includes(barcodeKey(number));
}

/** The key of a scan, and those of all that it may mean. */
export function keysMeantBy(formats: readonly LabelFormat[], scanned: string): string[] {
  return [...new Set([scanned, ...numbersMeantBy(formats, scanned)].map(barcodeKey))];
}

/** The keys of all the scans that mean a record. */
export function keysOfScans(formats: readonly LabelFormat[], number: string): string[] {
  return [...new Set([number, ...labelsOf(formats, number)].map(barcodeKey))];
}

/** What a number and its labels have in common, whether or not any record has it. */
export function coreOfNumber(formats: readonly LabelFormat[], text: string): string {
  const key = barcodeKey(text);
  if (formats.length === 0) return key;
  const shorter = formats
    .flatMap((format) => spellingsOf(text).flatMap((spelling) => shorten(format, spelling)))
    .find((short) => short.length < compactBarcode(text).length);
  if (shorter !== undefined) return coreOfNumber(formats, shorter);
  return key.replace(/^(\D*)0+(?=.)/, '$1');
}
