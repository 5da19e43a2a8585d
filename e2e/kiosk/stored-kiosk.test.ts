import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { STORED_KIOSKS, unpackLibrary } from '@carrel/db/testing/libraries';
import { HOUR } from '@carrel/domain';
import { expect, test } from 'vitest';
import { newMachine } from '../server/machine';
import { startCarrel } from '../server/running';
import { newSite } from '../server/site';
import { openPage } from '../support';
import { expectText, sharedBrowser } from '../support/patron-steps';
import { everythingKept, TABLET } from './steps';

const browser = sharedBrowser();

/** On this run's port, and with cookies that the browser's real clock does not outrun. */
function storageFor(origin, { cookies, origins }) {
  return {
    cookies: cookies.map((cookie) => ({ ...cookie, expires: -1 })),
    origins: origins.map((kept) => ({ ...kept, origin })),
  };
}

test.for(STORED_KIOSKS)(
  'what %s kept in its browser still serves, and replays once',
  async (name) => {
    const file = join(import.meta.dirname, '../stored-libraries', `${name}.json`);
    const { storedAt, token, storage } = JSON.parse(readFileSync(file, 'utf8'));
    const site = newSite();
    unpackLibrary(name, join(site.data, 'carrel.db'));
    const machine = newMachine({ now: Date.parse(storedAt) + HOUR });
    const { url, client } = await startCarrel({ site, machine });
    const storageState = storageFor(url, storage);
    const page = await openPage(browser(), { ...TABLET, serviceWorkers: 'block', storageState });

    // Cut off, it has only what the old version left: its pairing, the library and the queue.
    await page.route('**/trpc/**', (route) => route.abort());
    await page.goto(`${url}/kiosk`);
    await expectText(page, '5 scans waiting to be sent');
    await expectText(page, 'Elm Street Library');
    await expectText(page, 'You can still borrow and return');
    await page.unrouteAll();
    await page.getByText('waiting to be sent').waitFor({ state: 'detached' });

    const api = client(token);
    const [, returned, lent, lentToo, returnedToo] =
      storage.origins[0].indexedDB[0].stores[0].records;
    const loansOf = async (card, status) => {
      const [{ id: memberId }] = (await api.members.list.query({ query: card })).items;
      return (await api.loans.list.query({ memberId, status })).items;
    };
    expect(await loansOf('BEN-1', 'open')).toEqual([]);
    expect(await loansOf('BEN-1', 'ended')).toMatchObject([{ endedAt: returned.value.occurredAt }]);
    expect(await loansOf('ADA-1', 'open')).toMatchObject([
      { title: { title: 'Persuasion' }, lentAt: lent.value.occurredAt },
    ]);
    expect(await loansOf('ADA-1', 'ended')).toMatchObject([
      { lentAt: lentToo.value.occurredAt, endedAt: returnedToo.value.occurredAt },
    ]);
    // The old server had listed the stray book already, but its answer was lost.
    const { items: conflicts } = await api.offline.conflicts.query({});
    expect(conflicts.map(({ barcode }) => barcode).toSorted()).toEqual(['STRAY-1', 'unknown']);
    expect(await everythingKept(page)).not.toContain('ADA-1');

    await page.goto(`${url}/settings`);
    await page.locator('html[lang^=es]').waitFor();
    expect(await page.getByRole('switch').first().isChecked()).toBe(true);
  },
);
