import { say, withoutNote, type Blanks } from '@carrel/domain';
import { IntlMessageFormat } from 'intl-messageformat';
import { describe, expect, test } from 'vitest';
import spanish from '../languages/es.json';
import { createMessageTranslator, kindOf } from './server-messages';
import { createTranslator } from './translator';

const fromServer = createMessageTranslator(spanish, 'es-ES');

describe('a message from the server', () => {
  test.each([
    [
      'a blank',
      'Card 0042 has already been issued. Use a different card.',
      'La tarjeta 0042 ya se ha emitido. Usa otra tarjeta.',
    ],
    ['a select', 'The copy is in transit.', 'El ejemplar está en tránsito.'],
    [
      'a cause',
      'It was not sent. The push service answered 503.',
      'No se envió. El servicio push respondió 503.',
    ],
    ['a cause from outside', 'It was not sent. socket hang up', 'No se envió. socket hang up'],
    ['a label in lower case', 'It has no card number.', 'Falta el campo “Número de tarjeta”.'],
    [
      'labels',
      'This is for: librarian, admin.',
      'Esto es solo para: bibliotecario, administrador.',
    ],
    [
      'others joined to it',
      'The undo stopped part of the way. Copy "1" has been lent. Copy "2" has been edited.',
      'Solo se pudo deshacer una parte. El ejemplar “1” se ha prestado. El ejemplar “2” se ha modificado.',
    ],
    [
      'a last blank that could swallow the next message',
      'There is no tier "X". Choose from: A, B. New members get the first.',
      'No existe la categoría “X”. Elige entre: A, B. A los socios nuevos se les asigna la primera.',
    ],
  ])('is translated with %s', (_, english, translated) => {
    expect(fromServer(english)).toBe(translated);
  });

  test('takes the plural of the language', () => {
    expect(fromServer('Emma · 1 new copy · 3 changed copies', 'summary')).toBe(
      'Emma · 1 ejemplar nuevo · 3 ejemplares modificados',
    );
  });

  test.each(['', 'Something new.', 'constructor', 'It has no cover.', 'Left at home'])(
    'stays as it is when it is not known: %j',
    (message) => expect(fromServer(message)).toBe(message),
  );

  test('of few words is known only in its own kind of field', () => {
    expect(fromServer('Firefox at 10.0.0.7', 'device')).toBe('Firefox en 10.0.0.7');
    expect(fromServer('Lost wallet, card replaced')).toBe('Lost wallet, card replaced');
    expect(fromServer('Undone', 'summary')).toBe('Undone');
    expect(fromServer('Dune: Messiah', 'summary')).toBe('Dune: Messiah');
  });

  test.each(['{name}', '$& $1', '<b>Bo</b>', 'two\nlines', 'Undone', 'J. R. R. Tolkien', '(.*?)'])(
    'keeps somebody’s text as it is: %j',
    (name) => {
      const message = say('{name} is in the catalog already.', { name });
      expect(fromServer(message)).toBe(`${name} ya está en el catálogo.`);
    },
  );

  test.each([
    ['blanks that never end', `The ${'a "b" is no '.repeat(20_000)}`],
    ['many sentences', 'It was not sent. '.repeat(20_000)],
    ['long sentences', `${'" has been'.repeat(2000)} edited. `.repeat(15)],
    ['digits', `row ${'1'.repeat(200_000)}x`],
  ])('does not take long when it is made of %s', (_, message) => {
    const start = performance.now();
    fromServer(message);
    fromServer(message, 'summary');
    expect(performance.now() - start).toBeLessThan(2000);
  });
});

type Element = ReturnType<IntlMessageFormat['getAst']>[number];

const TEXT = 0;
const COUNTS: Record<string, number> = { '=0': 0, one: 1, other: 1234 };
const NESTED: Blanks = { cause: 'No answer came in time.', label: 'Barcode', labels: 'tier' };

function samplesOfElement(element: Element): Blanks[] {
  if (element.type === TEXT || !('value' in element)) return [{}];
  const name = element.value;
  if (!('options' in element)) {
    return [{ [name]: 'style' in element ? 1234 : (NESTED[name] ?? `«${name}»`) }];
  }
  return Object.entries(element.options).flatMap(([choice, { value }]) => {
    const chosen = 'pluralType' in element ? (COUNTS[choice] ?? NaN) : choice;
    return samplesOf(value).map((blanks) => ({ ...blanks, [name]: chosen }));
  });
}

/** Blanks for every combination of the branches of a sentence. */
function samplesOf(elements: Element[]): Blanks[] {
  let samples: Blanks[] = [{}];
  for (const additions of elements.map(samplesOfElement)) {
    samples = samples.flatMap((blanks) => additions.map((more) => ({ ...blanks, ...more })));
  }
  return samples;
}

test('no sentence starts with a cause, whose own last blank would swallow the rest', () => {
  expect(Object.keys(spanish).filter((sentence) => sentence.startsWith('{cause'))).toEqual([]);
});

test('no sentence in the catalog is mistaken for another', () => {
  const { t } = createTranslator(spanish, 'es-ES');
  const nested = Object.entries(NESTED).map(([name, english]) => [name, t(String(english))]);
  for (const sentence of Object.keys(spanish)) {
    for (const blanks of samplesOf(new IntlMessageFormat(withoutNote(sentence), 'en').getAst())) {
      const expected = t(sentence, { ...blanks, ...Object.fromEntries(nested) });
      expect.soft(fromServer(say(sentence, blanks), kindOf(sentence)), sentence).toBe(expected);
    }
  }
});
