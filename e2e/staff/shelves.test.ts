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
});

test('what a kiosk lent offline against the rules is recorded with an override, or dismissed', async () => {
  const { page, api, main, open, press, fill, submit, row, addBook, addMember, statusOf } =
    await openLibrary(browser());
  const [rare, { card }] = [
    await addBook('Rare Atlas', { rare: true }),
    await addMember('Ada Sample'),
  ];
  for (const barcode of [rare.barcode, 'MISREAD']) {
    await api.offline.replay.mutate({
      kind: 'checkout',
      card,
      barcode,
      occurredAt: new Date().toISOString(),
    });
  }
  await open('/holds/conflicts');
  await expectAccessible(page);

  await press('Record it', row('This copy is rare.'));
  await press('Record it', page.getByRole('dialog'));
  await fill({ 'Reason to go ahead': 'It has left the building' });
  await submit('Override');
  await row('This copy is rare.').waitFor({ state: 'detached' });
  await press('Dismiss', row('MISREAD'));
  await fill({ Reason: 'No such copy' });
  await submit('Dismiss');

  await expectText(main, 'No conflicts to settle');
  expect(await statusOf(rare)).toBe('on_loan');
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
