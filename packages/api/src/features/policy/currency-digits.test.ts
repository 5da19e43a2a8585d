import { afterEach, expect, test, vi } from 'vitest';
import { storedSettings } from '../../records';
import { refusalCodes, testLibrary } from '../../testing';

afterEach(() => vi.restoreAllMocks());

/** A runtime that gives every currency this many decimal places unless it is told otherwise. */
function runtimeGives(maximumFractionDigits) {
  vi.spyOn(Intl.NumberFormat.prototype, 'resolvedOptions').mockReturnValue({
    maximumFractionDigits,
  });
}

/** A member owes 50,000 minor units in a library that has stored no decimal places. */
async function libraryWithoutDigits(currency) {
  const t = await testLibrary();
  const { memberId } = await t.addMember({ name: 'Sample Reader' });
  await t.admin.ledger.charge({ memberId, amount: 50_000 });
  await t.library.database.write(async (db) => {
    const { currencyDigits: _digits, ...settings } = await storedSettings.get(db);
    await storedSettings.set(db, { ...settings, currency });
  });
  return { memberId, open: () => testLibrary({ location: t.location }) };
}

async function debtAsTold(t, memberId) {
  const { refusals } = await t.admin.members.get({ memberId });
  return refusals.find(({ code }) => code === 'DEBT_TOO_HIGH').message.replace(/\s/g, ' ');
}

test.for([0, 2])('a new library takes ISO’s places on a runtime that gives %i', async (digits) => {
  runtimeGives(digits);
  const t = await testLibrary();
  await t.admin.settings.update({ currency: 'HUF' });
  expect(await t.visitor.library.get()).toMatchObject({ currency: 'HUF', currencyDigits: 2 });
  expect(await t.admin.settings.currencyQuestion()).toBeNull();
  expect(await refusalCodes(t.admin.settings.confirmCurrency({ currencyDigits: 0 }))).toEqual([
    'CURRENCY_NOT_IN_DOUBT',
  ]);
});

test.for([
  ['USD', '$500.00'],
  ['JPY', '¥50,000'],
  ['KWD', 'KWD 50.000'],
  ['IQD', 'IQD 50,000'],
  ['ALL', 'ALL 50,000'],
])('an older library in %s still shows %s, and is asked nothing', async ([currency, shown]) => {
  const { memberId, open } = await libraryWithoutDigits(currency);
  runtimeGives(1);
  const t = await open();
  expect(await debtAsTold(t, memberId)).toContain(`owes ${shown},`);
  expect(await t.admin.settings.currencyQuestion()).toBeNull();
});

test.for([
  ['HUF', 2, 'HUF 500.00'],
  ['HUF', 0, 'HUF 50,000'],
  ['IDR', 2, 'IDR 500.00'],
  ['COP', 0, 'COP 50,000'],
  ['PKR', 2, 'PKR 500.00'],
  ['RSD', 0, 'RSD 50,000'],
])(
  'an older library in %s keeps the %i places of the runtime that upgrades it, and is asked',
  async ([currency, digits, shown]) => {
    const { memberId, open } = await libraryWithoutDigits(currency);
    runtimeGives(digits);
    await open();
    runtimeGives(2 - digits);
    const t = await open();
    expect(await debtAsTold(t, memberId)).toContain(`owes ${shown},`);
    expect(await t.admin.settings.currencyQuestion()).toMatchObject({
      isConfirmed: false,
      example: { kind: 'charge', amount: 50_000, memberName: 'Sample Reader', on: '2026-03-02' },
    });
  },
);

test('an answer changes how amounts are read but no amount, and can be put right', async () => {
  const { memberId, open } = await libraryWithoutDigits('HUF');
  runtimeGives(0);
  const t = await open();
  await t.admin.ledger.pay({ memberId, amount: 10_000, method: 'cash' });

  await t.admin.settings.confirmCurrency({ currencyDigits: 2 });
  expect(await debtAsTold(t, memberId)).toContain('owes HUF 400.00,');
  expect(await t.admin.settings.currencyQuestion()).toMatchObject({
    isConfirmed: true,
    enteredSince: [],
  });

  await t.admin.settings.confirmCurrency({ currencyDigits: 0 });
  expect(await debtAsTold(await open(), memberId)).toContain('owes HUF 40,000,');
});

test('money taken before the answer is not asked about, but listed as depending on it', async () => {
  const { memberId, open } = await libraryWithoutDigits('HUF');
  runtimeGives(2);
  const t = await open();
  await t.librarian.ledger.pay({ memberId, amount: 200_00, method: 'cash' });
  expect(await t.librarian.settings.currencyQuestion()).toMatchObject({
    example: { kind: 'charge', amount: 50_000 },
    enteredSince: [{ kind: 'payment', amount: 200_00, memberName: 'Sample Reader' }],
  });
});

test('what an answer has made wrong stays listed afterwards', async () => {
  const { memberId, open } = await libraryWithoutDigits('HUF');
  runtimeGives(2);
  const t = await open();
  await t.librarian.ledger.pay({ memberId, amount: 200_00 });
  await t.admin.settings.confirmCurrency({ currencyDigits: 0 });
  await t.librarian.ledger.pay({ memberId, amount: 300 });
  expect(await t.admin.settings.currencyQuestion()).toMatchObject({
    misread: [{ amount: 200_00 }],
    enteredSince: [{ amount: 300 }],
  });
});

test('an amount typed under other decimal places is refused', async () => {
  const { memberId, open } = await libraryWithoutDigits('HUF');
  runtimeGives(0);
  const { librarian } = await open();
  const pay = (currencyDigits) =>
    librarian.ledger.pay({ memberId, amount: 100_00, currencyDigits });
  expect(await refusalCodes(pay(2))).toEqual(['CURRENCY_DIGITS_CHANGED']);
  expect((await pay(0)).balance).toBe(40_000);
});
