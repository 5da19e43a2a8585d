import { phrase, say } from '@carrel/domain';
import type { FileSource } from '../file';
import { LIMITS, TOO_LONG } from '../limits';
import {
  ENTRY_LENGTH,
  FIELD_END,
  LEADER_LENGTH,
  MAX_RECORD_LENGTH,
  RECORD_END,
  SUBFIELD_START,
} from './iso2709';
import { loadMarc8Decoder, type Marc8Decoder } from './marc8';
import { isTag, malformedField, splitField, unreadable, type ReadRecord } from './record';
import { decoderFor } from './record-encoding';
import { unimarcDecoder } from './unimarc-encoding';

/** Line ends, padding and byte-order marks that tools leave between records. */
const FILLER = new Set([0x00, 0x09, 0x0a, 0x0d, 0x1a, 0x20, 0xef, 0xbb, 0xbf]);
const LEADER = /\d{5}[a-z][a-z]...22\d{5}...45..00\d{10}/g;
const FIGURES_LENGTH = ENTRY_LENGTH - 3;

interface Located {
  tag: string;
  start: number;
  length: number;
}

function entryAt(directory: string, at: number, tagLength: number): Located {
  const figures = at + tagLength;
  return {
    tag: directory.slice(at, figures),
    length: Number(directory.slice(figures, figures + 4)),
    start: Number(directory.slice(figures + 4, figures + 9)),
  };
}

function readDirectory(directory: string): Located[] {
  const entries: Located[] = [];
  // A tag of the wrong length shifts all that follows. Its entry still starts where the last ended.
  const tagLengths = directory.length % ENTRY_LENGTH === 0 ? [] : [3, 2, 1, 4, 0];
  for (let at = 0, end = 0; at + FIGURES_LENGTH <= directory.length;) {
    const fitting = tagLengths.find((length) => entryAt(directory, at, length).start === end);
    const entry = entryAt(directory, at, fitting ?? 3);
    at += entry.tag.length + FIGURES_LENGTH;
    if (at <= directory.length) entries.push(entry);
    end = entry.start + entry.length;
  }
  return entries;
}

/** How many fields from the start are as long as the directory says, accents apart. */
function countAgreeing(entries: readonly Located[], contents: readonly string[]): number {
  const disagreeing = entries.findIndex(({ length }, index) => {
    const content = contents[index] ?? '';
    return content.length !== length - 1 && !/[\x80-\xff]/.test(content);
  });
  return disagreeing < 0 ? entries.length : disagreeing;
}

/** Each field's tag and content. Where the directory's figures are wrong, the terminators decide. */
function locateFields(
  bytes: string,
  warnings: Set<string>,
): [tag: string, content: string][] | null {
  const base = bytes.indexOf(FIELD_END, LEADER_LENGTH) + 1;
  const entries = readDirectory(bytes.slice(LEADER_LENGTH, base - 1));
  const malformed = entries.filter(({ tag }) => !isTag(tag));
  if (base === 0 || malformed.length > entries.length / 2) return null;
  for (const { tag } of malformed) warnings.add(malformedField(tag));

  const offsetsUsable =
    bytes.length <= MAX_RECORD_LENGTH && entries.every(({ start }) => start >= 0);
  const stored = offsetsUsable ? entries.toSorted((a, b) => a.start - b.start) : entries;
  const contents = bytes.slice(base).split(FIELD_END);
  const ended = contents.at(-1)?.trim() === '';
  if (ended) contents.pop();
  const cutShort = !ended && contents.at(-1)?.length !== (stored.at(-1)?.length ?? 0) - 1;
  if (contents.length < entries.length || cutShort) return null;

  const sound = contents.length > entries.length ? countAgreeing(stored, contents) : entries.length;
  if (contents.length > entries.length) {
    const tag = stored[sound - 1]?.tag;
    warnings.add(
      tag === undefined
        ? phrase(
            'Its directory does not match its fields. What follows the leader was left out: check it.',
          )
        : say(
            'Its directory does not match its fields. What follows {tag} was left out: check it.',
            { tag },
          ),
    );
  }
  const contentOf = new Map<Located, string | undefined>();
  for (const [index, entry] of stored.slice(0, sound).entries())
    contentOf.set(entry, contents[index]);
  const fields: [string, string][] = [];
  for (const entry of entries) {
    const content = contentOf.get(entry);
    if (content !== undefined && !malformed.includes(entry)) fields.push([entry.tag, content]);
  }
  return fields;
}

function readRecord(record: Buffer, marc8: Marc8Decoder): ReadRecord {
  const bytes = record.toString('latin1');
  const warnings = new Set<string>();
  const located = locateFields(bytes, warnings);
  if (!located) {
    const cause = phrase(
      'It is cut short, or its directory does not match its fields. Export it again.',
    );
    return { ...unreadable(cause), bytes: record };
  }
  const contentOf = (wanted: string): string | undefined =>
    located.find(([tag]) => tag === wanted)?.[1];
  const isUnimarc = contentOf('245') === undefined && contentOf('200') !== undefined;
  const legacy = isUnimarc ? () => unimarcDecoder(record, contentOf('100') ?? '', warnings) : null;
  const decode = decoderFor(record, marc8, warnings, legacy);
  const fields = located.map(([tag, content]) => splitField(tag, content, SUBFIELD_START, decode));
  const leader = bytes.slice(0, LEADER_LENGTH);
  return { record: { leader, fields }, error: null, warnings: [...warnings], bytes: record };
}

/** What stands between two record terminators: one record, or several that lost theirs. */
function readRecords(stretch: Buffer, marc8: Marc8Decoder): ReadRecord[] {
  const start = stretch.findIndex((byte) => !FILLER.has(byte));
  if (start < 0) return [];
  const bytes = stretch.subarray(start);
  const isOneRecord = Number(bytes.toString('latin1', 0, 5)) === bytes.length + 1;
  const leaders = isOneRecord ? [] : bytes.toString('latin1').matchAll(LEADER);
  const starts = [...new Set([0, ...Array.from(leaders, ({ index }) => index)])];
  return starts.map((at, index) => readRecord(bytes.subarray(at, starts[index + 1]), marc8));
}

/** Records are found by their terminators, because the lengths in leaders are often wrong. */
export async function* readIso2709(source: FileSource): AsyncGenerator<ReadRecord> {
  const marc8 = await loadMarc8Decoder();
  let pending: Buffer = Buffer.alloc(0);
  let skipping = false;
  for await (const chunk of source.chunks()) {
    pending = Buffer.concat([pending, chunk]);
    for (let end = pending.indexOf(RECORD_END); end >= 0; end = pending.indexOf(RECORD_END)) {
      if (!skipping) yield* readRecords(pending.subarray(0, end), marc8);
      skipping = false;
      pending = pending.subarray(end + 1);
    }
    if (pending.length > LIMITS.recordBytes && !skipping) {
      yield unreadable(TOO_LONG);
      skipping = true;
    }
    if (skipping) pending = Buffer.alloc(0);
  }
  yield* readRecords(pending, marc8);
}
