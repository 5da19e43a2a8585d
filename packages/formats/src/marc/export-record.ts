import { moneyToDecimal, type MoneyUnit } from '@carrel/domain';
import type { ExportedCopy, ExportedTitle } from '../exported';
import { readFormat } from './items/words';
import { CARREL_NUMBER } from './catalog-entry';
import { parseStoredRecord, writeMrk } from './mrk';
import {
  BOOK_LEADER,
  dataField,
  dataFields,
  subfield,
  type DataField,
  type MarcRecord,
} from './record';
import { asMarc21 } from './unimarc';
import { applyDetails, BLANK_FIXED_FIELD, insert } from './write-title';

/** A copy in Koha's layout, with whatever else its imported 952 held. */
function itemField(
  copy: ExportedCopy,
  imported: DataField | undefined,
  unit: MoneyUnit,
): DataField {
  const old = (code: string): string | null => subfield(imported, code);
  // Koha's flags are numbers that also give a reason.
  const flag = (code: string, isSet: boolean): [string, string] => {
    const reason = old(code) === '0' ? null : old(code);
    return [code, isSet ? (reason ?? '1') : '0'];
  };
  const typeStands = old('y') !== null && (readFormat(old('y')) ?? 'hardcover') === copy.format;
  const notesStand = copy.note === ([old('x'), old('z')].filter(Boolean).join(' ') || null);
  const values: [string, string | null][] = [
    flag('0', copy.status === 'withdrawn'),
    flag('1', copy.status === 'lost'),
    flag('4', copy.status === 'under_repair'),
    flag('5', copy.rare),
    flag('7', copy.referenceOnly),
    ['8', copy.collection],
    ['a', copy.branch],
    ['b', copy.branch],
    ['c', copy.shelf],
    ['d', copy.purchaseDate],
    ['h', copy.issue],
    ['i', old('i') ?? copy.condition],
    ['k', copy.rack],
    ['o', copy.callNumber],
    ['p', copy.barcode],
    ['u', copy.link],
    ['v', copy.price === null ? null : moneyToDecimal(copy.price, unit)],
    ['x', notesStand ? old('x') : copy.note],
    ['y', typeStands ? old('y') : copy.format],
    ['z', notesStand ? old('z') : null],
  ];
  const field = dataField('952', '  ', values);
  const others = imported?.subfields.filter(({ code }) => !values.some(([own]) => own === code));
  return { ...field, subfields: [...field.subfields, ...(others ?? [])] };
}

function newRecord(id: string): MarcRecord {
  const fields = [
    { tag: '001', value: id },
    { tag: '003', value: 'Carrel' },
    { tag: '008', value: BLANK_FIXED_FIELD },
  ];
  return { leader: BOOK_LEADER, fields };
}

/** The original record with later edits applied. */
export function editedRecord(title: Omit<ExportedTitle, 'copies'>): MarcRecord {
  const record =
    title.marc === null ? newRecord(title.id) : asMarc21(parseStoredRecord(title.marc));
  applyDetails(record, title.details);
  return record;
}

/** The edited record, with the title's id and a 952 for each copy as it is today. */
export function marcOfTitle(title: ExportedTitle, unit: MoneyUnit): MarcRecord {
  const record = editedRecord(title);
  const number: [string, string][] = [
    ['a', CARREL_NUMBER + title.id],
    ['9', `${unit.currency} ${unit.currencyDigits}`],
  ];
  insert(record, dataField('035', '  ', number));

  const items = dataFields(record, '952').filter((field) => subfield(field, 'p'));
  const imported = new Map(items.map((field) => [subfield(field, 'p'), field]));
  const replaced = new Set<unknown>(items);
  record.fields = record.fields.filter((field) => !replaced.has(field));
  for (const copy of title.copies) {
    insert(record, itemField(copy, imported.get(copy.barcode), unit));
  }
  return record;
}

/** A title's record as it was imported, with the title's id, in MarcEdit's text form. */
export function originalRecord(titleId: string, marc: string): string {
  const { leader, fields } = parseStoredRecord(marc);
  const number = dataField('035', '  ', [['a', CARREL_NUMBER + titleId]]);
  return `${writeMrk({ leader, fields: [number, ...fields] })}\n`;
}
