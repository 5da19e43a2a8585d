import { sql } from 'drizzle-orm';
import { expect, test } from 'vitest';
import { systemActor, transact } from '../../kernel';
import { editTitle, insertTitle, requireTitle } from '../../records';
import { allRows, refusalCodes } from '../../testing';
import { updateCopy } from '../catalog';
import { checkInvariants } from '../check';
// oxlint-disable-next-line no-restricted-imports -- it reads exports, and checks the library
import { importingLibrary } from '../imports/testing';
// oxlint-disable-next-line no-restricted-imports -- a device must learn no custom value
import { checkinOf, checkoutOf, deviceAt, NOW } from '../sip2/testing';
import { addCustomChoice, createCustomField } from './index';

const TEST = systemActor('Test');

async function libraryWithFields() {
  const t = await importingLibrary();
  const { create } = t.admin.customFields;
  const lexile = (await create({ of: 'title', name: 'Lexile', type: 'number' })).id;
  const review = (await create({ of: 'title', name: 'Review', type: 'text' })).id;
  const donor = (await create({ of: 'copy', name: 'Donor', type: 'text' })).id;
  const checked = (await create({ of: 'copy', name: 'Checked', type: 'date' })).id;
  const birthday = (await create({ of: 'member', name: 'Birthday', type: 'date' })).id;
  const house = await create({
    of: 'member',
    name: 'House',
    type: 'choice',
    choices: ['Red', 'Azúl'],
  });
  const [red, blue] = house.choices.map(({ id }) => id);
  return { ...t, lexile, review, donor, checked, birthday, house: house.id, red, blue };
}

test('names are unique within a kind of record, and fields are renamed and moved', async () => {
  const t = await libraryWithFields();
  const { create, update, move, list } = t.admin.customFields;
  const refused = [
    create({ of: 'copy', name: ' DÓNOR', type: 'date' }),
    update({ fieldId: t.review, name: 'lexile' }),
    create({ of: 'copy', name: 'Mark', type: 'choice', choices: ['a', 'Á'] }),
    create({ of: 'copy', name: 'Mark', type: 'text', choices: ['a'] }),
    update({ fieldId: t.house, shownToPatrons: true }),
    t.librarian.customFields.remove({ fieldId: t.house }),
  ];
  expect((await Promise.all(refused.map(refusalCodes))).join()).toBe(
    'NAME_TAKEN,NAME_TAKEN,NAME_TAKEN,INVALID_INPUT,INVALID_INPUT,FORBIDDEN',
  );

  await create({ of: 'title', name: 'Donor', type: 'choice', choices: ['A+', 'A-'] });
  await update({ fieldId: t.review, name: 'Opinion' });
  await move({ fieldId: t.lexile, position: 9 });
  const ofTitles = (await list()).filter(({ of }) => of === 'title');
  expect(ofTitles.map(({ name }) => name)).toEqual(['Opinion', 'Donor', 'Lexile']);
  expect((await t.admin.audit.list({ limit: 3 })).items).toMatchObject([
    { type: 'custom_field.moved', data: { name: 'Lexile', position: 3 } },
    { type: 'custom_field.updated', data: { name: 'Review', newName: 'Opinion' } },
    { type: 'custom_field.added', data: { name: 'Donor', choices: ['A+', 'A-'] } },
  ]);
});

test('an edit changes only the values that it names, and counts as a version', async () => {
  const t = await libraryWithFields();
  const { titles, catalog, audit } = t.librarian;
  const { titleId } = await titles.create({ title: 'Emma', custom: { [t.lexile]: 0 } });
  const edit = (custom, version?: number) => titles.update({ titleId, custom, version });
  expect(await edit({ [t.review]: ' Good ' })).toMatchObject({ version: 2 });
  expect(await edit({ [t.review]: 'Good', [t.lexile]: '0' })).toMatchObject({ version: 2 });
  expect((await catalog.get({ titleId })).custom).toEqual({ [t.lexile]: 0, [t.review]: 'Good' });
  expect((await audit.list({ limit: 1 })).items[0]?.data).toEqual({ fields: ['custom'] });

  expect(await refusalCodes(edit({ [t.review]: 'Bad' }, 1))).toEqual(['EDIT_CONFLICT']);
  expect(await refusalCodes(edit({ [t.donor]: 'Ann' }))).toEqual(['CUSTOM_FIELD_NOT_FOUND']);
  await expect(edit({ [t.lexile]: '1,5' })).rejects.toThrow('“Lexile” takes a number');
  await edit({ [t.lexile]: null, [t.review]: '' });
  expect((await catalog.get({ titleId })).custom).toBeNull();
  await t.expectSound();
});

