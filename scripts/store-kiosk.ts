// Stores what a kiosk's browser holds after an outage, and its library, for later versions to open.
// Give it the name of a stored library, and the folder of a built Carrel if not this one.
import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { brotliCompressSync, brotliDecompressSync } from 'node:zlib';
import { httpClient, type Client } from '@carrel/server/testing/clients';
import type { Page } from 'playwright-core';
import { CHECKOUT, outputOf, serve } from '../e2e/server/carrel';
import { launchBrowser } from '../e2e/support/browser';
import { scanWithKeys } from '../e2e/support/page';

/** Ben has Persuasion. The kiosk test expects these visits. */
const VISITS = [
  { tile: 'Return', barcodes: ['STRAY-1', 'PERSUASION'] },
  { tile: 'Borrow', card: 'ADA-1', barcodes: ['PERSUASION', 'SANDITON'] },
  { tile: 'Return', barcodes: ['SANDITON'] },
];

async function prepare(api: Client): Promise<void> {
  await api.lookup.saveSources.mutate({ sources: [] });
  await api.settings.update.mutate({ name: 'Elm Street Library', kioskOffline: true });
  await api.members.register.mutate({ name: 'Ada Sample', card: 'ADA-1' });
  await api.members.register.mutate({ name: 'Ben Sample', card: 'BEN-1' });
  for (const title of ['Persuasion', 'Sanditon']) {
    const { titleId } = await api.titles.create.mutate({ title });
    await api.copies.create.mutate({ titleId, barcode: title.toUpperCase() });
  }
  await api.circulation.checkout.mutate({ card: 'BEN-1', barcode: 'PERSUASION' });
}

async function chooseDisplay(page: Page, url: string): Promise<void> {
  await page.goto(`${url}/settings`);
  await page.getByText('Larger text').click();
  await page.getByLabel('Language').selectOption('es');
}

async function pair(page: Page, url: string, api: Client): Promise<void> {
  const { code } = await api.kiosks.create.mutate({ name: 'Front door' });
  const headers = { 'x-carrel-app': 'kiosk' };
  await page.request.post(`${url}/trpc/kiosks.pair`, { data: { code }, headers });
  await page.goto(`${url}/kiosk`);
  await page.getByText('Welcome').waitFor();
}

async function scanOffline(page: Page): Promise<void> {
  await page.route('**/trpc/**', (route) => route.abort());
  for (const { tile, card, barcodes } of VISITS) {
    await page.reload();
    await page.getByText('You can still borrow and return').waitFor();
    await page.getByRole('button', { name: tile }).click();
    if (card) await scanWithKeys(page, card);
    for (const barcode of barcodes) {
      await scanWithKeys(page, barcode);
      await page.locator('.verdict', { hasText: barcode }).waitFor();
    }
  }
}

/** The first scan reaches the server but its answer is lost, so it is both done and waiting. */
async function loseFirstAnswer(page: Page): Promise<void> {
  await page.route('**/trpc/**', async (route) => {
    if (!route.request().url().includes('offline.replay')) return route.continue();
    await route.fetch();
    await route.abort();
  });
  await page.waitForEvent('requestfailed', (request) => request.url().includes('offline.replay'));
  await page.route('**/trpc/**', (route) => route.abort());
}

const [library, home = CHECKOUT] = process.argv.slice(2);
const fileFor = (ending: string): string =>
  join(CHECKOUT, 'e2e/stored-libraries', `${library}.${ending}`);
if (!existsSync(fileFor('db.br'))) throw new Error('Name a library in e2e/stored-libraries.');
if (existsSync(fileFor('kiosk.json'))) throw new Error(`A kiosk of ${library} is stored already.`);

const site = { home, data: mkdtempSync(join(tmpdir(), 'carrel-')) };
writeFileSync(join(site.data, 'carrel.db'), brotliDecompressSync(readFileSync(fileFor('db.br'))));
const { token } = JSON.parse(readFileSync(fileFor('json'), 'utf8'));
const { url, stop } = await serve(site);
const browser = await launchBrowser();
try {
  const api = httpClient(url, token);
  const page = await browser.newPage({ locale: 'en-US', serviceWorkers: 'block' });
  await prepare(api);
  await chooseDisplay(page, url);
  await pair(page, url, api);
  await scanOffline(page);
  await loseFirstAnswer(page);
  await stop();

  const backup = join(site.data, 'stored.db');
  await outputOf(site, 'backup', backup);
  writeFileSync(fileFor('kiosk.db.br'), brotliCompressSync(readFileSync(backup)));
  const about = {
    note: 'Sample data. These secrets open nothing else.',
    storedAt: new Date().toISOString(),
    token,
    storage: await page.context().storageState({ indexedDB: true }),
  };
  writeFileSync(fileFor('kiosk.json'), `${JSON.stringify(about, null, 2)}\n`);
} finally {
  await browser.close();
  await stop();
  rmSync(site.data, { recursive: true });
}
