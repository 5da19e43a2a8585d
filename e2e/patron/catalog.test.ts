import { gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { holdRequests, openPage } from '../support';
import { expectText, press, sharedBrowser } from '../support/patron-steps';
import { PATIENTLY, startSmallLibrary } from '../support/small-library';
import { expectUsable, follow, openPhone } from './steps';

const browser = sharedBrowser();

test('a visitor searches, filters, combines fields and shares a title', async () => {
  const library = await startSmallLibrary();
  const austen = { authors: ['Jane Austen'] };
  const emma = await library.addBook('Emma', {}, austen);
  await library.addBook('Persuasion', { format: 'dvd' }, austen);
  await library.addBook('Dune', {}, { authors: ['Frank Herbert'] });
  await library.addBook(
    `<img src=x> ${'Unbreakable'.repeat(12)}`,
    {},
    { authors: ['W'.repeat(80)] },
  );
  await library.searchHasCaughtUp(4);
  const page = await openPhone(browser(), library.url);
  const expectHits = (...titles: string[]) =>
    expect
      .poll(
        async () => (await page.locator('[data-layout=rows] h3').allTextContents()).sort(),
        PATIENTLY,
      )
      .toEqual(titles);
  await expectText(page, '<img src=x>');
  await expectUsable(page);

  const box = page.getByRole('combobox', { name: 'Search the catalog' });
  await box.fill('austin');
  await box.press('Enter');
  await expectHits('Emma', 'Persuasion');
  await press(page, 'Filters');
  await page.getByRole('dialog').getByText('DVD').click();
  await expectUsable(page);
  await press(page, 'Show 1 title');
  await page.reload();
  await expectHits('Persuasion');
  await expectUsable(page);
  await press(page, 'Remove DVD');
  await expectHits('Emma', 'Persuasion');

  await box.fill('');
  await press(page, 'Advanced search');
  await page.getByLabel('Words 1').fill('emma');
  await page.getByLabel('Words 2').fill('herbert');
  await page.getByText('Any of these').click();
  await expectUsable(page);
  await press(page, 'Search');
  await expectHits('Dune', 'Emma');
  await library.lend(await library.addMember('Ada Sample'), emma);
  await expectText(page, 'None available');

  await follow(page, 'Emma');
  await expectText(page, 'Where to find it');
  expect([page.url(), await page.title()]).toEqual([
    `${library.url}/titles/${emma.titleId}`,
    'Emma · Elm Street Library',
  ]);
  await expectUsable(page);
  await page.goto(`${library.url}/titles/gone`);
  await expectText(page, 'This title is not in the catalog.');
  await page.goto(`${library.url}/?q=unbreakable&format=scroll&page=-1&from=soon&sort=best`);
  await expectText(page, '1 title');
  await follow(page, 'Unbreakable');
  await expectText(page, 'Where to find it');
  await expectUsable(page);

  const pratchett = { authors: ['Terry Pratchett'], subjects: ['Terriers'] };
  const fourth = { ...pratchett, series: 'Discworld ; 4' };
  const morts = [
    await library.addBook('Mort', {}, { ...fourth, publisher: 'Gollancz' }),
    await library.addBook('Mort', {}, { ...fourth, publisher: 'Corgi' }),
  ];
  await library.addBook('Sourcery', {}, { ...pratchett, series: 'Discworld ; 5' });
  const third = { ...pratchett, series: 'Discworld ; 3' };
  await library.addBook('Equal Rites', { callNumber: 'SF PRA' }, third);
  await library.searchHasCaughtUp(8);
  const option = (name: RegExp) => page.getByRole('listbox').getByRole('option', { name });
  await page.goto(library.url);
  await box.fill('terr');
  await option(/Terriers Subject/).waitFor();
  await option(/Terry Pratchett Author/).waitFor();
  await expectUsable(page);
  await box.press('Escape');
  expect([await box.inputValue(), await option(/./).count()]).toEqual(['terr', 0]);
  await box.press('ArrowDown');
  await option(/Author/).waitFor();
  await box.press('ArrowDown');
  await box.press('Enter');
  expect(await box.inputValue()).toBe('Terry Pratchett');
  await expectHits('Equal Rites', 'Mort', 'Sourcery');

  await press(page, /1 other edition · 1 available/);
  const other = page.locator('.editions__list li');
  const isCorgi = (await other.innerText()).includes('Corgi');
  await library.lend(await library.addMember('Ben Sample'), morts[Number(isCorgi)]!);
  await other.getByText('None available').waitFor();
  await expectUsable(page);
  await other.getByRole('link').click();
  await follow(page, 'Discworld ; 4');
  await expectHits('Equal Rites', 'Mort', 'Sourcery');
  expect(await page.locator('h3').allTextContents()).toEqual(['Equal Rites', 'Mort', 'Sourcery']);

  await page.goto(`${library.url}/?in=callNumber:SF+PRA&page=3`);
  await expectHits('Equal Rites');
  await press(page, 'Remove Call number: SF PRA');
  await box.fill('equal rites zeppelin');
  await page.getByRole('status').getByText('Searched without “zeppelin”.').waitFor();

  const sendLateAnswer = await holdRequests(page, /catalog\.suggest.*persu/);
  await Promise.all([page.waitForRequest(/catalog\.suggest.*persu/), box.fill('persu')]);
  await box.fill('sourc');
  await option(/Sourcery Title/).waitFor();
  await Promise.all([page.waitForResponse(/catalog\.suggest.*persu/), sendLateAnswer()]);
  await option(/Sourcery Title/).click();
  await expectText(page, 'Discworld ; 5');
});

test.each([
  ['/', 'Find your next book'],
  ['/kiosk', 'Set up this kiosk'],
])('%s loads under 200 kB of gzipped script, and can be installed', async (path, text) => {
  const library = await startSmallLibrary();
  const page = await openPage(browser(), { serviceWorkers: 'block' });
  const scripts: Promise<Buffer>[] = [];
  page.on(
    'response',
    (response) => /\.(js|wasm)$/.test(response.url()) && scripts.push(response.body()),
  );
  await page.goto(library.url + path);
  await expectText(page, text);

  const bytes = (await Promise.all(scripts)).reduce(
    (sum, script) => sum + gzipSync(script).length,
    0,
  );
  expect(bytes).toBeGreaterThan(50_000);
  expect(bytes).toBeLessThan(200_000);
  const { errors, data } = await (
    await page.context().newCDPSession(page)
  ).send('Page.getAppManifest');
  expect(errors).toEqual([]);
  const manifest = JSON.parse(data!);
  expect(manifest.start_url).toBe(path);
  expect((await fetch(library.url + manifest.icons[0].src)).headers.get('content-type')).toBe(
    'image/png',
  );
});