test('copies edited together keep their other values, also through a loan', async () => {
  const t = await libraryWithFields();
  const first = await t.addBook({ custom: { [t.donor]: 'Ann' } });
  const copyIds = [first.copyId, (await t.addBook()).copyId];
  await t.librarian.copies.updateMany({ copyIds, custom: { [t.checked]: '2026-01-31' } });
  const { card } = await t.addMember();
  await t.librarian.circulation.checkout({ card, barcode: first.barcode });
  await t.librarian.copies.update({ copyId: first.copyId, rack: 'A' });
  expect((await t.librarian.copies.list({ copyIds })).items.map(({ custom }) => custom)).toEqual([
    { [t.donor]: 'Ann', [t.checked]: '2026-01-31' },
    { [t.checked]: '2026-01-31' },
  ]);
  await t.expectSound();
});

test('lists are filtered by text, range, choice and the lack of a value', async () => {
  const t = await libraryWithFields();
  for (const number of [-10, -2.5, 0, 0.5, 9, 100])
    await t.admin.titles.create({ title: `n ${number}`, custom: { [t.lexile]: number } });
  await t.addBook({ title: 'Bare', barcode: 'A', custom: { [t.donor]: 'José Chávez' } });
  await t.addBook({ title: 'Plain', barcode: 'B', custom: { [t.donor]: '100% \\ gift!' } });
  await t.addMember({ name: 'Ann', custom: { [t.house]: 'red', [t.birthday]: '2015-06-01' } });
  await t.addMember({ name: 'Bo', custom: { [t.house]: 'azul', [t.birthday]: '2016-01-01' } });

  const titles = async (filter) =>
    (await t.librarian.titles.list({ custom: [{ fieldId: t.lexile, ...filter }] })).items
      .map(({ title }) => title)
      .toSorted();
  expect(await titles({ from: -2.5, to: 9 })).toEqual(['n -2.5', 'n 0', 'n 0.5', 'n 9']);
  expect(await titles({ to: -3 })).toEqual(['n -10']);
  expect(await titles({ hasValue: false })).toEqual(['Bare', 'Plain']);
  await expect(titles({ contains: '1' })).rejects.toThrow('Use: from, to, hasValue');

  const copies = async (contains) =>
    (await t.librarian.copies.list({ custom: [{ fieldId: t.donor, contains }] })).items
      .map(({ barcode }) => barcode)
      .join();
  const sought = ['SE CHAV', '%', '_', '\\ gift!'];
  expect(await Promise.all(sought.map(copies))).toEqual(['A', 'B', '', 'B']);

  const members = async (...custom) =>
    (await t.librarian.members.list({ custom })).items.map(({ name }) => name);
  const older = { fieldId: t.birthday, to: '2015-06-01' };
  expect(await members(older)).toEqual(['Ann']);
  expect(await members({ fieldId: t.house, choice: t.blue })).toEqual(['Bo']);
  expect(await members({ fieldId: t.house, choice: 'Azúl' }, older)).toEqual([]);
});

test('a filter that matches over a thousand records finds the same as one that matches few', async () => {
  const t = await libraryWithFields();
  await transact(t.library, TEST, async (tx) => {
    await insertTitle(tx, { title: '0', custom: { [t.review]: `"${t.lexile}":` } });
    for (let number = 1; number <= 1002; number++)
      await insertTitle(tx, { title: String(number), custom: { [t.lexile]: number } });
  });
  const first = async (filter) =>
    (await t.librarian.titles.list({ custom: [filter], limit: 1 })).items[0]?.title;
  expect(await first({ fieldId: t.lexile, from: 2 })).toBe('10');
  expect(await first({ fieldId: t.review, hasValue: false })).toBe('1');
  expect(await first({ fieldId: t.lexile, hasValue: false })).toBe('0');
});

