import { FORMATS, say, type Format, type Money } from '@carrel/domain';
import { stated, type CopyEntry } from '../entries';
import type { FileOptions } from '../options';
import { CATALOG_FIELDS } from '../sheets/catalog-fields';
import { cleanLine, distinct, shortened } from '../text/clean';
import { readAmount, type AmountStyle } from '../values/amount';
import { readDate } from '../values/date';
import { Glossary } from '../words/glossary';
import { text, type Holding } from './items/holding';
import { marc21Items } from './items/marc21-items';
import { unimarcItems } from './items/unimarc-items';
import { readFormat, shelfStatusOf } from './items/words';
import { dataFields, type MarcRecord } from './record';

/** What holds for a whole file. */
export interface ItemReading {
  amounts: AmountStyle;
  glossary: Glossary;
  /** The subfields and words that a warning has named already. */
  told: Set<string>;
}

export function itemReading(amounts: AmountStyle, words?: FileOptions['words']): ItemReading {
  return { amounts, glossary: new Glossary(CATALOG_FIELDS, words), told: new Set() };
}

const FORMATS_BY_RECORD_TYPE: Record<string, Format> = { g: 'dvd', i: 'audiobook', j: 'audiobook' };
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

function purchaseDateOf({ purchased }: Holding, warnings: string[]): string | null {
  if (!purchased || purchased.startsWith('0000')) return null;
  const date = readDate(purchased, { order: null, timeZone: 'UTC' });
  if (date === null) {
    warnings.push(
      say('The purchase date "{text}" is unclear and was left out.', {
        text: shortened(purchased),
      }),
    );
  }
  return date;
}

/** An item's type and status as the file spells them, and what they mean: null when not understood. */
type ItemWords = Record<'format' | 'status', { word: string; meaning: string | null } | null>;

function wordsOf({ type, statusWord, unknownCode }: Holding, glossary: Glossary): ItemWords {
  const status = unknownCode ?? statusWord;
  return {
    format: type ? { word: type, meaning: glossary.read('format', type) } : null,
    status: status ? { word: status, meaning: glossary.read('status', status) } : null,
  };
}

/** Names each subfield and word that was not understood, the first time that the file has it. */
function notUnderstood(
  { field, known }: Holding,
  { format, status }: ItemWords,
  told: Set<string>,
): string[] {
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
  if (format?.meaning === null && isNews(`type ${format.word}`)) {
    warnings.push(
      say(
        'The item type "{word}" in {tag} is no known format. Here and in later items, the format is taken from the record.',
        {
          word: shortened(format.word),
          tag,
        },
      ),
    );
  }
  if (status?.meaning === null && isNews(`status ${status.word}`)) {
    warnings.push(
      say(
        'The status or loan type "{word}" in {tag} is not known. Here and in later items it was left out: check whether those copies may be lent.',
        {
          word: shortened(status.word),
          tag,
        },
      ),
    );
  }
  return warnings;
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
    const words = wordsOf(holding, reading.glossary);
    const [flagged, spelled] = [holding.status ?? 'available', words.status?.meaning ?? null];
    warnings.push(...notUnderstood(holding, words, reading.told));
    const details = stated({
      format: FORMATS.find((known) => known === words.format?.meaning) ?? format,
      price: priceOf(holding, reading.amounts, warnings),
      purchaseDate: purchaseDateOf(holding, warnings),
      callNumber: holding.callNumber,
      shelf: holding.location,
      issue: holding.issue,
      note: holding.note,
      referenceOnly: holding.referenceOnly || spelled === 'reference' || null,
    });
    return {
      barcode,
      branch: holding.branch,
      status: flagged === 'available' ? shelfStatusOf(spelled) : flagged,
      details: { ...details, ...holding.more },
    };
  });
}
