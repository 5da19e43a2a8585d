import { expect, test } from 'vitest';
import {
  KNOWN_ISBN,
  serveOnLoopback,
  startOpenLibraryStandIn,
} from '../../apps/server/src/lookup/testing/open-library-stand-in';
import { expectText, openLibrary, sharedBrowser } from '../staff/staff-app';
import { expectAccessible } from '../support';

const browser = sharedBrowser();

test('a scanned ISBN fills in the title form, cover and call number included, once it is confirmed', async () => {
  const { page, main, api, open, press, scan } = await openLibrary(browser());
  await api.lookup.saveSources.mutate({ sources: [await startOpenLibraryStandIn()] });
  await open('/catalog/new');

  await scan(KNOWN_ISBN);
  await expectText(main, /The Salt Road: a history[^]*From Open Library/);
  expect(await page.getByLabel('Title', { exact: true }).inputValue()).toBe('');
  await expectAccessible(page);
  await press('Use this record');
  await page.getByText('Filled in.').waitFor();
  await press('Add to the catalog');

  await expectText(main, /1 of 1 available[^]*553\.632/);
  const [{ id: titleId }] = (await api.titles.list.query({})).items;
  expect(await api.catalog.get.query({ titleId })).toMatchObject({
    authors: ['Sample Author'],
    isbns: [KNOWN_ISBN],
    coverId: expect.any(String),
  });
});

test('a source is added in the settings, and when it fails the form still works by hand', async () => {
  const { page, main, api, dialog, open, press, fill, submit, row } = await openLibrary(browser());
  await open('/settings/lookup');
  await press('Add an SRU server');
  await fill(
    {
      Name: 'State Library',
      Address: await serveOnLoopback((_, response) => response.writeHead(503).end()),
    },
    dialog,
  );
  await submit('Save');
  await row('State Library').waitFor();
  await expectAccessible(page);

  await open(`/catalog/new?isbn=${KNOWN_ISBN}`);
  await expectText(main, 'State Library: It answered with error 503.');
  await expectAccessible(page);
  await fill({ Title: 'Typed by Hand' });
  await press('Add to the catalog');

  await expectText(main, '1 of 1 available');
  expect((await api.titles.list.query({ isbn: KNOWN_ISBN })).items).toMatchObject([
    { title: 'Typed by Hand' },
  ]);
});

test('a SIP2 device gets an account, whose password is shown once', async () => {
  const { page, main, api, dialog, open, press, fill, submit, choose, row } =
    await openLibrary(browser());
  await open('/settings/sip2');
  await expectText(main, 'SIP2 is off');
  await press('Add a device');
  await fill({ Name: 'Lobby self-check', Login: 'lobby' }, dialog);
  await expectAccessible(page);
  await submit('Add the device');

  await expectText(dialog, /Password\s+(\w{4}-){3}\w{4}/);
  const [password] = /(\w{4}-){3}\w{4}/.exec(await dialog.innerText())!;
  await submit('Done');
  await choose('More for Lobby self-check', 'Disable');

  await expectText(row('Lobby self-check'), 'Disabled');
  await expectAccessible(page);
  const accounts = await api.sip2.list.query();
  expect(accounts).toMatchObject([{ login: 'lobby', requiresPin: true, enabled: false }]);
  expect(JSON.stringify(accounts) + (await page.content())).not.toContain(password);
});
