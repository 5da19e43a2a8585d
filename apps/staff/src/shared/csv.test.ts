import { expect, test } from 'vitest';
import { toCsv } from './csv';

test('no cell of a saved list can start a formula, in a spreadsheet of any delimiter', () => {
  const names = ['a;=1+1', 'a\t=1+1', ' =1+1', '＝1', 'say "hi", then\ngo'];
  const rows = names.map((Name) => ({ Name, Owes: '-2.50', Days: -1, Note: undefined }));
  expect(toCsv(rows).split(',-2.50,-1,\r\n')).toEqual([
    '\ufeffName,Owes,Days,Note\r\n"a;=1+1"',
    '"a\t=1+1"',
    "' =1+1",
    "'＝1",
    '"say ""hi"", then\ngo"',
    '',
  ]);
});
