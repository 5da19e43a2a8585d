import { expect, test } from 'vitest';
import { startCarrel } from '../server/running';
import { expectAccessible } from '../support';
import { expectText, sharedBrowser, staffPage } from './staff-app';

const browser = sharedBrowser();

const TABLET = { width: 820, height: 1180 };
const SIDEWAYS_SCROLLERS = `[document.documentElement, ...document.querySelectorAll('.table')]
  .filter((box) => box.scrollWidth > box.clientWidth + 1).length`;

test('every screen of the sample library passes axe and fits a tablet; a failed load can be retried', async () => {
  const server = await startCarrel({ demo: true });
  const { page, main, open, goTo, press } = await staffPage(browser(), server);
  const [loan] = (await server.admin.loans.list.query({ status: 'overdue' })).items;
  const { stocktakeId } = await server.admin.inventory.start.mutate({});
  await open('/');
  await press('Admin');
  await press('Sign in');
  await page.getByRole('heading', { name: 'Desk' }).waitFor();
  await page.setViewportSize(TABLET);

  const groups = [
    [
      '/desk/return',
      '/today',
      '/holds/pull',
      '/holds/shelf',
      '/loans/overdue',
      '/labels',
      '/audit?type=ledger.waived',
    ],
    ['/members', '/members/new', `/members/${loan!.memberId}`, `/members/${loan!.memberId}/ledger`],
    [
      '/catalog?q=dickens',
      '/catalog/new',
      '/catalog/copies?status=on_loan&rack=A',
      '/catalog/authors?q=j',
      '/catalog/racks',
    ],
    [
      `/catalog/titles/${loan!.titleId}`,
      `/catalog/copies/${loan!.copyId}`,
      '/inventory',
      `/inventory/${stocktakeId}/unknown`,
    ],
    ['', '/popular', '/overdues', '/revenue', '/queues', '/never-borrowed'].map(
      (report) => `/reports${report}`,
    ),
    ['library', 'lending', 'tiers', 'hours', 'staff', 'kiosks', 'barcodes', 'tokens', 'system'].map(
      (section) => `/settings/${section}`,
    ),
    [
      '/settings/fields',
      '/labels/cards',
      '/holds/clear',
      '/catalog/tags',
      '/catalog/searches',
      `/catalog/titles/${loan!.titleId}/edit`,
    ],
    ['holds', 'history', 'activity'].map((tab) => `/members/${loan!.memberId}/${tab}`),
    ['/members/nobody', '/nowhere'],
  ];
  for (const path of groups.flat()) {
    // Loading the app costs more than checking a screen, so only the first of a group does.
    await (groups.some(([first]) => first === path) ? open(path) : goTo(path));
    await expectAccessible(page);
    expect({ path, tooWide: await page.evaluate(SIDEWAYS_SCROLLERS) }).toEqual({
      path,
      tooWide: 0,
    });
  }

  await page.route('**/trpc/*titles.list*', (route) => route.abort());
  await page.getByRole('link', { name: 'Catalog' }).click();
  await expectText(main, 'No connection');
  await page.unrouteAll();
  await press('Try again');
  await expectText(main, 'Animal Farm');
}, 300_000);
