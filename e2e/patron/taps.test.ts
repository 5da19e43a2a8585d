import type { Locator } from 'playwright-core';
import { expect, test } from 'vitest';
import { holdRequests, tapWhileItMoves } from '../support';
import { expectText, sharedBrowser } from '../support/patron-steps';
import { startSmallLibrary } from '../support/small-library';
import { follow, openPhone, signIn } from './steps';

const browser = sharedBrowser();
const TALL_PHONE = { hasTouch: true, viewport: { width: 360, height: 1600 } };

/** Puts `other` where `target` is. */
async function moveInto(target: Locator, other: Locator) {
  const distance = (await target.boundingBox())!.y - (await other.boundingBox())!.y;
  await target.page().evaluate((top) => (document.body.style.translate = `0 ${top}px`), distance);
}

test('a tap counts though a late answer moves its button or link', async () => {
  const library = await startSmallLibrary();
  const ada = await library.addMember('Ada Sample');
  await library.addBook('Emma');
  await library.searchHasCaughtUp(1);
  const page = await openPhone(browser(), `${library.url}/account`, TALL_PHONE);
  await signIn(page, ada);
  await expectText(page, 'Nothing on loan');

  const sendShelves = await holdRequests(page, /catalog\.search/);
  await follow(page, 'Catalog');
  await tapWhileItMoves(page.locator('.pager a'), sendShelves);
  await expectText(page, '1 title');

  const sendChannels = await holdRequests(page, /notices\.channels/);
  await follow(page, 'Settings');
  await tapWhileItMoves(page.getByRole('button', { name: 'Sign out' }), sendChannels);
  await page.getByRole('link', { name: 'Sign in' }).waitFor();
});

test('what slides under a finger is not tapped, and sliding off still cancels', async () => {
  const library = await startSmallLibrary();
  const page = await openPhone(browser(), `${library.url}/settings`, TALL_PHONE);
  const contrast = page.getByText('High contrast');
  const home = page.getByRole('link', { name: 'Elm Street Library' });
  const isOn = () => page.getByRole('switch', { name: 'High contrast' }).isChecked();

  await contrast.hover();
  await page.mouse.down();
  await page.getByRole('heading', { name: 'Settings' }).hover();
  await page.mouse.up();
  expect(await isOn()).toBe(false);

  await tapWhileItMoves(contrast, () => moveInto(contrast, home));
  expect(await page.evaluate(() => location.pathname)).toBe('/settings');
  expect(await isOn()).toBe(true);
  await home.tap();
  await expectText(page, 'Find your next book');
});
