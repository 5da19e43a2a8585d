import { expect, test } from 'vitest';
import { expectAccessible, scanWithKeys } from '../support';
import {
  expectText,
  openLibrary,
  PASSWORD,
  PATIENTLY,
  sharedBrowser,
  staffPage,
} from './staff-app';

const browser = sharedBrowser();

test('lending and returning by scanner, with a receipt, as a second browser watches the title', async () => {
  const { page, server, main, open, scan, printouts, addBook, addMember } =
    await openLibrary(browser());
  const book = await addBook('Emma', { issue: 'Vol. 2' });
  const member = await addMember('Ada Sample');
  const watcher = await staffPage(browser(), server);
  await watcher.page.context().addCookies(await page.context().cookies());
  await watcher.open(`/catalog/titles/${book.titleId}`);
  await expectText(watcher.main, '1 of 1 available');
  await open('/desk');

  await scan(member.card);
  await scan(book.barcode);
  await expectText(main, /Lent · Due.*\s+Emma \(Vol. 2\)/);
  await expectText(page.getByRole('list', { name: 'On loan' }), 'Emma (Vol. 2)');
  await expectText(watcher.main, /0 of 1 available[^]*On loan\s+Ada Sample/);
  const bens = await addBook('Dune');
  await server.admin.circulation.checkout.mutate({ ...(await addMember('Ben Sample')), ...bens });
  await page.getByText('Return only').click();
  await scan(bens.barcode);
  await expectText(main, /Returned\s+Dune/);
  await page.keyboard.press('F9');
  await expect
    .poll(printouts, PATIENTLY)
    .toEqual([expect.stringMatching(/Emma \(Vol. 2\)[^]*Due /)]);
  expect(printouts()[0]).not.toContain('Dune');

  await page.keyboard.press('Escape');
  await scan(book.barcode);
  await expectText(main, /Returned\s+Emma[^]*From Ada Sample/);
  await expectText(watcher.main, '1 of 1 available');
});

test('no scan is lost or misplaced, through a burst, a lost answer, an outage, closed tabs and a new sign-in', async () => {
  const { page, server, api, main, open, scan, fill, press, addBook, addMember } =
    await openLibrary(browser());
  const members = [await addMember('First Reader'), await addMember('Second Reader')];
  const barcodes = [];
  for (let made = 0; made < 10; made++) barcodes.push((await addBook(`Book ${made}`)).barcode);
  await open('/desk');
  await page.evaluate(() => navigator.serviceWorker.ready);

  const context = page.context();
  let isDown = false;
  await context.route('**/trpc/**', async (route) => {
    if (isDown) return route.abort();
    if (!route.request().postData()?.includes(barcodes[2]!)) return route.continue();
    await route.fetch();
    isDown = true;
    await route.abort();
  });
  for (const text of [members[0]!.card, ...barcodes.slice(0, 5)]) await scan(text);
  const banner = page.getByRole('status').filter({ hasText: 'the desk is offline' });
  await expectText(banner, '3 scans waiting');
  await expectAccessible(page);

  await server.stop();
  const tab = await context.newPage();
  await tab.goto(`${server.url}/staff`);
  await expectText(tab.getByRole('main'), '3 scans waiting');
  for (const text of [members[1]!.card, ...barcodes.slice(5)]) await scanWithKeys(tab, text);
  await expectText(banner, '8 scans waiting');
  expect(JSON.stringify(await context.storageState({ indexedDB: true }))).not.toMatch(
    /Reader|Sample Admin/,
  );
  await tab.close();

  await context.clearCookies();
  await server.restart();
  await context.unrouteAll({ behavior: 'ignoreErrors' });
  await expectText(page.locator('.entrance'), /Sign in[^]*8 scans waiting/);
  await fill({ Email: 'admin@example.org', Password: PASSWORD });
  await press('Sign in');

  await expectText(main, 'has the 8 scans made offline');
  await expect.poll(() => page.getByText(/^Lent · Due/).count(), PATIENTLY).toBe(10);
  for (const [index, { memberId }] of members.entries()) {
    const { items } = await api.loans.list.query({ memberId });
    expect(items.map(({ barcode }) => barcode)).toEqual(barcodes.slice(index * 5, index * 5 + 5));
  }
});

