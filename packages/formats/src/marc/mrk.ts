import { say } from '@carrel/domain';
import { LIMITS, TOO_LONG } from '../limits';
import { shortened } from '../text/clean';
import { decodeReferences, loadMarc8Decoder, type Marc8Decoder } from './marc8';
import { escapeSyntax, expandMnemonics } from './mnemonics';
import {
  BOOK_LEADER,
  isDataField,
  malformedField,
  splitField,
  unreadable,
  type Field,
  type MarcRecord,
  type ReadRecord,
} from './record';

const FIELD_LINE = /^=(\w{3})(?:[ \u00a0]{2}|[ \t\u00a0]|$)(.*)$/s;
const LEADER_LINE = /^=(LDR|000)/i;

function blanksShown(text: string): string {
  return escapeSyntax(text).replaceAll(' ', '\\');
}

function fieldLine(field: Field): string {
  if (!isDataField(field)) return `=${field.tag}  ${blanksShown(field.value)}\n`;
  let line = `=${field.tag}  ${field.indicators.replace(/[^\w|#]/g, '\\')}`;
  for (const { code, value } of field.subfields) {
    line += `$${/[\s$]/.test(code) ? 'a' : code}${escapeSyntax(value)}`;
  }
  return `${line}\n`;
}

/** MarcEdit's text form, in which Carrel also keeps a title's original record. */
export function writeMrk(record: MarcRecord): string {
  return `=LDR  ${record.leader.replace(/[^ -~]/g, ' ')}\n${record.fields.map(fieldLine).join('')}`;
}

function parseLines(lines: readonly string[], decode: (text: string) => string): ReadRecord {
  const read: ReadRecord = {
    record: { leader: BOOK_LEADER, fields: [] },
    error: null,
    warnings: [],
  };
  for (const line of lines) {
    const [, tag, content = ''] = FIELD_LINE.exec(line) ?? [];
    if (!tag) {
      read.warnings.push(malformedField(line));
    } else if (LEADER_LINE.test(line)) {
      read.record.leader = content.replaceAll('\\', ' ');
    } else {
      const fixedLength = tag.startsWith('00') || !content.includes('$') ? content.length : 2;
      const fixed = content.slice(0, fixedLength).replaceAll('\\', ' ');
      read.record.fields.push(splitField(tag, fixed + content.slice(fixedLength), '$', decode));
    }
  }
  if (read.record.fields.length === 0 && read.warnings.length > 0) {
    read.error = say('The line "{line}" does not start with "=" and a tag.', {
      line: shortened(lines.find((line) => !FIELD_LINE.test(line)) ?? ''),
    });
  }
  return read;
}

/** Reads what `writeMrk` wrote. */
export function parseStoredRecord(text: string): MarcRecord {
  return parseLines(text.split('\n').filter(Boolean), expandMnemonics).record;
}

/** Mnemonics stand for MARC-8 bytes, and may be mixed with Unicode text. */
function decodeValue(text: string, marc8: Marc8Decoder): string {
  if (!text.includes('{')) return decodeReferences(text);
  return text.replace(/\p{ASCII}+/gu, (ascii) => marc8(expandMnemonics(ascii)));
}

async function* readLines(chunks: AsyncIterable<string>): AsyncGenerator<string[]> {
  let pending = '';
  for await (const chunk of chunks) {
    // A final carriage return may be half of a line end.
    const lines = (pending + chunk).split(/\r*\n|\r(?!$)/);
    pending = (lines.pop() ?? '').slice(0, LIMITS.recordBytes + 1);
    yield lines;
  }
  yield [pending];
}

export async function* readMrk(chunks: AsyncIterable<string>): AsyncGenerator<ReadRecord> {
  const marc8 = await loadMarc8Decoder();
  let lines: string[] = [];
  let length = 0;
  let afterBlank = false;
  function* finish(): Generator<ReadRecord> {
    if (length > LIMITS.recordBytes) yield unreadable(TOO_LONG);
    else if (length > 0) yield parseLines(lines, (text) => decodeValue(text, marc8));
    [lines, length] = [[], 0];
  }

  for await (const batch of readLines(chunks)) {
    for (const line of batch.map((text) => text.replace(/^[\s\ufeff]+(?==)|\r$/g, ''))) {
      const blank = /^[\s\p{Cc}]*$/u.test(line);
      const secondNumber = afterBlank && line.startsWith('=001') && lines.length > 1;
      afterBlank = blank;
      if (blank) continue;
      if (LEADER_LINE.test(line) || secondNumber) yield* finish();
      length += line.length;
      if (length > LIMITS.recordBytes) continue;
      // An editor may have wrapped a long field.
      lines.push(line.startsWith('=') || lines.length < 2 ? line : `${lines.pop()} ${line.trim()}`);
    }
  }
  yield* finish();
}