test('a renamed choice keeps its records, and one in use goes only when confirmed', async () => {
  const t = await libraryWithFields();
  await t.addMember({ custom: { [t.house]: 'Red' } });
  await t.addMember({ custom: { [t.house]: 'Azúl' } });
  const houses = async () => (await t.lines('members')).map(({ custom }) => custom.House);
  const edit = (choices, eraseValues?: boolean) =>
    t.admin.customFields.update({ fieldId: t.house, choices, eraseValues });

  await edit([{ name: 'Red' }, { id: t.red, name: 'Ruby' }, { name: 'azúl' }]);
  expect(await houses()).toEqual(['Ruby', 'azúl']);
  await expect(edit([{ name: 'Ruby' }])).rejects.toThrow('1 record has the choice “azúl”');
  await edit([{ name: 'Ruby' }], true);
  expect(await houses()).toEqual(['Ruby', null]);
  await t.expectSound();
});

test('removing a field says how many records hold a value, and takes only its own', async () => {
  const t = await libraryWithFields();
  const { create, remove } = t.admin.customFields;
  const third = (await create({ of: 'title', name: 'Third', type: 'text' })).id;
  const likeJson = `📚,"${t.lexile}":1,"}\\`;
  const custom = { [t.lexile]: 1, [t.review]: likeJson, [third]: likeJson };
  const { titleId } = await t.admin.titles.create({ title: 'Emma', custom });
  await t.admin.titles.create({ title: 'Kim', custom: { [t.review]: 'Fine' } });
  await expect(remove({ fieldId: t.review })).rejects.toThrow('2 records have a value in “Review”');

  const held = { [t.review]: 2, [t.lexile]: 1, [third]: 1 };
  for (const [fieldId, records] of Object.entries(held)) {
    expect((await t.admin.catalog.get({ titleId })).custom).toEqual(custom);
    expect(await remove({ fieldId, eraseValues: true })).toEqual({ records });
    delete custom[fieldId];
    await t.expectSound();
  }
  expect((await t.admin.catalog.get({ titleId })).custom).toBeNull();
});

test('patrons, kiosks and SIP2 devices learn only the title fields shown to them', async () => {
  const t = await libraryWithFields();
  await t.admin.customFields.update({ fieldId: t.lexile, shownToPatrons: true });
  const { id: remark } = await t.admin.customFields.create({
    of: 'member',
    name: 'Secret',
    type: 'text',
  });
  const { titleId, barcode } = await t.addBook({ custom: { [t.donor]: 'Secret donor' } });
  await t.admin.titles.update({ titleId, custom: { [t.lexile]: 820, [t.review]: 'Secret' } });
  const ann = await t.addMember({ custom: { [remark]: 'Secret remark' } });
  const bo = await t.addMember({ custom: { [remark]: 'Secret remark' } });
  const [phone, atKiosk] = [await t.as(bo), await t.as(ann, 'kiosk')];
  const send = await deviceAt(t, { requiresPin: false });
  await phone.members.setPreferences({ language: 'es', ...{ custom: { [remark]: 'Mine' } } });

  const answers = [
    await t.visitor.library.get(),
    await t.visitor.catalog.get({ titleId }),
    await t.kiosk.catalog.get({ titleId }),
    await t.kiosk.circulation.recognize({ text: barcode }),
    await atKiosk.circulation.checkout({ barcode }),
    await atKiosk.loans.list({}),
    await atKiosk.members.get(),
    await phone.holds.place({ titleId }),
    await phone.holds.list({}),
    await t.kiosk.circulation.checkin({ barcode }),
    await phone.members.get(),
    await phone.notices.inbox({}),
    await send(checkoutOf(bo.card, barcode, '')),
    await send(`63001${NOW}  Y       AO|AA${bo.card}|`),
    await send(`17${NOW}AO|AB${barcode}|`),
    await send(checkinOf(barcode)),
  ];
  expect(JSON.stringify(answers)).not.toMatch(/secret/i);
  expect(answers.at(-4)).toMatch(/^121/);
  expect(answers[1]).toMatchObject({ customFacts: [{ name: 'Lexile', value: 820 }] });
  expect((await t.admin.members.get(bo)).custom).toEqual({ [remark]: 'Secret remark' });
});

