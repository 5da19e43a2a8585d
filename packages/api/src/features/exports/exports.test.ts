import { marcRecord, writeIso2709 } from '@carrel/formats/testing';
import { expect, test } from 'vitest';
import { refusalCodes } from '../../testing';
// oxlint-disable-next-line no-restricted-imports -- an export is tested by importing it again
import { importingLibrary } from '../imports/testing';

const withoutIds = (lines) => lines.map(({ id: _id, carrelTitleId: _title, ...line }) => line);

async function busyLibrary() {
  const t = await importingLibrary();
  const book = await t.addBook({
    title: '=SUM(A1) | "Dr. No."',
    authors: ['@lee, Ann', 'Bo | Chan'],
    barcode: '007',
    price: 1250,
    shelf: '-2',
  });
  await t.addBook({
    title: '百年の孤独',
    isbns: ['9780441013593'],
    format: 'dvd',
    referenceOnly: true,
  });
  await t.admin.titles.create({ title: 'On order' });
  const ann = await t.addMember({
    name: '+Ann',
    phone: '+1 555 0100',
    note: 'Two\nlines',
    card: '0001',
  });
  const bo = await t.addMember({ name: 'Bo', expiresOn: '2030-01-02' });
  await t.librarian.circulation.checkout({ card: ann.card, barcode: book.barcode });
  await t.librarian.circulation.renew({ barcode: book.barcode });
  await t.librarian.holds.place({ titleId: book.titleId, memberId: bo.memberId });
  await t.librarian.ledger.charge({ memberId: ann.memberId, amount: 500 });
  await t.librarian.ledger.pay({ memberId: ann.memberId, amount: 125 });
  return t;
}

const AS_IMPORTED = {
  catalog: 'catalog',
  members: 'members',
  loans: 'loans',
  holds: 'holds',
  ledger: 'balances',
};

test('a library moves into another through its CSV exports', async () => {
  const [from, to] = [await busyLibrary(), await importingLibrary()];
  for (const [exported, kind] of Object.entries(AS_IMPORTED)) {
    expect(await to.load(kind, await from.dump(exported))).toMatchObject({ problems: [] });
  }
  for (const kind of ['catalog', 'members', 'loans', 'holds']) {
    expect(withoutIds(await to.lines(kind))).toEqual(withoutIds(await from.lines(kind)));
  }
  await to.expectSound();
});

test('importing a library’s own exports changes nothing', async () => {
  const t = await busyLibrary();
  const unchanged = { created: 0, updated: 0, rejected: 0 };
  for (const [exported, kind] of Object.entries(AS_IMPORTED)) {
    expect(await t.load(kind, await t.dump(exported))).toMatchObject(unchanged);
  }
  for (const format of ['marc', 'marcxml']) {
    expect(
      await t.load('catalog', await t.dump('catalog', format), { makeCopies: true }),
    ).toMatchObject(unchanged);
  }
});

test('no CSV cell starts as a formula does', async () => {
  const t = await busyLibrary();
  expect(String(await t.dump('members'))).toContain("0001,'+Ann,,'+1 555 0100");
  expect(String(await t.dump('catalog'))).toContain(`"'=SUM(A1)`);
});

test('a MARC export keeps every imported field and carries later edits', async () => {
  const t = await importingLibrary();
  await t.load(
    'catalog',
    writeIso2709(
      marcRecord(
        '001  77',
        '245  10$aDune /$cby Frank Herbert.',
        '590  \\\\$aGift of the Friends.',
        '952  \\\\$p1$eA vendor',
      ),
    ),
  );
  const [{ id: titleId }] = await t.lines('catalog');
  await t.librarian.titles.update({ titleId, title: 'Dune Messiah' });

  const xml = String(await t.dump('catalog', 'marcxml'));
  for (const text of [
    '>77<',
    'Dune Messiah',
    'by Frank Herbert.',
    'Gift of the Friends.',
    'A vendor',
  ])
    expect(xml).toContain(text);
});

test('an export goes on past its first page, and leaves out removed titles', async () => {
  const t = await importingLibrary();
  await t.load(
    'catalog',
    `title,barcode\n${Array.from({ length: 205 }, (_, n) => `Title ${n},${n}`).join('\n')}`,
  );
  await t.librarian.titles.remove({ titleId: (await t.lines('catalog'))[100].id });

  const barcodes = (await t.lines('catalog')).map(({ copies }) => Number(copies[0].barcode));
  expect(barcodes).toEqual(Array.from({ length: 205 }, (_, n) => n).toSpliced(100, 1));
});

test('members have no MARC export', async () => {
  const t = await importingLibrary();
  expect(await refusalCodes(t.dump('members', 'marc'))).toEqual(['INVALID_INPUT']);
});
