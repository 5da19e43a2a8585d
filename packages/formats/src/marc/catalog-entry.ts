import { phrase, say } from '@carrel/domain';
import { Rejection, toEntry, type CatalogEntry, type Entry, type OwnData } from '../entries';
import { unitOf } from '../exported';
import { UNREADABLE } from '../text/clean';
import type { AmountStyle } from '../values/amount';
import { writeMrk } from './mrk';
import { copiesFromMarc, type ItemReading } from './read-copies';
import { callNumberFromMarc, isbnsOf, issnsOf, titleFromMarc } from './read-title';
import {
  controlValue,
  dataFields,
  subfield,
  type DataField,
  type MarcRecord,
  type ReadRecord,
} from './record';
import { asMarc21, isUnimarc } from './unimarc';

/** Starts the 035 that carries a title's id in Carrel's exports. */
export const CARREL_NUMBER = '(Carrel)';

/** Names a record that is not bibliographic. Null for one that is. */
export function foreignKind(record: MarcRecord): string | null {
  if (dataFields(record, '245').length > 0) return null;
  const type = record.leader.charAt(6);
  // In a UNIMARC authority record, 200 is a person's name.
  if (type === 'z' || (/[xy]/.test(type) && isUnimarc(record))) return 'authority';
  if (/[uvxy]/.test(type)) return 'holdings';
  return type === 'w' ? 'classification' : null;
}

function foreignRecordMessage(kind: string): string {
  return say(
    'It is a {kind, select, authority {MARC authority} holdings {MARC holdings} other ' +
      '{MARC classification}} record. Export the bibliographic records, with their items,' +
      ' instead.',
    { kind },
  );
}

export function carrelNumberField(record: MarcRecord): DataField | undefined {
  return dataFields(record, '035').find((field) => subfield(field, 'a')?.startsWith(CARREL_NUMBER));
}

/** Beside its id, a record of Carrel's export names the currency and its decimals: "KWD 3". */
function ownDataOf(ownNumber: DataField): OwnData {
  const [currency, digits] = subfield(ownNumber, '9')?.split(' ') ?? [];
  return currency ? { currency, digits: Number(digits) } : {};
}

function ownAmounts(own: OwnData, amounts: AmountStyle): AmountStyle {
  return { digits: unitOf(own)?.currencyDigits ?? amounts.digits, decimalMark: '.' };
}

/** Koha, Sierra and Evergreen keep their own number in a local field, and let 001 repeat. */
function sourceIdOf(record: MarcRecord): string | null {
  const kohaField = dataFields(record, '999').find(
    (field) => subfield(field, 'd') && !subfield(field, 'a'),
  );
  const numbers = [
    controlValue(record, '001')?.trim(),
    subfield(kohaField, 'c'),
    subfield(dataFields(record, '907')[0], 'a'),
    subfield(dataFields(record, '901')[0], 'c'),
  ].filter(Boolean);
  if (numbers.length === 0) return null;
  return `marc:${controlValue(record, '003')?.trim() ?? ''}:${numbers.join(':')}`.slice(0, 200);
}

function unreadableWarnings(marc: string): string[] {
  if (!marc.includes(UNREADABLE)) return [];
  const tags = marc
    .split('\n')
    .flatMap((line) => (line.includes(UNREADABLE) ? line.slice(1, 4) : []));
  const where = [...new Set(tags)].join(', ');
  return [
    say('Field {tags} has a character that could not be read. It shows as {mark}.', {
      tags: where,
      mark: UNREADABLE,
    }),
  ];
}

export function catalogEntryOf(
  read: ReadRecord,
  position: number,
  reading: ItemReading,
): Entry<CatalogEntry> {
  const { record, warnings } = read;
  return toEntry(position, warnings, () => {
    if (read.error !== null) throw new Rejection(read.error);
    const kind = foreignKind(record);
    if (kind) throw new Rejection(foreignRecordMessage(kind));
    const marc21 = asMarc21(record);
    const isbns = isbnsOf(marc21);
    const details = titleFromMarc(marc21, isbns);
    if (details.title === '')
      throw new Rejection(phrase('It has no title. Add a 245 field, or 200 in UNIMARC.'));

    const ownNumber = carrelNumberField(record);
    const own = ownNumber && ownDataOf(ownNumber);
    const marc = writeMrk({
      ...record,
      fields: record.fields.filter((field) => field !== ownNumber),
    });
    warnings.push(...isbns.warnings, ...issnsOf(marc21).warnings, ...unreadableWarnings(marc));
    return {
      carrelId: subfield(ownNumber, 'a')?.slice(CARREL_NUMBER.length) ?? null,
      sourceId: sourceIdOf(record),
      details,
      invalidIsbn: isbns.invalid[0] ?? null,
      copies: copiesFromMarc(
        record,
        marc21,
        own ? { ...reading, amounts: ownAmounts(own, reading.amounts) } : reading,
        warnings,
      ),
      // In Carrel's own export, a copy with no call number has none on purpose.
      callNumber: ownNumber ? null : callNumberFromMarc(marc21),
      marc,
      ...(own && { own }),
    };
  });
}
