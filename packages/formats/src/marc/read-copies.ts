import { say, type Format, type Money } from '@carrel/domain';
import { stated, type CopyEntry, type ShelfStatus } from '../entries';
import { cleanLine, shortened } from '../text/clean';
import { readAmount, type AmountStyle } from '../values/amount';
import { readCondition, readFormat, readShelfStatus } from '../values/copy-words';
import { dataFields, subfield, subfieldValues, type DataField, type MarcRecord } from './record';

/** A holdings field in any system's layout, still as text. */
interface Holding {
  barcode: string | null;
  branch: string | null;
  callNumber: string | null;
  location: string | null;
  price: string | null;
  type?: string | null;
  issue: string | null;
  note: string | null;
  status: ShelfStatus;
  referenceOnly?: boolean;
  more?: CopyEntry['details'];
}

const KOHA_TYPES: Record<string, string> = { VM: 'dvd', MU: 'audiobook', CR: 'journal' };
const SIERRA_STATUSES: Record<string, ShelfStatus> = {
  m: 'lost',
  $: 'lost',
  n: 'lost',
  w: 'withdrawn',
};
const FORMATS_BY_RECORD_TYPE: Record<string, Format> = { g: 'dvd', i: 'audiobook', j: 'audiobook' };

function text(field: DataField | undefined, codes: string): string | null {
  return cleanLine(subfieldValues(field, codes).join(' ')) || null;
}

function kohaStatus(isSet: (code: string) => boolean): ShelfStatus {
  if (isSet('0')) return 'withdrawn';
  if (isSet('1')) return 'lost';
  return isSet('4') ? 'under_repair' : 'available';
}

function koha(field: DataField): Holding {
  const isSet = (code: string): boolean => (subfield(field, code) ?? '0') !== '0';
  const type = subfield(field, 'y');
  return {
    barcode: subfield(field, 'p'),
    branch: subfield(field, 'a') ?? subfield(field, 'b'),
    callNumber: text(field, 'o'),
    location: text(field, 'c'),
    price: subfield(field, 'v') ?? subfield(field, 'g'),
    type: KOHA_TYPES[type ?? ''] ?? type,
    issue: text(field, 'h'),
    note: text(field, 'xz'),
    status: kohaStatus(isSet),
    referenceOnly: isSet('7'),
    more: stated({
      purchaseDate: /^[12]\d{3}-[01]\d-[0-3]\d$/.exec(subfield(field, 'd') ?? '')?.[0] ?? null,
      collection: text(field, '8'),
      link: subfield(field, 'u'),
      rare: isSet('5') || null,
      // Carrel's own exports use two subfields that Koha leaves free.
      rack: text(field, 'k'),
      condition: readCondition(subfield(field, 'i')),
    }),
  };
}

/** Evergreen, Alma, and school systems, which follow the MARC holdings format. */
function standard(field: DataField): Holding {
  const flags = subfieldValues(field, 'x');
  const evergreen = flags.some((flag) => /^(un)?holdable$/.test(flag));
  // School systems write the price as "P16.95usd" in $9, where others keep a number of their own.
  const schoolPrice = /^p?(\D?\d+[.,]\d\d)/i.exec(subfield(field, '9') ?? '')?.[1] ?? null;
  return {
    barcode: subfield(field, 'p'),
    branch: subfield(field, 'b') ?? subfield(field, 'a'),
    callNumber: text(field, 'khijm'),
    location: text(field, 'c'),
    price: evergreen ? subfield(field, 'y') : schoolPrice,
    type: evergreen ? subfield(field, 'g') : null,
    issue: text(field, '3'),
    note: evergreen ? null : text(field, 'xz'),
    status: readShelfStatus(evergreen ? text(field, 'z') : null),
    referenceOnly: flags.includes('reference') || flags.includes('noncirculating'),
  };
}

