import { createElement } from 'react';
import { renderToStaticMarkup } from 'react-dom/server';
import { expect, test } from 'vitest';
import { createTranslator } from './translator';

const COPIES = '{count, plural, one {# copy} other {# copies}}';

test('a sentence is given in its translation, or else in English without its note', () => {
  const catalog = { 'Return // a button': 'Devolver', 'Open // of a day': '' };
  const { t } = createTranslator(catalog, 'es');
  expect(['Return // a button', 'Open // of a day', 'constructor'].map((key) => t(key))).toEqual([
    'Devolver',
    'Open',
    'constructor',
  ]);
});

test('a translation has the plural forms of its own language', () => {
  const polish = '{count, plural, one {# książka} few {# książki} other {# książek}}';
  const { t } = createTranslator({ [COPIES]: polish }, 'pl');
  expect([1, 3, 5].map((count) => t(COPIES, { count }))).toEqual([
    '1 książka',
    '3 książki',
    '5 książek',
  ]);
});

test('English keeps its plurals in a library whose locale has others, and takes its numbers', () => {
  expect(createTranslator({}, 'ja').t(COPIES, { count: 1 })).toBe('1 copy');
  expect(createTranslator({}, 'fr').t(COPIES, { count: 0 })).toBe('0 copies');
  expect(createTranslator({}, 'de').t(COPIES, { count: 1200 })).toBe('1.200 copies');
});

test('what is put into a blank stays text', () => {
  const title = String.raw`<b>{title}</b> $& '{' \x41 // #`;
  const { t, rich } = createTranslator({}, 'en');
  expect(t('Lent “{title}”', { title })).toBe(`Lent “${title}”`);

  const bold = (text) => createElement('strong', null, text);
  expect(renderToStaticMarkup(rich('Lent <bold>{title}</bold>.', { title: '<i>', bold }))).toBe(
    'Lent <strong>&lt;i&gt;</strong>.',
  );
});