test('a member’s values are in their download, in no event, and erased with them', async () => {
  const t = await libraryWithFields();
  const { memberId } = await t.librarian.members.register({
    name: 'Ann',
    custom: { [t.house]: 'Red' },
  });
  const custom = { [t.birthday]: '2015-06-01' };
  await t.librarian.members.update({ memberId, custom, requestId: 'one' });
  const download = await (await t.as({ memberId })).members.exportData();
  expect(download.custom).toEqual({ Birthday: '2015-06-01', House: 'Red' });
  expect(JSON.stringify(await t.admin.audit.list({ memberId }))).not.toMatch(/2015|Red/);

  await t.librarian.members.erase({ memberId });
  expect(JSON.stringify(await allRows(t.library.database))).not.toContain('2015-06-01');
  await t.expectSound();
});

test('exports end with the custom fields, and are as ever without any', async () => {
  const t = await libraryWithFields();
  const { titleId } = await t.addBook({ custom: { [t.donor]: '=Lee, Ann' } });
  await t.admin.titles.update({ titleId, custom: { [t.lexile]: -1.5 } });
  await t.addMember({ custom: { [t.house]: 'Red', [t.birthday]: '2015-06-01' } });
  const csv = async (kind) => (await t.dump(kind)).toString().split('\r\n');
  const [catalog, members] = [await csv('catalog'), await csv('members')];
  expect(await t.lines('catalog')).toMatchObject([
    { custom: { Lexile: -1.5, Review: null }, copies: [{ custom: { Donor: '=Lee, Ann' } }] },
  ]);

  for (const { id } of await t.admin.customFields.list())
    await t.admin.customFields.remove({ fieldId: id, eraseValues: true });
  const [header, row] = await csv('catalog');
  expect(catalog).toEqual([
    `${header},Lexile [title number],Review [title text],Donor [copy text],Checked [copy date]`,
    `${row},-1.5,,"'=Lee, Ann",`,
    '',
  ]);
  const [memberHeader, member] = await csv('members');
  expect(members).toEqual([
    `${memberHeader},Birthday [member date],House [member choice]`,
    `${member},2015-06-01,Red`,
    '',
  ]);
  expect(JSON.stringify([await t.lines('catalog'), await t.lines('members')])).not.toContain(
    'custom',
  );
});

test('within Carrel, fields take given ids and earlier values are put back whole', async () => {
  const t = await libraryWithFields();
  const { titleId, copyId } = await t.addBook({ custom: { [t.donor]: 'Ann' } });
  await t.admin.titles.update({ titleId, custom: { [t.review]: 'Later' } });
  await transact(t.library, TEST, async (tx) => {
    await createCustomField(tx, { id: 'AGE', of: 'title', name: 'Age', type: 'choice' });
    await addCustomChoice(tx, { fieldId: 'AGE', id: 'TEEN', name: 'Teen' });
    expect(await addCustomChoice(tx, { fieldId: 'AGE', name: 'teen' })).toMatchObject({
      id: 'TEEN',
    });
    const custom = { AGE: 'TEEN', REMOVED: 'since' };
    await editTitle(tx, await requireTitle(tx.db, titleId), { custom });
    await updateCopy(tx, { copyId, custom: null });
  });
  expect((await t.admin.catalog.get({ titleId })).custom).toEqual({ AGE: 'TEEN' });
  expect((await t.admin.copies.get({ copyId })).custom).toBeNull();
  await t.expectSound();
});

test.each([
  'delete from custom_values',
  'update members set custom = null',
  `update members set custom = replace(custom, '2015', '2016')`,
  `update custom_fields set choices = '[]'`,
  `update custom_fields set type = 'number'`,
])('the check notices: %s', async (damage) => {
  const t = await libraryWithFields();
  const { memberId } = await t.addMember({
    custom: { [t.house]: 'Red', [t.birthday]: '2015-06-01' },
  });
  await transact(t.library, TEST, async ({ db }) => void (await db.run(sql.raw(damage))));
  expect((await checkInvariants(t.library.database.read)).violations).toEqual([
    { invariant: expect.stringContaining('custom value'), ids: [memberId] },
  ]);
});
