import { describe, expect, test } from 'vitest';
import { readAll } from '../testing';

const csv = (...rows) => rows.join('\n');
const copiesOf = ({ values }) => values.flatMap(({ copies }) => copies);

describe('a list that is kept by hand', () => {
  test('has ditto marks, ranges of numbers, cutters and headings', async () => {
    const read = await readAll(
      'catalog',
      csv(
        'Title,Author,Acc No,Qty,Class No,Cutter',
        'Moss,Ida Quill,008-010,3,580,QUI',
        'Fern,-do-,011-012,,580,QUI',
        'POETRY,,,,,',
      ),
    );
    expect(read.values[1].details.authors).toEqual(['Ida Quill']);
    expect(copiesOf(read).map(({ barcode }) => barcode)).toEqual([
      '008',
      '009',
      '010',
      '011-012',
      null,
    ]);
    expect(copiesOf(read)[0].details.callNumber).toBe('580 QUI');
    expect(read.warnings.join()).toMatch(/ditto.*read as one barcode.*heading/);
  });

  test('has prices in pence, in thousands and in other currencies', async () => {
    const prices = ['50p', '250 fils', '1.5k', 'DM 24.80', '2 10s', '"12,-"', 'Rs. 50/-', '€3.50'];
    const read = await readAll(
      'catalog',
      csv('Title,Price', ...prices.map((price) => `Moss,${price}`)),
    );
    expect(copiesOf(read).map(({ details }) => details.price ?? null)).toEqual([
      null,
      null,
      null,
      null,
      null,
      1200,
      5000,
      350,
    ]);
    expect(read.warnings).toHaveLength(6);
    expect(read.warnings[5]).toContain('"€3.50", and this library counts in USD');
  });

  test('has dinars with either mark, which are never taken for thousands', async () => {
    const dinars = { currency: 'KWD', currencyDigits: 3 };
    const { values, errors } = await readAll(
      'balances',
      csv('card,amount', '1,"0,750"', '1,1.250', '1,"1,500"'),
      dinars,
    );
    expect(values.map(({ amount }) => amount)).toEqual([750, 1500]);
    expect(errors.get(3)).toContain('"1.250"');
  });

  test('says under "Remarks" that a book is lost, and under "Date in" that one is back', async () => {
    const { warnings } = await readAll(
      'catalog',
      csv('Title,Remarks', 'Moss,Lost 2021', 'Fern,Lost its cover'),
    );
    expect(warnings).toEqual([expect.stringContaining('"Lost 2021"')]);
    const { values } = await readAll(
      'loans',
      csv('Card,Barcode,Date Due,Date In', '1,B,2026-02-20,2026-02-14'),
    );
    expect(values[0].returned).toBe(true);
  });

  test('of members has a status under "Estado", and those who lapsed are blocked', async () => {
    const states = ['Alta', 'Baja', 'Suspendido', 'Caducado'];
    const { values } = await readAll(
      'members',
      csv('Carné,Nombre,Provincia,Estado', ...states.map((state) => `1,Eva,Soria,${state}`)),
    );
    expect(values.map(({ status }) => status)).toEqual(['active', 'closed', 'blocked', 'blocked']);
  });

  test.each([
    ['Type', ['Fine', 'Paid', 'Write-off', 'Zahlung', 'Blorp'], [400, -400, -400, -400]],
    ['Paid', ['', '1.50', 'yes', 'no', 'Blorp'], [400, 250, 0, 400]],
    ['Status', ['Unpaid', 'Waived', 'belum lunas', 'Lunas', 'Part paid'], [400, 0, 400, 0]],
  ])('of fines charges only what its "%s" leaves owed', async (header, words, amounts) => {
    const { values, errors } = await readAll(
      'balances',
      csv(`Card,Amount,${header}`, ...words.map((word) => `1,4.00,${word}`)),
    );
    expect(values.map(({ amount }) => amount)).toEqual(amounts);
    expect(errors.get(6)).toContain(`"${words[4]}"`);
  });

  test('of fines whose "Type" is that of the item is still read', async () => {
    const { values } = await readAll('balances', csv('Card,Amount,Type', '1,4.00,DVD'));
    expect(values[0].amount).toBe(400);
  });

  test('of fines that has a balance takes nothing off it', async () => {
    const { values } = await readAll('balances', csv('Card,Fine,Paid,Balance', '1,4.00,1.50,2.50'));
    expect(values[0].amount).toBe(250);
  });
});
