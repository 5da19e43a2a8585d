import { say, type Format, type Money } from '@carrel/domain';
import { stated, type CopyEntry, type ShelfStatus } from '../entries';
import { cleanLine, distinct, shortened } from '../text/clean';
import { readAmount, type AmountStyle } from '../values/amount';
import { readFormat, readShelfStatus } from '../values/copy-words';
import { text, type Holding } from './items/holding';
import { marc21Items } from './items/marc21-items';
import { unimarcItems } from './items/unimarc-items';
import { dataFields, type MarcRecord } from './record';

/** What holds for a whole file. */
export interface ItemReading {
  amounts: AmountStyle;
  /** The subfields and words that a warning has named already. */
  told: Set<string>;
}

const FORMATS_BY_RECORD_TYPE: Record<string, Format> = { g: 'dvd', i: 'audiobook', j: 'audiobook' };
/** These say no more than the record does. */
const ANY_BOOK = /^(bk|books?|livr?e?s?|monograph(ie)?|texte imprim[ée])$/i;
/** A file has few types and statuses. Many more are values of another kind, and would flood the report. */
const MOST_TOLD = 200;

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

function unknownStatus({ statusWord = null, unknownCode = null }: Holding): string | null {
  return unknownCode ?? (readShelfStatus(statusWord) === null ? statusWord : null);
}

/** Names each subfield and word that was not understood, the first time that the file has it. */
function notUnderstood(holding: Holding, { told }: ItemReading): string[] {
  const { field, known, type = null } = holding;
  const { tag } = field;
  const isNews = (key: string): boolean =>
    !told.has(key) && told.size < MOST_TOLD && Boolean(told.add(key));
  const warnings: string[] = [];
  const unread = field.subfields.filter(({ code, value }) => !known.includes(code) && value.trim());
  const codes = distinct(unread.map(({ code }) => `$${code}`)).filter((code) => isNews(tag + code));
  if (codes.length > 0) {
    warnings.push(
      say(
        'Carrel has no place for {tag} {codes}, here or in later items. It is kept in the record only.',
        {
          tag,
          codes: codes.join(' '),
        },
      ),
    );
  }
  if (type !== null && isNews(`type ${type}`) && !readFormat(type) && !ANY_BOOK.test(type)) {
    warnings.push(
      say(
        'The item type "{word}" in {tag} is no known format. Here and in later items, the format is taken from the record.',
        {
          word: shortened(type),
          tag,
        },
      ),
    );
  }
  const status = unknownStatus(holding);
  if (status !== null && isNews(`status ${status}`)) {
    warnings.push(
      say(
        'The status or loan type "{word}" in {tag} is not known. Here and in later items it was left out: check whether those copies may be lent.',
        {
          word: shortened(status),
          tag,
        },
      ),
    );
  }
  return warnings;
}

function statusOf({ status, statusWord = null }: Holding): ShelfStatus {
  if (status && status !== 'available') return status;
  return readShelfStatus(statusWord) ?? 'available';
}

/** `marc21` is the record itself, unless that is UNIMARC. */
export function copiesFromMarc(
  record: MarcRecord,
  marc21: MarcRecord,
  reading: ItemReading,
  warnings: string[],
): CopyEntry[] {
  const seen = new Set<string>();
  const format = formatOfRecord(marc21);
  const holdings = record === marc21 ? marc21Items(record) : unimarcItems(record);
  return holdings.flatMap((holding) => {
    const barcode = cleanLine(holding.barcode ?? '') || null;
    // Some systems list an item in two fields.
    if (barcode !== null && seen.has(barcode)) return [];
    if (barcode !== null) seen.add(barcode);
    warnings.push(...notUnderstood(holding, reading));
    const details = stated({
      format: readFormat(holding.type ?? null) ?? format,
      price: priceOf(holding, reading.amounts, warnings),
      callNumber: holding.callNumber,
      shelf: holding.location,
      issue: holding.issue,
      note: holding.note,
      referenceOnly: holding.referenceOnly || null,
    });
    return {
      barcode,
      branch: holding.branch,
      status: statusOf(holding),
      details: { ...details, ...holding.more },
    };
  });
}
