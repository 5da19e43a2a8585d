import { phrase, say } from '@carrel/domain';
import { SaxesParser, type SaxesTagPlain } from 'saxes';
import { LIMITS, TOO_LONG } from '../limits';
import {
  BOOK_LEADER,
  dataFields,
  isTag,
  malformedField,
  unreadable,
  type DataField,
  type ReadRecord,
} from './record';

const RECORD_TAG = /<!--|<(\/?)(?:[\w.-]{1,40}:)?record(?=[\s>])[^<>]{0,2000}>/g;
const HAS_FIELDS = /<(?:[\w.-]{1,40}:)?(?:leader|controlfield|datafield)\b/;
/** Up to the next field or the record's end, as its own end tag may be what is missing. */
const FIELD_ELEMENT =
  /<(?:[\w.-]{1,40}:)?(?:control|data)field\b[^]*?(?=<(?:[\w.-]{1,40}:)?(?:(?:control|data)field|leader)\b|<\/(?:[\w.-]{1,40}:)?record\b|$)/g;
/** Longer than any tag that `RECORD_TAG` matches. */
const LONGEST_TAG = 2100;
// Library systems write these often, and they carry no text.
const FORBIDDEN_CONTROLS = /(?![\t\n\r\x7f-\x9f])\p{Cc}|&#(?:x0*1?[\da-f]|0*[12]?\d|0*3[01]);/giu;

function localName(tag: SaxesTagPlain): string {
  return tag.name.slice(tag.name.indexOf(':') + 1);
}

function describe(error: Error): string {
  if (!error.message.includes('entity'))
    return say('Its XML is broken: {fault}', { fault: error.message });
  return phrase(
    'It has an XML entity or a bare "&". Entities are not expanded: write the text itself, and "&" as "&amp;".',
  );
}

/** Parses one `<record>` element alone, so that broken XML costs no other record. */
function parseRecord(xml: string): ReadRecord {
  const read: ReadRecord = {
    record: { leader: BOOK_LEADER, fields: [] },
    error: null,
    warnings: [],
  };
  const parser = new SaxesParser({ position: false, xmlns: false });
  let field: DataField | undefined;
  let text = '';
  parser.on('error', (error) => (read.error ??= describe(error)));
  parser.on('text', (part) => (text += part));
  parser.on('cdata', (part) => (text += part));
  parser.on('opentag', (tag) => {
    text = '';
    if (localName(tag) !== 'datafield') return;
    const { tag: name = '', ind1, ind2 } = tag.attributes;
    field = { tag: name, indicators: (ind1?.[0] ?? ' ') + (ind2?.[0] ?? ' '), subfields: [] };
    read.record.fields.push(field);
  });
  parser.on('closetag', (tag) => {
    const name = localName(tag);
    const { tag: fieldTag = '', code } = tag.attributes;
    if (name === 'leader') read.record.leader = text.replace(/^\s*\n\s*|\n\s*$/g, '');
    if (name === 'controlfield') read.record.fields.push({ tag: fieldTag, value: text });
    if (name === 'subfield') field?.subfields.push({ code: code?.[0] ?? 'a', value: text });
  });
  parser.write(xml.replace(FORBIDDEN_CONTROLS, (found) => (found.length > 1 ? ' ' : ''))).close();
  const { fields } = read.record;
  read.warnings = fields.flatMap(({ tag }) => (isTag(tag) ? [] : malformedField(tag)));
  read.record.fields = fields.filter(({ tag }) => isTag(tag));
  return read;
}

/** Broken XML inside a field costs that field, unless the record then has no title. */
function readRecord(xml: string): ReadRecord {
  const whole = parseRecord(xml);
  if (whole.error === null) return whole;
  const warnings: string[] = [];
  const sound = xml.replace(FIELD_ELEMENT, (field) => {
    if (parseRecord(field).error === null) return field;
    warnings.push(malformedField(/\btag=["']?(\w*)/.exec(field)?.[1] ?? ''));
    return '';
  });
  const rest = parseRecord(sound);
  if (rest.error !== null || dataFields(rest.record, '245', '200').length === 0) return whole;
  return { ...rest, warnings: [...rest.warnings, ...warnings] };
}

/** Finds MARC records at any depth, so SRU and OAI-PMH responses read like a collection. */
export async function* readMarcXml(
  chunks: AsyncIterable<string> | Iterable<string>,
): AsyncGenerator<ReadRecord> {
  const tags = new RegExp(RECORD_TAG);
  let buffer = '';
  let start = -1;
  let scanned = 0;
  function* finish(end: number): Generator<ReadRecord> {
    const xml = start < 0 ? '' : buffer.slice(start, end);
    if (HAS_FIELDS.test(xml)) yield readRecord(xml);
  }

  for await (const chunk of chunks) {
    buffer += chunk;
    tags.lastIndex = scanned;
    let openComment = -1;
    for (let tag = tags.exec(buffer); tag; tag = tags.exec(buffer)) {
      if (tag[0] === '<!--') {
        const end = buffer.indexOf('-->', tag.index);
        if (end < 0) openComment = tag.index;
        tags.lastIndex = end < 0 ? buffer.length : end;
      } else {
        const closes = tag[1] === '/';
        yield* finish(closes ? tags.lastIndex : tag.index);
        start = closes ? -1 : tag.index;
      }
      scanned = tags.lastIndex;
    }
    scanned = openComment < 0 ? Math.max(scanned, buffer.length - LONGEST_TAG) : openComment;
    const keptFrom = start < 0 ? scanned : start;
    buffer = buffer.slice(keptFrom);
    scanned -= keptFrom;
    start = start < 0 ? -1 : 0;
    if (buffer.length > LIMITS.recordBytes) {
      yield unreadable(TOO_LONG);
      [buffer, start, scanned] = [buffer.slice(-LONGEST_TAG), -1, 0];
    }
  }
  if (start < 0 && buffer.startsWith('<!--'))
    yield unreadable(phrase('An XML comment is never closed.'));
  yield* finish(buffer.length);
}
