import { refusal } from '@carrel/domain';
import { bestLanguage, ENGLISH, loadLanguage, localeFor, type Language } from '@carrel/ui/i18n';
import { expect, test } from 'vitest';
import { CATALOGS, LANGUAGES } from './languages';
import { wordingFor } from './wording';

test('a reader gets the first of their languages that there is a file for', () => {
  expect(bestLanguage(LANGUAGES, ['xx-YY', 'es-MX', 'en'])).toBe('es');
  expect(bestLanguage(LANGUAGES, ['xx'])).toBe('en');
});

test('dates and money follow the reader’s language and the library’s country', () => {
  expect([localeFor('en', 'en-GB'), localeFor('es', 'en'), localeFor('en', 'de-CH')]).toEqual([
    'en-GB',
    'es-US',
    'en-CH',
  ]);
  const { date, money, time } = wordingFor(ENGLISH, {
    locale: 'en-GB',
    currency: 'JPY',
    currencyDigits: 0,
    timeZone: 'Asia/Tokyo',
  });
  expect([date('2026-03-01'), money(1250), time('2026-03-01T20:00:00Z')]).toEqual([
    '1 Mar 2026',
    'JP¥1,250',
    '2 Mar 2026, 05:00',
  ]);
});

test('a refusal is told in the reader’s language, or in the server’s words if it is new', async () => {
  const wording = wordingFor(await loadLanguage(CATALOGS, 'es'), {
    locale: 'es-US',
    currency: 'USD',
    currencyDigits: 2,
  });
  expect(wording.refusal(refusal('DEBT_TOO_HIGH', '', { debt: 1001, limit: 1000 }))).toContain(
    'Debes $10.01 y el límite es $10.00',
  );
  expect(wording.refusal(refusal('SOMETHING_NEW', 'Ask at the desk.'))).toBe('Ask at the desk.');
});

test('a refusal with no wording for patrons is translated as a message from the server', () => {
  const language: Language = {
    code: 'xx',
    wordsFor: (locale) => ({
      ...ENGLISH.wordsFor(locale),
      fromServer: (message) => `[${message}]`,
    }),
  };
  const wording = wordingFor(language, { locale: 'en', currency: 'USD', currencyDigits: 2 });
  expect(wording.refusal(refusal('SOMETHING_NEW', 'Ask at the desk.'))).toBe('[Ask at the desk.]');
  expect(wording.refusal(refusal('INTERNAL_ERROR', 'A fault.'))).toContain('Something went wrong');
});

test('plurals agree, a missing sentence is given in English, and a title is not a template', async () => {
  const { t } = wordingFor(await loadLanguage(CATALOGS, 'es'), {
    locale: 'es-US',
    currency: 'USD',
    currencyDigits: 2,
  });
  const titles = '{count, plural, one {# title} other {# titles}}';
  expect([1, 1200].map((count) => t(titles, { count }))).toEqual(['1 título', '1,200 títulos']);
  expect(t('Not in any catalog // a note')).toBe('Not in any catalog');
  expect(t('Your hold on “{title}” is cancelled.', { title: '$& {title}' })).toContain(
    '«$& {title}»',
  );
});