test('a hold, a transit and a found copy stay pinned on every page until each is dealt with', async () => {
  const {
    page,
    api,
    main,
    pinned,
    open,
    scan,
    press,
    follow,
    choose,
    submit,
    dialog,
    printouts,
    addBook,
    addMember,
    lend,
  } = await openLibrary(browser());
  const east = await api.branches.create.mutate({ name: 'East' });
  const [reader, waiter] = [await addMember('Ada Sample'), await addMember('Bo Whitlock')];
  const books = [
    await addBook('Found', { price: 20_00 }),
    await addBook('Travelling', { homeBranchId: east.id }),
    await addBook('Wanted'),
    await addBook('Plain'),
  ];
  for (const book of books) await lend(reader, book);
  await api.copies.setStatus.mutate({ copyId: books[0]!.copyId, status: 'lost' });
  await api.holds.place.mutate({ titleId: books[2]!.titleId, memberId: waiter.memberId });
  await open('/desk');

  for (const { barcode } of books) await scan(barcode);
  await expectText(main, /Returned\s+Plain/);
  await expectText(
    pinned,
    /Put on the hold shelf[^]*For Bo Whitlock[^]*Send to East[^]*Lost copy found[^]*\$20.00 taken off/,
  );
  await expectAccessible(page);

  await follow('Members');
  await expectText(pinned, '2 more at the desk');
  await press('Print slip');
  await expectText(pinned, 'Send to East');
  await press('Print slip');
  await expectText(pinned, 'Lost copy found');
  await page.keyboard.press('F8');
  await expectText(pinned, /^$/);
  expect(printouts()).toEqual([
    expect.stringContaining(`WHIT ${waiter.card.slice(-4)}`),
    expect.stringMatching(/Transit to\s+East/),
  ]);

  const wanted = books[2]!;
  await api.holds.place.mutate({ titleId: wanted.titleId, memberId: reader.memberId });
  const own = await addBook('Wanted', { titleId: wanted.titleId });
  await follow('Desk');
  await scan(reader.card);
  await scan(wanted.barcode);
  await expectText(pinned, new RegExp(`held for Bo Whitlock.*Ada Sample.*${own.barcode}`));

  await open(`/catalog/copies/${own.copyId}`);
  await choose('More for this copy', 'Withdraw');
  await expectText(dialog, 'on the hold shelf for Ada Sample');
  await submit('Withdraw');
  await expectText(pinned, 'Take it off the hold shelf');
});

