import { withoutNote, type Blanks } from '@carrel/domain';
import { IntlMessageFormat } from 'intl-messageformat';
import { createTranslator, type Catalog } from './translator';

// The server speaks English, and its messages are stored as they were said: in import reports,
// offline conflicts and the outbox. So each is known again here by the sentence that made it.

type Element = ReturnType<IntlMessageFormat['getAst']>[number];

/** The parser's numbers for the kinds of element, which the library does not export. */
const TEXT = 0;
const SELECT = 5;
const PLURAL = 6;
const COUNT = 7;

/** A blank with such a name holds a message of its own. Any other holds somebody's text. */
const NESTED = /^cause\d*$/;
const NUMBER = '-?\\d[\\d,.]*';

/** One way that a sentence can read in English: a single choice at each plural and select. */
interface Reading {
  pattern: string;
  /** The length of its fixed text. Of two readings that fit, the one that says more wins. */
  weight: number;
  captures: { name: string; isNumber: boolean }[];
  implied: Blanks;
}

const EMPTY: Reading = { pattern: '', weight: 0, captures: [], implied: {} };

function join(left: Reading, right: Reading): Reading {
  return {
    pattern: left.pattern + right.pattern,
    weight: left.weight + right.weight,
    captures: [...left.captures, ...right.captures],
    implied: { ...left.implied, ...right.implied },
  };
}

function capture(name: string, isNumber: boolean): Reading {
  return { ...EMPTY, pattern: isNumber ? `(${NUMBER})` : '(.*?)', captures: [{ name, isNumber }] };
}

/** A number that takes this plural form, for a form that does not show its number. */
function exampleOf(form: string): number {
  if (form.startsWith('=')) return Number(form.slice(1));
  return form === 'one' ? 1 : 2;
}

function readingsOfElement(element: Element, counted: string): Reading[] {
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
    return readingsOf(elements, name).map((reading) => join({ ...EMPTY, implied }, reading));
  });
}

function readingsOf(elements: Element[], counted = ''): Reading[] {
  let readings = [EMPTY];
  for (const element of elements) {
    const endings = readingsOfElement(element, counted);
    readings = readings.flatMap((start) => endings.map((ending) => join(start, ending)));
  }
  return readings;
}

interface Candidate extends Reading {
  sentence: string;
  matcher: RegExp;
}

function candidatesIn(catalog: Catalog): Candidate[] {
  const candidates = Object.keys(catalog).flatMap((sentence) => {
    const elements = new IntlMessageFormat(withoutNote(sentence), 'en').getAst();
    return readingsOf(elements).map((reading) => {
      return { ...reading, sentence, matcher: new RegExp(`^${reading.pattern}$`, 's') };
    });
  });
  return candidates.sort((a, b) => b.weight - a.weight);
}

/** Puts the server's messages into the catalog's language. One that is not known stays as it is. */
export function createMessageTranslator(
  catalog: Catalog,
  locale: string,
): (message: string) => string {
  const { t } = createTranslator(catalog, locale);
  let candidates: Candidate[] | undefined;

  function blanksOf({ matcher, captures, implied }: Candidate, message: string): Blanks {
    const [, ...texts] = matcher.exec(message) ?? [];
    const blanks = { ...implied };
    for (const [index, { name, isNumber }] of captures.entries()) {
      const text = texts[index] ?? '';
      if (isNumber) blanks[name] = Number(text.replaceAll(',', ''));
      else blanks[name] = NESTED.test(name) && text !== message ? translate(text) : text;
    }
    return blanks;
  }

  function translate(message: string): string {
    candidates ??= candidatesIn(catalog);
    const found = candidates.find(({ matcher }) => matcher.test(message));
    return found ? t(found.sentence, blanksOf(found, message)) : message;
  }

  return translate;
}
