import { expect, test } from 'vitest';
import { languageList } from './language-list';

const names = new Intl.DisplayNames('en', { type: 'language' });

test.for([[[]], [['tw']], [['ak', 'tw']]])(
  'no two languages share a name, and %j can be chosen',
  ([inUse]) => {
    const options = languageList((code) => names.of(code) ?? code, inUse);
    expect(new Set(options.map(({ label }) => label)).size).toBe(options.length);
    expect(options.map(({ value }) => value)).toEqual(expect.arrayContaining(['fr', ...inUse]));
  },
);
