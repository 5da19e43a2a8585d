import { expect, test } from 'vitest';
import { expectAccessible, installClock, openPage, scanWithKeys } from '../support';
import { expectText, press, sharedBrowser } from '../support/patron-steps';
import { PATIENTLY, PIN, startSmallLibrary } from '../support/small-library';
import { choose, everythingKept, expectVerdict, openKiosk, signIn } from './steps';

const browser = sharedBrowser();

test('with the server stopped, scans survive a reload and replay in order, at their real times', async () => {
  const library = await startSmallLibrary();
  await library.admin.settings.update.mutate({ kioskOffline: true });
  const [ada, ben] = [await library.addMember('Ada Sample'), await library.addMember('Ben Sample')];
  const emma = await library.addBook('Emma');
  const atlas = await library.addBook('Atlas', { referenceOnly: true });
  await library.lend(ben, emma);
  library.passDays(7);
  const { page, printouts } = await openKiosk(browser(), library, { serviceWorkers: 'allow' });
  const keptFiles = () =>
    page.evaluate(async () =>
      (await (await caches.open((await caches.keys())[0] ?? '')).keys())
        .map(({ url }) => url)
        .join(),
    );
  await page.evaluate(() => navigator.serviceWorker.ready.then(() => undefined));
  await expect.poll(keptFiles, PATIENTLY).toContain('.wasm');
  await expect.poll(() => everythingKept(page), PATIENTLY).toContain('cardShapes');
  const watcher = await openPage(browser(), { serviceWorkers: 'block' });
  await watcher.goto(`${library.url}/titles/${emma.titleId}`);
  await expectText(watcher, 'Due back Mar 16, 2026');

  await library.stop();
  await choose(page, 'Return');
  await scanWithKeys(page, emma.barcode);
  await expectVerdict(page, 'Saved, but not yet confirmed');
  await expectAccessible(page);
  // The battery goes flat, and the tablet starts again in another year.
  await installClock(page);
  await page.clock.setSystemTime('2001-01-01');
  await page.reload();
  await expectText(page, '1 scan waiting to be sent');
  await expectAccessible(page);
  for (const text of [ada.card, atlas.barcode, emma.barcode]) await scanWithKeys(page, text);
  await expectVerdict(page, emma.barcode, 'not yet confirmed');
  await press(page, 'Finish');
  await press(page, 'Print it');
  await expect.poll(() => printouts()[0], PATIENTLY).toContain('Not yet confirmed');
  await page.reload();
  await expectText(page, '3 scans waiting to be sent');
  expect(await everythingKept(page)).toContain(ada.card);
  expect(await everythingKept(page)).not.toMatch(new RegExp(`Sample|"${PIN}"`));

  // Had the return counted from now, it would be late.
  library.passDays(11);
  await library.restart();
  await page.getByText('waiting to be sent').waitFor({ state: 'detached' });
  await expectText(watcher, 'Due back Mar 23, 2026');
  expect([await library.loansOf(ada), await library.loansOf(ben)]).toEqual([['Emma'], []]);
  expect((await library.admin.members.get.query({ memberId: ben.memberId })).balance).toBe(0);
  const { items: conflicts } = await library.admin.offline.conflicts.query({});
  expect(conflicts).toMatchObject([{ barcode: atlas.barcode, memberName: 'Ada Sample' }]);
  expect(await everythingKept(page)).not.toContain(ada.card);
  expect(await keptFiles()).not.toContain('/trpc');
});

test('a checkout whose answers are all lost makes one loan and no conflict', async () => {
  const library = await startSmallLibrary();
  await library.admin.settings.update.mutate({ kioskOffline: true });
  const ada = await library.addMember('Ada Sample');
  const emma = await library.addBook('Emma');
  const { page } = await openKiosk(browser(), library);
  await signIn(page, ada);

  const lostAnswers: unknown[] = [];
  await page.route(/circulation\.checkout/, async (route) => {
    lostAnswers.push(await (await route.fetch()).json());
    await route.abort();
  });
  let replays = 0;
  await page.route(/offline\.replay/, async (route) => {
    if (++replays > 2) return route.continue();
    await route.fetch();
    // With the book back, a replay that counted again would no longer be harmless.
    if (replays === 2) await library.admin.circulation.checkin.mutate({ barcode: emma.barcode });
    await route.abort();
  });
  await scanWithKeys(page, emma.barcode);
  await expectVerdict(page, 'not yet confirmed');
  await expect.poll(() => replays, PATIENTLY).toBe(3);
  await expect.poll(() => everythingKept(page), PATIENTLY).not.toContain('requestId');
  expect(lostAnswers).toEqual([lostAnswers[0], lostAnswers[0]]);
  expect((await library.admin.copies.list.query({})).items).toMatchObject([
    { status: 'available', loanCount: 1 },
  ]);
  expect((await library.admin.offline.conflicts.query({})).items).toEqual([]);
});

test('a library that does not allow offline work sends patrons to the desk, and saves nothing', async () => {
  const library = await startSmallLibrary();
  const emma = await library.addBook('Emma');
  const { page } = await openKiosk(browser(), library);

  await library.stop();
  await choose(page, 'Return');
  await scanWithKeys(page, emma.barcode);
  await expectVerdict(page, 'This was not returned', 'Please go to the desk');
  await press(page, 'Finish');
  await expectText(page, 'Please hand it in at the desk');
  await press(page, 'OK');
  await expectText(page, 'Welcome');
  expect(await page.getByRole('button', { name: 'Borrow' }).isDisabled()).toBe(true);
  expect(await everythingKept(page)).not.toContain(emma.barcode);
});
