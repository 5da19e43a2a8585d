import { expect, test } from 'vitest';
import { PATIENTLY, PIN, startSmallLibrary } from '../support/small-library';
import { inEachEngine, PHONE } from './each-engine';
import type { Screen } from './screen';

/** An iPhone zooms in on a field whose text is under 16 pixels, and does not zoom out again. */
function fieldsThatZoom(): string[] {
  const fields = document.querySelectorAll('select, input:not([type=checkbox], [type=radio])');
  return [...fields]
    .filter((field) => parseFloat(getComputedStyle(field).fontSize) < 16)
    .map(({ outerHTML }) => outerHTML);
}

async function expectToSuitPhone(phone: Screen, pictureName: string) {
  await phone.expectToFit(pictureName);
  expect(await phone.run(fieldsThatZoom)).toEqual([]);
}

async function signIn(phone: Screen, { card }: { card: string }) {
  await phone.fill({ 'Card number': card, PIN });
  await expectToSuitPhone(phone, 'patron-sign-in');
  await phone.fill({ PIN: '\n' });
}

inEachEngine((openScreen) => {
  test('a visitor finds a title despite a typo, sees it go out, and signs in to hold it', async () => {
    const library = await startSmallLibrary();
    const ada = await library.addMember('Ada Sample');
    const ben = await library.addMember('Ben Sample');
    const emma = await library.addBook('Emma', {}, { authors: ['Jane Austen'] });
    await library.addBook('Dune', {}, { authors: ['Frank Herbert'] });
    await library.searchHasCaughtUp(2);
    const phone = await openScreen(PHONE, library.url);
    await phone.expectText('Dune');
    await expectToSuitPhone(phone, 'patron-home');

    await phone.fill({ 'Search the catalog': 'austin' });
    await phone.expectText(/1 title[^]*Did you mean “austen”[^]*Emma/);
    expect(await phone.text()).not.toContain('Dune');
    await expectToSuitPhone(phone, 'patron-results');
    await phone.press('Emma…');
    await phone.expectText(/Where to find it/);
    await phone.expectText('1 of 1 available');
    await library.lend(ben, emma);
    await phone.expectText('Due back Mar 16, 2026');
    await expectToSuitPhone(phone, 'patron-title');

    await phone.press('Place a hold');
    await signIn(phone, ada);
    await phone.expectText('Number 1 in line');
    await phone.press('My books');
    await phone.press('Holds…');
    await phone.press('Pause');
    await phone.expectText('Resume on');
    await expectToSuitPhone(phone, 'patron-pause');
    const { items } = await library.admin.holds.list.query({ memberId: ada.memberId });
    expect(items).toMatchObject([{ title: { title: 'Emma' } }]);
  });

  test('a long search keeps every letter, though Safari limits how often an address may change', async () => {
    const library = await startSmallLibrary();
    const phone = await openScreen(PHONE, library.url);
    const words = 'the life and strange surprising adventures of robinson crusoe '.repeat(2).trim();

    await phone.fill({ 'Search the catalog': words });
    expect(await phone.run(() => document.querySelector('input')!.value)).toBe(words);
    const inAddress = () => phone.run(() => new URLSearchParams(location.search).get('q'));
    await expect.poll(inAddress, PATIENTLY).toBe(words);

    await phone.run(() => history.back());
    await phone.expectText('Browse everything');
  });

  test('a member renews a loan, shows their card and saves their data', async () => {
    const library = await startSmallLibrary();
    const ada = await library.addMember('Ada Sample');
    await library.lend(ada, await library.addBook('Emma'));
    const phone = await openScreen(PHONE, `${library.url}/account`);
    await signIn(phone, ada);

    await phone.press('Renew: Emma');
    await phone.expectText('Renewed until Monday, March 30');
    await expectToSuitPhone(phone, 'patron-loans');
    const { items } = await library.admin.loans.list.query({ memberId: ada.memberId });
    expect(items).toMatchObject([{ dueOn: '2026-03-30' }]);

    await phone.press('My card');
    await phone.expectText(new RegExp(`Ada Sample\\s+${ada.card}`), '.library-card');
    await expectToSuitPhone(phone, 'patron-card');

    await phone.press('Settings');
    await phone.expectText('Notifications on this device');
    await expectToSuitPhone(phone, 'patron-settings');
    expect(String(await phone.download('Download my data'))).toContain(ada.card);
  });
});