/** An 876 is one item of the 852 that has the same link number. */
function linkedItem(item: DataField, record: MarcRecord): Holding {
  const link = subfield(item, '80');
  const locations = dataFields(record, '852');
  const location = locations.find((field) => subfield(field, '80') === link) ?? locations[0];
  return {
    ...standard(location ?? { ...item, subfields: [] }),
    barcode: subfield(item, 'p'),
    price: subfield(item, 'c'),
    issue: text(item, '3'),
    status: readShelfStatus(text(item, 'j')),
  };
}

function sirsi(field: DataField): Holding {
  const type = subfield(field, 't');
  return {
    barcode: subfield(field, 'i'),
    branch: subfield(field, 'm'),
    callNumber: text(field, 'a'),
    location: text(field, 'l'),
    price: subfield(field, 'p'),
    type,
    issue: text(field, 'v'),
    note: text(field, 'o'),
    status: readShelfStatus(text(field, 'kl')),
    referenceOnly: /^REF/i.test(type ?? '') || subfield(field, 'r') === 'N',
    more: /^RARE/i.test(type ?? '') ? { rare: true } : {},
  };
}

function sierra(field: DataField): Holding {
  const status = subfield(field, 's') ?? '-';
  return {
    barcode: subfield(field, 'i'),
    branch: subfield(field, 'l'),
    callNumber: text(field, 'ab'),
    location: text(field, 'l'),
    price: subfield(field, 'p'),
    issue: text(field, 'c'),
    note: text(field, 'mn'),
    status: SIERRA_STATUSES[status] ?? 'available',
    referenceOnly: status === 'o',
  };
}

/** The items of a record. Local 9XX fields mean other things elsewhere, so each has a test. */
function holdingsOf(record: MarcRecord): Holding[] {
  const having = (codes: string, ...tags: string[]): DataField[] =>
    dataFields(record, ...tags).filter((field) => subfield(field, codes));
  const kohaItems = having('pyo', '952').map(koha);
  if (kohaItems.some(({ barcode }) => barcode)) return kohaItems;
  const layouts = [
    having('i', '999').map(sirsi),
    having('i', '949').map(sirsi),
    having('iy', '945').map(sierra),
    having('p', '876').map((item) => linkedItem(item, record)),
    kohaItems,
    having('bhjp', '852').map(standard),
  ];
  const labelled = layouts.filter((items) => items.some(({ barcode }) => barcode));
  return labelled.length > 0 ? labelled.flat() : (layouts.find((items) => items.length > 0) ?? []);
}

function formatOfRecord(record: MarcRecord): Format | null {
  if (record.leader[7] === 's') return 'journal';
  const bindings = dataFields(record, '020').map((field) => readFormat(text(field, 'aq')));
  const paperback = bindings.length > 0 && bindings.every((binding) => binding === 'paperback');
  return FORMATS_BY_RECORD_TYPE[record.leader.charAt(6)] ?? (paperback ? 'paperback' : null);
}

function priceOf(holding: Holding, amounts: AmountStyle, warnings: string[]): Money | null {
  if (holding.price === null) return null;
  const price = readAmount(holding.price, amounts);
  if (price === null)
    warnings.push(
      say('The price "{price}" is no amount and was left out.', {
        price: shortened(holding.price),
      }),
    );
  return price !== null && price > 0 ? price : null;
}

export function copiesFromMarc(
  record: MarcRecord,
  amounts: AmountStyle,
  warnings: string[],
): CopyEntry[] {
  const seen = new Set<string>();
  const format = formatOfRecord(record);
  return holdingsOf(record).flatMap((holding) => {
    const barcode = cleanLine(holding.barcode ?? '') || null;
    // Some systems list an item in two fields.
    if (barcode !== null && seen.has(barcode)) return [];
    if (barcode !== null) seen.add(barcode);
    const details = stated({
      format: readFormat(holding.type ?? null) ?? format,
      price: priceOf(holding, amounts, warnings),
      callNumber: holding.callNumber,
      shelf: holding.location,
      issue: holding.issue,
      note: holding.note,
      referenceOnly: holding.referenceOnly || null,
    });
    return {
      barcode,
      branch: holding.branch,
      status: holding.status,
      details: { ...details, ...holding.more },
    };
  });
}
