import { expect, test } from 'vitest';
import { catalogProblems, updatedCatalog } from './catalogs';
import { extract } from './extract';
import { untranslatedOnScreen } from './untranslated';

const source = (text) => ({ path: 'page.tsx', text });

test('sentences are extracted from each call that takes one', () => {
  const { sentences, problems } = extract(
    source(`
      t(isOn ? 'On' : 'Off');
      wording.rich('Open <link>it</link>', { link });
      phrase('{count} left');
      refuse('NO', 'Not ' + 'now.');
      refuse('TAKEN', say('{name} has it.', { name }));
    `),
  );
  expect(problems).toEqual([]);
  expect(sentences).toEqual([
    'On',
    'Off',
    'Open <link>it</link>',
    '{count} left',
    'Not now.',
    '{name} has it.',
  ]);
});

test.for([
  ['t(`Lent to ${name}`)', 'Write the sentence whole'],
  ["refuse('NO', 'Not for ' + name)", 'Write the sentence whole'],
  ["t('Lent to {name}', { title })", 'Nothing fills {name}'],
  ["t('{count, plural, one {# copy}}', { count })", 'not ICU MessageFormat'],
])('%s cannot be translated', ([code, problem]) => {
  expect(extract(source(code)).problems).toEqual([expect.stringContaining(problem)]);
});

test.for([
  '<p>Nobody is waiting</p>',
  "<p>{isOn ? t('On') : 'off'}</p>",
  '<Field label="days" />',
  "toast('Saved.')",
  'const text = `${count} days late`',
  'const facts = { Format: format }',
  "t('Lent to {name}', { name: name ?? 'Someone else' })",
])('%s is found untranslated', (code) => {
  expect(untranslatedOnScreen(source(code))).toHaveLength(1);
});

test.for([
  '<p className="row muted">{t(\'Saved.\')} · ISBN</p>',
  "if (key === 'Enter') go('/desk')",
  "throw new Error('It was used too early.')",
  "// not translated: a font\nconst font = 'Times New Roman'",
])('%s is left alone', (code) => {
  expect(untranslatedOnScreen(source(code))).toEqual([]);
});

test('a translation that is missing, broken, has other blanks or is unused is named', () => {
  const sentences = ['Fine', 'New', 'Hello {name}', 'Due {date}'];
  const catalog = { Fine: 'Multa', 'Hello {name}': 'Hola {nombre}', 'Due {date}': '{', Old: 'x' };
  expect(catalogProblems(sentences, catalog)).toEqual([
    'No translation: New',
    'The blanks differ from the English: Hello {name}',
    'Not ICU MessageFormat: Due {date}',
    'No longer used: Old',
  ]);
  expect(updatedCatalog(['New', 'Fine'], catalog)).toEqual({ New: '', Fine: 'Multa' });
});
