import type { AppRouter } from '@carrel/api';
import type { inferRouterInputs } from '@trpc/server';
import { readFile } from 'node:fs/promises';
import type { Browser, Locator, Page } from 'playwright-core';
import { afterAll, beforeAll, expect } from 'vitest';
import { newMachine } from '../server/machine';
import { startCarrel, type CarrelOptions, type RunningCarrel } from '../server/running';
import { catchPrintouts, launchBrowser, openPage, scanWithKeys } from '../support';

type CopyInput = Partial<inferRouterInputs<AppRouter>['copies']['create']>;

const DESK_MONITOR = { viewport: { width: 1366, height: 768 }, timezoneId: 'UTC' };
export const PASSWORD = 'three plain words';
export const PATIENTLY = { timeout: 30_000 };
const DAY = 86_400_000;

/** One browser for the tests of a file. */
export function sharedBrowser(options?: Parameters<typeof launchBrowser>[0]) {
  let browser: Browser;
  beforeAll(async () => void (browser = await launchBrowser(options)));
  afterAll(() => browser.close());
  return () => browser;
}

export async function expectText(locator: Locator, text: string | RegExp) {
  await expect.poll(() => locator.innerText(), PATIENTLY).toMatch(text);
}

/** What a person does with the staff app, by the words on the screen. */
export async function staffPage(browser: Browser, server: RunningCarrel) {
  const page = await openPage(browser, DESK_MONITOR);
  const printouts = await catchPrintouts(page);
  const dialog = page.locator('.ui-dialog').last();
  const press = (name: string | RegExp, within: Page | Locator = page) =>
    within.getByRole('button', { name, exact: true }).first().click();
  const drawn = page.locator('body:has(h1):not(:has(.skeleton))');
  return {
    page,
    dialog,
    press,
    printouts,
    main: page.getByRole('main'),
    pinned: page.getByRole('region', { name: 'Needs action' }),
    row: (text: string) => page.getByRole('row').filter({ hasText: text }).first(),
    scan: (text: string) => scanWithKeys(page, text),
    follow: (name: string | RegExp) =>
      page.getByRole('link', { name, exact: true }).first().click(),
    async open(path: string) {
      await page.goto(`${server.url}/staff${path}`);
      await drawn.waitFor();
    },
    /** To another screen as a link would go, without loading the app again. */
    async goTo(path: string) {
      const before = await page.getByRole('main').textContent();
      await page.evaluate((address) => history.pushState(null, '', address), `/staff${path}`);
      await page.waitForFunction(
        (text) => document.querySelector('main')?.textContent !== text,
        before,
      );
      await drawn.waitFor();
    },
    async fill(fields: Record<string, string>, within: Page | Locator = page) {
      for (const [label, value] of Object.entries(fields))
        await within.getByLabel(label, { exact: true }).fill(value);
    },
    async choose(menu: string | RegExp, item: string | RegExp, within: Page | Locator = page) {
      await press(menu, within);
      await page.getByRole('menuitem', { name: item, exact: true }).click();
    },
    /** Presses a dialog's button, and waits until it has closed. */
    async submit(name: string | RegExp) {
      const open = await dialog.elementHandle();
      await press(name, dialog);
      await open!.waitForElementState('hidden');
    },
    async download(button: string | RegExp) {
      const [file] = await Promise.all([page.waitForEvent('download'), press(button)]);
      return readFile(await file.path());
    },
  };
}

/** An empty library with its administrator signed in. Its clock can be set back, to make a past. */
export async function openLibrary(browser: Browser, options: CarrelOptions = {}) {
  const { machine = newMachine() } = options;
  const server = await startCarrel({ ...options, machine });
  const api = server.admin;
  const ui = await staffPage(browser, server);
  const response = await ui.page.request.post(`${server.url}/trpc/setup.create`, {
    headers: { 'x-carrel-app': 'staff' },
    data: {
      token: new URL(server.setupUrl!).hash.slice(1),
      name: 'Sample Library',
      timeZone: 'UTC',
      currency: 'USD',
      admin: { name: 'Sample Admin', email: 'admin@example.org', password: PASSWORD },
    },
  });
  expect(response.status()).toBe(200);
  return {
    ...ui,
    server,
    api,
    async addMember(name: string) {
      const { memberId, card } = await api.members.register.mutate({ name });
      return { memberId, card: card! };
    },
    async addBook(title: string, copy: CopyInput = {}) {
      const titleId = copy.titleId ?? (await api.titles.create.mutate({ title })).titleId;
      return { titleId, ...(await api.copies.create.mutate({ ...copy, titleId })) };
    },
    async lend(
      { card }: { card: string },
      { barcode }: { barcode: string },
      when = { daysAgo: 0 },
    ) {
      machine.set({ aheadMillis: -when.daysAgo * DAY });
      await api.circulation.checkout.mutate({ card, barcode });
      machine.set({ aheadMillis: 0 });
    },
    statusOf: async ({ copyId }: { copyId: string }) =>
      (await api.copies.get.query({ copyId })).status,
  };
}
