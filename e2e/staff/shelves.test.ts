import { expect, test } from 'vitest';
import { expectAccessible } from '../support';
import { expectText, openLibrary, PATIENTLY, sharedBrowser } from './staff-app';

const browser = sharedBrowser();

test('a hold is placed, pulled in shelf order, sent to its branch, cancelled and cleared', async () => {
  const {
    page,
    api,
    main,
    dialog,
    pinned,
    open,
    press,
    follow,
    choose,
    submit,
    scan,
    addBook,
    addMember,
    statusOf,
  } = await openLibrary(browser());
  await api.settings.update.mutate({ allowShelfHolds: true });
  await api.branches.create.mutate({ name: 'East' });
  const [far, near, member] = [
    await addBook('Far', { rack: 'B' }),
    await addBook('Near', { rack: 'A' }),
    await addMember('Ada Sample'),
  ];
  await api.holds.place.mutate({ titleId: far.titleId, memberId: member.memberId });

  await open(`/catalog/titles/${near.titleId}/holds`);
  await press('Place a hold');
  await dialog.getByRole('combobox', { name: 'Member' }).fill(member.card);
  await page.keyboard.press('Enter');
  await dialog.getByLabel('Choose another member').waitFor();
  await dialog.getByLabel('Collect at').selectOption('East');
  await submit('Place the hold');
  await expectText(main, /Ada Sample\s+1\s+Waiting/);

  await open('/holds');
  await expectText(main, /Rack A[^]*Near[^]*Rack B[^]*Far/);
  await scan(near.barcode);
  await expectText(pinned, 'Send to East');
  await page.getByLabel('Working at').selectOption('East');
  await follow(/Transits/);
  await press('Received: Near');
  await expectText(pinned, /^Put on the hold shelf/);
  await press('Done');

  await follow(/Hold shelf/);
  await choose(/More for the hold on Near/, 'Cancel the hold');
  await submit('Cancel the hold');
  await follow(/To clear/);
  await press('Cleared: Near');
  await expectText(pinned, 'Send to Main');
  expect(await statusOf(near)).toBe('in_transit');

  // A bulk action leaves alone what a filter has hidden, and asks about the holds that it strands.
  await open('/catalog/copies');
  await page.locator('thead label').click();
  await expectText(main, '2 selected');
  await page.getByRole('searchbox', { name: 'Rack' }).fill('B');
  await expectText(main, '1 selected');
  await choose('Status', 'Withdraw');
  await expectText(dialog, /Ada Sample is waiting for “Far”[^]*No copy will be left/);
  await expectAccessible(page);
  await submit('Withdraw');
  expect([await statusOf(far), await statusOf(near)]).toEqual(['withdrawn', 'in_transit']);
  await open('/holds');
  await page.getByLabel('Working at').selectOption('Main');
  await follow(/No copy left/);
  await expectText(main, /Far[^]*Ada Sample/);
});

test('an offline conflict tells the copy’s story and what each choice will do', async () => {
  const { page, api, main, dialog, open, press, fill, submit, row, addBook, addMember, lend } =
    await openLibrary(browser());
  const [emma, ada, ben] = [
    await addBook('Emma'),
    await addMember('Ada Sample'),
    await addMember('Ben Sample'),
  ];
  await lend(ada, emma, { daysAgo: 24 });
  await api.circulation.checkin.mutate(emma);
  const occurredAt = new Date(Date.now() - 12 * 86_400_000).toISOString();
  for (const barcode of [emma.barcode, 'MISREAD']) {
    await api.offline.replay.mutate({ kind: 'checkout', card: ben.card, barcode, occurredAt });
  }
  await open('/holds/conflicts');
  await expectAccessible(page);

  await press('Settle', row('on loan to someone else'));
  await expectText(
    dialog,
    /Lent to Ada Sample.*Borrowed offline by Ben Sample.*Returned from Ada Sample, who was fined \$9.00.*Now\s+Available/s,
  );
  await expectText(
    dialog,
    /A finished loan to Ben Sample.*\$9.00 comes off the account of Ada Sample/,
  );
  await expectAccessible(page);
  await submit('Record it');
  await row('Emma').waitFor({ state: 'detached' });
  await press('Settle', row('MISREAD'));
  await expectText(dialog, 'Not possible: No copy has this barcode.');
  await dialog.getByText('Dismiss it').click();
  await fill({ Reason: 'No such copy' });
  await submit('Dismiss');

  await expectText(main, 'No conflicts to settle');
  expect((await api.members.get.query(ada)).balance).toBe(0);
});

test('a scanned rack shows what is missing, misplaced or wrongly on loan, and each is put right', async () => {
  const { api, main, open, press, follow, fill, submit, scan, download, addBook, addMember, lend } =
    await openLibrary(browser());
  const [here, lent, stray] = [
    await addBook('Here', { rack: 'A' }),
    await addBook('Lent', { rack: 'A' }),
    await addBook('Stray', { rack: 'B' }),
  ];
  await addBook('=Gone', { rack: 'A' });
  await lend(await addMember('Ada Sample'), lent);
  await open('/inventory');
  await press('Start a stocktake');
  await fill({ Rack: 'A' });
  await submit('Start scanning');
  await expectText(main, /Not scanned yet\s+2/);

  for (const { barcode } of [here, lent, stray]) await scan(barcode);
  await expectText(main, /Not scanned yet\s+1\s+Misplaced\s+1\s+Wrongly on loan\s+1/);
  await press('Finish');
  await expectText(main, 'Scan more');
  expect((await download(/^CSV/)).toString()).toMatch(
    /Missing,\d+,'=Gone[^]*Misplaced,\d+,Stray[^]*On loan,\d+,Lent/,
  );

  await press('Mark lost');
  await submit('Mark lost');
  await follow(/Misplaced/);
  await press('Keep it here');
  await follow(/Wrongly on loan/);
  await press('Return it');
  const racksAndStatuses = async () =>
    (await api.copies.list.query({})).items.map(({ rack, status }) => `${rack} ${status}`);
  await expect
    .poll(racksAndStatuses, PATIENTLY)
    .toEqual(['A available', 'A available', 'A available', 'A lost']);
});
