import { readFile } from 'node:fs/promises';
import { expect, test } from 'vitest';
import { expectAccessible } from '../support';
import { expectText, openLibrary, sharedBrowser } from './staff-app';

const browser = sharedBrowser();

test('a member is found, moved, blocked, given a new card and PIN, and known by a longer label', async () => {
  const {
    page,
    server,
    main,
    dialog,
    pinned,
    open,
    follow,
    press,
    fill,
    choose,
    submit,
    scan,
    addBook,
    addMember,
  } = await openLibrary(browser());
  const { card, memberId } = await addMember('Sam De la Croix');
  await addMember('Someone Else');
  await open('/members');
  await page.keyboard.type('delacroix');
  await page.getByText('Someone Else').waitFor({ state: 'detached' });
  await follow('Sam De la Croix');

  await press('Edit');
  await dialog.getByLabel('Tier').selectOption('Gold');
  await fill({ Email: 'not an address' });
  await press('Save');
  await expectText(dialog, 'Enter an email address');
  await expectAccessible(page);
  await fill({ Email: 'sam@example.org' });
  await submit('Save');
  await expectText(main, '0 of 15');

  await choose('More for this member', 'Block');
  await fill({ Reason: 'Address unknown' });
  await submit('Block');
  await expectText(main, /Cannot borrow[^]*Address unknown/);
  await choose('More for this member', 'Lift the block');
  await page.getByText('Cannot borrow').waitFor({ state: 'detached' });

  await server.admin.members.update.mutate({ memberId, expiresOn: '2020-01-31' });
  await expectText(main, /Gold\s+Expired[^]*Cannot borrow/);
  await press('Renew membership');
  await submit('Renew membership');
  await expectText(main, /Gold\s+Active/);
  const { expiresOn } = await server.admin.members.get.query({ memberId });
  expect(expiresOn).toMatch(`${new Date().getUTCFullYear() + 1}-`);

  await choose('More for this member', 'Replace the card');
  await addBook('Dune', { barcode: 'NEW-7' });
  await fill({ 'New card': 'NEW-7' });
  await page.keyboard.press('Enter');
  await expectText(dialog, 'A copy also scans as NEW-7');
  await submit('Replace the card');
  await choose('More for this member', 'Reset the PIN');
  await submit('Reset the PIN');
  const pin = await dialog.locator('dd').innerText();
  await server.client().auth.signInMember.mutate({ card: 'NEW-7', pin });
  await submit('Done');

  await scan(card);
  await expectText(pinned, 'This card was replaced');

  await open('/settings/barcodes');
  await expectText(main, /1 number means two things[^]*Dune[^]*Sam De la Croix/);
  await scan('NEW-0007');
  await press('This one: Sam De la Croix');
  await expectText(main, 'It starts with NEW-. Zeros fill the number out to 4 places.');
  await press('Save the rule');
  await expectText(main, 'The rule is saved');
  await scan('NEW-0007');
  await expectText(main, 'NEW-0007 finds its record');
  await expectAccessible(page);
  await press('Remove');
  await submit('Remove');
  await scan('NEW-0007');
  await expectText(main, 'finds nothing yet');
});

test('a debt is part paid, part waived, lowered and refunded; then the person is exported and erased', async () => {
  const { page, api, main, dialog, open, press, fill, choose, submit, addMember } =
    await openLibrary(browser());
  const { memberId } = await addMember('Ada Sample');
  await open(`/members/${memberId}/ledger`);

  await press('Add a charge');
  await fill({ 'Amount (USD)': '10' });
  await submit('Charge');
  await press('Take payment');
  await fill({ 'Amount (USD)': '6.005' });
  await press(/^Take \$/, dialog);
  await expectText(dialog, 'Enter an amount');
  await fill({ 'Amount (USD)': '6' });
  await submit('Take $6.00');
  await expectText(main, /Owes\s+\$4.00/);
  await press('Waive');
  await fill({ Reason: 'First time' });
  await submit('Take off $4.00');
  await expectText(main, /Owes\s+\$0.00/);
  await choose('More for Fee of $10.00', 'Lower the charge');
  await fill({ 'Amount to take off (USD)': '2.50', Reason: 'Too high' });
  await submit('Take off $2.50');
  await press('Refund');
  await submit('Refund $2.50');
  expect((await api.ledger.list.query({ memberId })).items.map(({ amount }) => amount)).toEqual([
    2_50, -2_50, -4_00, -6_00, 10_00,
  ]);

  const [file] = await Promise.all([
    page.waitForEvent('download'),
    choose('More for this member', 'Export their data'),
  ]);
  expect(JSON.parse(await readFile(await file.path(), 'utf8'))).toMatchObject({
    account: { name: 'Ada Sample' },
    ledger: { length: 5 },
  });
  await choose('More for this member', 'Erase this person');
  await submit('Erase for good');
  await expectText(main, 'data was erased');
  expect(await main.innerText()).not.toContain('Ada Sample');
});
