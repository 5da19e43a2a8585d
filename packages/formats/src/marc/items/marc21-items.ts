import { stated, type ShelfStatus } from '../../entries';
import { readCondition, readFormat, readShelfStatus } from './words';
import { dataFields, subfield, subfieldValues, type DataField, type MarcRecord } from '../record';
import { follett, isFollett } from './follett';
import { flaggedStatus, isSet, text, type Holding } from './holding';

const KOHA_TYPES: Record<string, string> = { VM: 'dvd', MU: 'audiobook', CR: 'journal' };
const SIERRA_STATUSES: Record<string, ShelfStatus> = {
  '-': 'available',
  '!': 'available',
  o: 'available',
  t: 'available',
  m: 'lost',
  $: 'lost',
  n: 'lost',
  w: 'withdrawn',
};

function koha(field: DataField): Holding {
  const type = subfield(field, 'y');
  // Carrel's own exports use $i and $k, which Koha leaves free.
  const condition = readCondition(subfield(field, 'i'));
  return {
    field,
    known: `012456789abcdghkopuvxyz${condition ? 'i' : ''}`,
    barcode: subfield(field, 'p'),
    branch: subfield(field, 'a') ?? subfield(field, 'b'),
    callNumber: text(field, 'o'),
    location: text(field, 'c'),
    price: subfield(field, 'v') ?? subfield(field, 'g'),
    type: KOHA_TYPES[type ?? ''] ?? type,
    issue: text(field, 'h'),
    note: text(field, 'xz'),
    status: flaggedStatus(field, { withdrawn: '0', lost: '1', damaged: '4' }),
    referenceOnly: isSet(field, '7'),
    purchased: subfield(field, 'd'),
    more: stated({
      collection: text(field, '8'),
      link: subfield(field, 'u'),
      rare: isSet(field, '5') || null,
      rack: text(field, 'k'),
      condition,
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
    field,
    known: `0238abchijkmpxz${evergreen ? 'gy' : ''}${schoolPrice ? '9' : ''}`,
    barcode: subfield(field, 'p'),
    branch: subfield(field, 'b') ?? subfield(field, 'a'),
    callNumber: text(field, 'khijm'),
    location: text(field, 'c'),
    price: evergreen ? subfield(field, 'y') : schoolPrice,
    type: evergreen ? subfield(field, 'g') : null,
    issue: text(field, '3'),
    note: evergreen ? null : text(field, 'xz'),
    statusWord: evergreen ? text(field, 'z') : null,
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
    field: item,
    known: '038acjp',
    barcode: subfield(item, 'p'),
    price: subfield(item, 'c'),
    issue: text(item, '3'),
    // Alma writes 1 for "in place".
    statusWord: subfield(item, 'j') === '1' ? null : text(item, 'j'),
  };
}

function sirsi(field: DataField): Holding {
  const type = subfield(field, 't');
  const isReference = /^REF/i.test(type ?? '');
  const isRare = /^RARE/i.test(type ?? '');
  const [home, current] = [text(field, 'l'), text(field, 'k')];
  return {
    field,
    known: 'aiklmoprtvw',
    barcode: subfield(field, 'i'),
    branch: subfield(field, 'm'),
    callNumber: text(field, 'a'),
    location: home,
    price: subfield(field, 'p'),
    type: (isReference || isRare) && !readFormat(type) ? null : type,
    issue: text(field, 'v'),
    note: text(field, 'o'),
    // A status is a location here, and most locations are only shelves.
    status: readShelfStatus(text(field, 'l')),
    statusWord: current === home ? null : current,
    referenceOnly: isReference || subfield(field, 'r') === 'N',
    more: isRare ? { rare: true } : {},
  };
}

function sierra(field: DataField): Holding {
  const code = subfield(field, 's') ?? '-';
  const status = SIERRA_STATUSES[code];
  return {
    field,
    known: 'abcilmnpsy',
    barcode: subfield(field, 'i'),
    branch: subfield(field, 'l'),
    callNumber: text(field, 'ab'),
    location: text(field, 'l'),
    price: subfield(field, 'p'),
    issue: text(field, 'c'),
    note: text(field, 'mn'),
    status,
    unknownCode: status ? null : code,
    referenceOnly: code === 'o',
  };
}

/** The items of a record. Local 9XX fields mean other things elsewhere, so each has a test. */
export function marc21Items(record: MarcRecord): Holding[] {
  const having = (codes: string, ...tags: string[]): DataField[] =>
    dataFields(record, ...tags).filter((field) => subfield(field, codes));
  const kohaItems = having('pyo', '952').map(koha);
  if (kohaItems.some(({ barcode }) => barcode)) return kohaItems;
  const locations = having('bhjp', '852');
  const layouts = [
    having('i', '999').map(sirsi),
    having('i', '949').map(sirsi),
    having('iy', '945').map(sierra),
    having('p', '876').map((item) => linkedItem(item, record)),
    kohaItems,
    locations.map(locations.some(isFollett) ? follett : standard),
  ];
  const labelled = layouts.filter((items) => items.some(({ barcode }) => barcode));
  return labelled.length > 0 ? labelled.flat() : (layouts.find((items) => items.length > 0) ?? []);
}
