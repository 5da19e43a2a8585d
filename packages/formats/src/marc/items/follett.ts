import { cleanLine } from '../../text/clean';
import { readFormat } from './words';
import { subfield, subfieldValues, type DataField } from '../record';
import { text, type Holding } from './holding';

const PACKED = /^FSC ?@/;
const LABELLED = /^(COPYID|FUND|VENDOR):\s*/i;
const ORDINARY_LOAN = /^(r|reg|(all )?regular|standard|general|normal|books?)$/i;
const NO_LOAN =
  /\bref(erence)?\b|non.?circ|no (check.?out|circ|loan)|library use|in.?(library|house)/i;

/** Follett's notes, or its barcodes, which start with a T for "title". */
export function isFollett(field: DataField): boolean {
  const notes = subfieldValues(field, 'x');
  const isMarked = notes.some((note) => PACKED.test(note) || LABELLED.test(note));
  return isMarked || /^T ?\d+$/.test(subfield(field, 'p') ?? '');
}

/** `FSC@aRegular@c20190314` is a field within a subfield, with `@` before each code. */
function unpacked(field: DataField): DataField {
  const packed = subfieldValues(field, 'x').filter((note) => PACKED.test(note));
  const parts = packed.flatMap((note) => note.split('@').slice(1));
  const subfields = parts.map((part) => ({ code: part.charAt(0), value: part.slice(1) }));
  return { ...field, subfields: subfields.filter(({ code }) => code !== '') };
}

/** A price with no point has two decimals. */
function priceOf(field: DataField): string | null {
  const price = subfield(field, '9')?.replace(/^p(?=\W?\d)/i, '') ?? null;
  const digits = /^(\d+)(?:[a-z]{3})?$/i.exec(price ?? '')?.[1]?.padStart(3, '0');
  return digits ? `${digits.slice(0, -2)}.${digits.slice(-2)}` : price;
}

/** A number comes before its description: `@i2@jVolume`. */
function issueOf(packed: DataField): string | null {
  const descriptions = subfieldValues(packed, 'j');
  const levels = subfieldValues(packed, 'i').map(
    (number, at) => `${descriptions[at] ?? ''} ${number}`,
  );
  return cleanLine([...subfieldValues(packed, 'e'), ...levels].join(' ')) || text(packed, 'j');
}

function noteOf(field: DataField, packed: DataField, loanType: string | null): string | null {
  const notes = subfieldValues(field, 'xz').filter((note) => !PACKED.test(note));
  const labelled = (label: string): string | undefined =>
    notes.find((note) => note.toUpperCase().startsWith(`${label}:`))?.replace(LABELLED, '');
  // not translated: it becomes the library's own text
  const facts = Object.entries({
    Fund: labelled('FUND'),
    Vendor: text(packed, 'f') ?? labelled('VENDOR'),
    Categories: subfieldValues(packed, 'b').join(', '),
    Circulation: loanType,
    Other: packed.subfields
      .flatMap(({ code, value }) => ('abcefij'.includes(code) ? [] : value))
      .join(', '),
  });
  const parts = [
    ...notes.filter((note) => !LABELLED.test(note)),
    ...facts.flatMap(([label, value]) => (value ? `${label}: ${value}` : [])),
  ];
  return cleanLine(parts.join('; ')) || null;
}

/** The 852 of Destiny and of Follett's older systems. */
export function follett(field: DataField): Holding {
  const packed = unpacked(field);
  const loanType = text(packed, 'a');
  const referenceOnly = NO_LOAN.test(loanType ?? '');
  const isFormat = readFormat(loanType) !== null;
  const isKnown = referenceOnly || isFormat || ORDINARY_LOAN.test(loanType ?? '');
  const site = subfield(field, 'a');
  return {
    field,
    known: 'abchijkmpxz39',
    barcode: subfield(field, 'p'),
    branch: site ?? subfield(field, 'b'),
    callNumber: text(field, 'khijm'),
    location: text(field, site ? 'bc' : 'c'),
    price: priceOf(field),
    type: isFormat ? loanType : null,
    issue: text(field, '3') ?? issueOf(packed),
    note: noteOf(field, packed, isKnown ? null : loanType),
    unknownCode: isKnown ? null : loanType,
    referenceOnly,
    purchased: subfield(packed, 'c'),
  };
}