test('a refusal is overridden with a reason, undone, and cleared by a payment', async () => {
  const {
    page,
    api,
    main,
    pinned,
    dialog,
    open,
    scan,
    press,
    fill,
    submit,
    addBook,
    addMember,
    lend,
    statusOf,
  } = await openLibrary(browser());
  const [debtor, other] = [await addMember('Mateo Chávez'), await addMember('Other Reader')];
  const [book, unreturned] = [await addBook('Emma'), await addBook('Persuasion')];
  await lend(other, unreturned);
  await api.ledger.charge.mutate({ memberId: debtor.memberId, amount: 12_00 });
  await open('/desk');

  await page.keyboard.type('chavez');
  await page.getByRole('option', { name: /Mateo Chávez/ }).waitFor();
  await expectAccessible(page);
  await page.keyboard.press('ArrowDown');
  await page.keyboard.press('Enter');
  await scan(book.barcode);
  await expectText(pinned, 'Owes $12.00, which is over the limit of $10.00.');
  await press('Override');
  await fill({ Reason: 'Needs it for class' });
  await submit('Override');
  await expectText(main, 'Lent · Due');
  expect((await api.audit.list.query({ withReason: true })).items).toMatchObject([
    { reason: 'Needs it for class' },
  ]);

  await press('Undo');
  await expectText(main, 'Undone ·');
  expect(await statusOf(book)).toBe('available');

  await press('Take payment');
  await fill({ 'Amount (USD)': '5' }, dialog);
  await expectAccessible(page);
  await submit('Take $5.00');
  await expectText(main, /Owes\s+\$7.00/);

  await scan(unreturned.barcode);
  await press('Return and lend');
  await expectText(main, /Lent · Due .*\s+Persuasion/);

  const [, twin] = [await addMember('Sam Twin'), await addMember('Sam Twin')];
  const atlas = await addBook('Atlas', { referenceOnly: true });
  await scan(atlas.barcode);
  await scan('Sam Twin');
  await scan(book.barcode);
  await expectText(pinned, /Whose is this copy\?[^]*Emma[^]*Still Mateo Chávez/);
  await expectAccessible(page);
  expect(await statusOf(book)).toBe('available');
  await press(`Sam Twin · ${twin.card}`);
  await expectText(main, /Lent · Due .*\s+Emma[^]*To Sam Twin/);
  await expectText(
    pinned,
    /Before Mateo Chávez leaves[^]*Not lent to Mateo Chávez \(\w+\)\s+Atlas/,
  );

  await scan('NEW-77');
  await scan(atlas.barcode);
  await press('Someone new');
  expect(await page.getByRole('textbox', { name: 'Card' }).inputValue()).toBe('NEW-77');

  const context = page.context();
  const deskUrl = new URL('/staff/desk', page.url()).href;
  await page.close();
  const tab = await context.newPage();
  await tab.goto(deskUrl);
  await expectText(tab.getByRole('main'), /Not lent\s+Atlas[^]*Left in a tab that was closed/);
});

test('the book drop is backdated, a loan renewed, and an ISBN or a stray label explained', async () => {
  const { page, api, main, pinned, open, scan, press, follow, choose, addBook, addMember, lend } =
    await openLibrary(browser());
  const member = await addMember('Ada Sample');
  const [dropped, kept] = [await addBook('Dropped'), await addBook('Kept')];
  await api.titles.update.mutate({ titleId: kept.titleId, isbns: ['9780141439518'] });
  await lend(member, dropped, { daysAgo: 24 });
  await lend(member, kept);
  await open('/desk');

  await page.keyboard.press('F4');
  const weekday = new Date(Date.now() - 2 * 86_400_000).toLocaleDateString('en', {
    weekday: 'long',
    timeZone: 'UTC',
  });
  await choose(/Book drop of/, new RegExp(weekday));
  await page.getByRole('menu').waitFor({ state: 'detached' });
  await scan(dropped.barcode);
  await expectText(main, 'Returned · Fine $7.00');

  await follow('Renew');
  await scan(kept.barcode);
  await expectText(main, /Renewed · Due[^]*1 renewal left/);
  await scan(kept.barcode);
  await expectText(pinned, /Already renewed today[^]*1 renewal left/);
  await press('Renew again');
  await expectText(main, /Renewed · Due[^]*0 renewals left/);

  await scan('55512');
  await scan('9780141439518');
  await expectText(pinned, /That is the ISBN[^]*Not recognised/);
  await press('Kept');
  await press('Return', page.getByRole('dialog'));
  await expectText(main, /Returned\s+Kept/);

  for (const book of [dropped, kept]) await lend(member, book);
  await open(`/members/${member.memberId}`);
  const renewals = async () =>
    (await api.loans.list.query({ memberId: member.memberId })).items.map((loan) => loan.renewals);
  const doubleClick = (name: string) =>
    page.getByRole('button', { name, exact: true }).dblclick({ delay: 150 });
  await doubleClick('Renew all');
  await expectText(main, /(1 renewal left[^]*){2}/);
  await page.reload();
  await doubleClick('Renew Dropped');
  await expectText(main, '0 renewals left');
  expect(await renewals()).toEqual([1, 2]);
});
