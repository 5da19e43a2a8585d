import { withoutNote, type Blanks } from '@carrel/domain';
import { IntlMessageFormat } from 'intl-messageformat';

type Element = ReturnType<IntlMessageFormat['getAst']>[number];

/** The parser's numbers for the kinds of element, which the library does not export. */
const TEXT = 0;
const SELECT = 5;
const PLURAL = 6;
const COUNT = 7;

const NUMBER = '(-?\\d{1,20}(?:,\\d{3}){0,6}(?:\\.\\d{1,6})?)';
const ANY_TEXT = '(.*?)';

/** A sentence in English, with a single choice made at each plural and select. */
interface Wording {
  pattern: string;
  /** The length of its fixed text. */
  weight: number;
  captures: { name: string; isNumber: boolean }[];
  /** The blanks that its choices stand for. */
  implied: Blanks;
}

export interface Reading extends Omit<Wording, 'pattern'> {
  sentence: string;
  /** What stands before, between and after the blanks that hold text. */
  pieces: RegExp[];
}

const EMPTY: Wording = { pattern: '', weight: 0, captures: [], implied: {} };

function join(left: Wording, right: Wording): Wording {
  return {
    pattern: left.pattern + right.pattern,
    weight: left.weight + right.weight,
    captures: [...left.captures, ...right.captures],
    implied: { ...left.implied, ...right.implied },
  };
}

function capture(name: string, isNumber: boolean): Wording {
  return { ...EMPTY, pattern: isNumber ? NUMBER : ANY_TEXT, captures: [{ name, isNumber }] };
}

/** A number that takes this plural form, for a form that does not show its number. */
function exampleOf(form: string): number {
  if (form.startsWith('=')) return Number(form.slice(1));
  return form === 'one' ? 1 : 2;
}

function wordingsOfElement(element: Element, counted: string): Wording[] {
  if (element.type === TEXT) {
    const pattern = element.value.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&');
    return [{ ...EMPTY, pattern, weight: element.value.length }];
  }
  if (element.type === COUNT) return [capture(counted, true)];
  const name = element.value;
  if (element.type !== SELECT && element.type !== PLURAL)
    return [capture(name, 'style' in element)];
  return Object.entries(element.options).flatMap(([choice, { value: elements }]) => {
    const implied = { [name]: element.type === PLURAL ? exampleOf(choice) : choice };
    return wordingsOf(elements, name).map((wording) => join({ ...EMPTY, implied }, wording));
  });
}

function wordingsOf(elements: Element[], counted = ''): Wording[] {
  let wordings = [EMPTY];
  for (const element of elements) {
    const endings = wordingsOfElement(element, counted);
    wordings = wordings.flatMap((start) => endings.map((ending) => join(start, ending)));
  }
  return wordings;
}

/** Every way in which a sentence can read in English. */
export function readingsOf(sentence: string): Reading[] {
  const elements = new IntlMessageFormat(withoutNote(sentence), 'en').getAst();
  return wordingsOf(elements).map(({ pattern, ...wording }) => {
    const pieces = `^${pattern}$`.split(ANY_TEXT).map((piece) => new RegExp(piece, 'g'));
    return { ...wording, sentence, pieces };
  });
}

/** Piece by piece, as one expression with several blanks can take minutes over a long message. */
function capturedIn(message: string, pieces: RegExp[]): string[] | undefined {
  const texts: string[] = [];
  let position = 0;
  for (const [index, piece] of pieces.entries()) {
    piece.lastIndex = position;
    const found = piece.exec(message);
    if (!found) return undefined;
    if (index > 0) texts.push(message.slice(position, found.index));
    texts.push(...found.slice(1));
    position = found.index + found[0].length;
  }
  return texts;
}

/** The blanks with which this reading gives the message, if any do. */
export function blanksIn(message: string, reading: Reading): Blanks | undefined {
  const texts = capturedIn(message, reading.pieces);
  if (!texts) return undefined;
  const blanks = { ...reading.implied };
  for (const [index, { name, isNumber }] of reading.captures.entries()) {
    const text = texts[index] ?? '';
    blanks[name] = isNumber ? Number(text.replaceAll(',', '')) : text;
  }
  return blanks;
}
