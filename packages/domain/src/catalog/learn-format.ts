import { barcodeKey, compactBarcode } from './barcode';
import { CHECKS } from './check-characters';
import {
  isAmong,
  isSameFormat,
  numbersMeantBy,
  spellingsOf,
  type LabelFormat,
  type Numbered,
} from './label-format';

/** A label as it scans, and the number that its record has. */
export interface LabelSample {
  label: string;
  number: string;
}

export interface Lesson {
  /** Every format that explains all the samples. */
  formats: LabelFormat[];
  /** False while there is none, or another label is needed to be sure. */
  isSettled: boolean;
}

type Layout = Pick<LabelFormat, 'prefix' | 'letters' | 'width'>;
type Checking = Pick<LabelFormat, 'check' | 'guards'>;

const GUARD_SUMS = [0, 1, 2, 3, 4, 5, 6];
/** A…A and A…B. */
const USUAL_GUARD_SUMS = [0, 1];
/** The two ways of mod 11 weigh so many digits alike. */
const DIGITS_WEIGHED_ALIKE = 6;

const CHECKINGS: Checking[] = [
  { check: null, guards: 0 },
  ...CHECKS.flatMap((check) =>
    (check === 'mod16' ? GUARD_SUMS : [0]).map((guards) => ({ check, guards })),
  ),
];

/** Undefined for a scan without Codabar's start and stop letters. */
function guardSumOf(text: string): number | undefined {
  const compact = compactBarcode(text);
  if (compact === barcodeKey(text)) return undefined;
  return 'ABCD'.indexOf(compact.charAt(0)) + 'ABCD'.indexOf(compact.slice(-1));
}

/** How `long`, which has no check character, is made from `short`. */
function layoutsOf(long: string, short: string): Layout[] {
  if (long.endsWith(short)) {
    const before = long.slice(0, -short.length);
    const prefix = /^\d/.test(short) ? before.replace(/0+$/, '') : before;
    // Only a fixed length shows where a prefix of digits ends.
    const isFixed = prefix !== before || /^\d+$/.test(prefix);
    return [{ prefix, letters: '', width: isFixed ? long.length - prefix.length : null }];
  }
  const [, letters, digits] = /^(\D+)(\d+)$/.exec(short) ?? [];
  if (letters === undefined || digits === undefined || !long.endsWith(digits)) return [];
  const start = long.slice(0, -digits.length).replace(/0+$/, '');
  if (!start.endsWith(letters)) return [];
  return [{ prefix: start.slice(0, -letters.length), letters, width: long.length - start.length }];
}

function layoutsFor(long: string, short: string, hasCheck: boolean): Layout[] {
  return spellingsOf(long).flatMap((whole) => {
    const isGuarded = guardSumOf(whole) !== undefined;
    const unchecked = hasCheck ? whole.slice(0, -1) : whole;
    // Start and stop letters are no prefix, but B1000 with the check character C is Code 39.
    return spellingsOf(short)
      .flatMap((part) => layoutsOf(unchecked, part))
      .filter(({ prefix }) => !/\s/.test(prefix) && !(isGuarded && prefix !== ''));
  });
}

function candidatesFrom(of: Numbered, { label, number }: LabelSample): LabelFormat[] {
  return (['label', 'record'] as const).flatMap((longer) => {
    const [long, short] = longer === 'label' ? [label, number] : [number, label];
    return CHECKINGS.flatMap((checking) =>
      layoutsFor(long, short, checking.check !== null).map((layout) => ({
        of,
        longer,
        ...layout,
        ...checking,
      })),
    );
  });
}

/** Whether a format would make a scan mean anything but itself. */
export function changesAnything({ prefix, width, check }: LabelFormat): boolean {
  return prefix !== '' || width !== null || check !== null;
}

function explains(format: LabelFormat, { label, number }: LabelSample): boolean {
  const guards = guardSumOf(label) ?? guardSumOf(number) ?? format.guards;
  if (format.check === 'mod16' && guards !== format.guards) return false;
  return isAmong(numbersMeantBy([format], label), number);
}

/** Where both ways of mod 11 fit short numbers, no other such label could tell them apart. */
function withoutTwins(formats: LabelFormat[], samples: readonly LabelSample[]): LabelFormat[] {
  const isShort = (text: string): boolean =>
    barcodeKey(text).replace(/^\D*0*/, '').length <= DIGITS_WEIGHED_ALIKE;
  if (!samples.every(({ label, number }) => isShort(label) || isShort(number))) return formats;
  const hasTwin = (format: LabelFormat): boolean =>
    formats.some((other) => isSameFormat({ ...format, check: 'mod11' }, other));
  return formats.filter((format) => format.check !== 'mod11_2_7' || !hasTwin(format));
}

/** The 14-digit library label has its own check by convention, though others may fit by chance. */
function isUsualLabel({ check, longer }: LabelFormat, samples: readonly LabelSample[]): boolean {
  const longOf = ({ label, number }: LabelSample): string => (longer === 'label' ? label : number);
  return (
    check === 'mod10' && samples.every((each) => /^[23]\d{13}$/.test(barcodeKey(longOf(each))))
  );
}

/** Finds the formats that take each sample's label to its number. It does not guess between two. */
export function learnFormat(of: Numbered, samples: readonly LabelSample[]): Lesson {
  const distinct = samples
    .flatMap((sample) => candidatesFrom(of, sample))
    .filter(changesAnything)
    .filter((format) => samples.every((sample) => explains(format, sample)))
    .filter((format, at, all) => all.findIndex((other) => isSameFormat(format, other)) === at);
  const fitting = withoutTwins(distinct, samples);
  const usual = fitting.filter((format) => isUsualLabel(format, samples));
  if (usual.length === 1) return { formats: usual, isSettled: true };

  // Unseen start and stop letters could explain almost half of all last digits.
  const sawGuards = samples.some(({ label }) => guardSumOf(label) !== undefined);
  const likely = fitting.filter(({ guards }) => sawGuards || USUAL_GUARD_SUMS.includes(guards));
  if (likely.length > 0) return { formats: likely, isSettled: likely.length === 1 };
  const labels = new Set(samples.map(({ label }) => barcodeKey(label)));
  return { formats: fitting, isSettled: fitting.length === 1 && labels.size > 1 };
}
