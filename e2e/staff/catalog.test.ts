import { expect, test } from 'vitest';
import { expectAccessible } from '../support';
import { expectText, openLibrary, PATIENTLY, sharedBrowser } from './staff-app';

const browser = sharedBrowser();

test('two people editing one title are told, and both edits can be kept', async () => {
  const ui = await openLibrary(browser());
  const { page, api, main, open, goTo, fill, press, choose, submit, addBook } = ui;
  const { titleId } = await addBook('Emma');
  await addBook('Kim');
  const review = await api.customFields.create.mutate({
    of: 'title',
    name: 'Review',
    type: 'text',
  });
  await open('/settings/fields');
  await press('Add a field');
  await fill({ Name: 'Level' });
  await page.getByLabel('Type', { exact: true }).selectOption('Number');
  await submit('Add the field');
  await expectText(main, 'Level');
  await goTo(`/catalog/titles/${titleId}/edit`);
  await fill({ Publisher: 'My Press', ISBN: '9780141439519', Level: '4.5' });
  await page
    .locator('input[type=file]')
    .setInputFiles({ name: 'cover.png', mimeType: 'image/png', buffer: await page.screenshot() });
  await page.getByRole('button', { name: 'Remove cover' }).waitFor();
  await api.titles.update.mutate({
    titleId,
    series: 'Their Series',
    custom: { [review.id]: 'Witty' },
  });

  await press('Save');
  await expectText(main, 'is not a valid ISBN');
  await fill({ ISBN: '0-14-143951-3' });
  await press('Save');
  await expectText(main, /Someone else changed this[^]*Series: Their Series[^]*Review: Witty/);
  await expectAccessible(page);
  await press('Add my changes to theirs');
  await press('Save');

  await expectText(main, '1 of 1 available');
  expect(await api.catalog.get.query({ titleId })).toMatchObject({
    publisher: 'My Press',
    series: 'Their Series',
    isbns: ['9780141439518'],
    coverId: expect.any(String),
  });
  await expectText(main, /Review\s+Witty\s+Level\s+4.5/);

  await goTo('/catalog');
  await choose('More filters', 'Level');
  await fill({ From: '4' });
  await submit('Filter');
  await expectText(main, /Level: from 4(?![^]*Kim)[^]*Emma[^]*4\.5/);
});

test('copies are added, edited together, marked lost and removed with their title', async () => {
  const {
    page,
    api,
    main,
    dialog,
    open,
    fill,
    press,
    choose,
    submit,
    follow,
    row,
    addBook,
    addMember,
    lend,
  } = await openLibrary(browser());
  const [book, member] = [
    await addBook('Emma', { price: 9_00, shelf: '2' }),
    await addMember('Ada Sample'),
  ];
  await lend(member, book);
  await open(`/catalog/titles/${book.titleId}`);

  await press('Add a copy');
  await fill({ Barcode: '000123' });
  await submit('Add the copy');
  await row('000123').waitFor();
  await page.locator('thead label').click();
  await press('Edit together');
  await dialog.getByText('Rack').click();
  await fill({ 'New rack': 'Z' });
  await submit('Change 2 copies');
  expect((await api.copies.list.query({})).items).toMatchObject([
    { rack: 'Z', shelf: '2' },
    { rack: 'Z', barcode: '000123' },
  ]);

  await choose('More for this title', 'Remove from the catalog');
  await press('Remove', dialog);
  await expectText(dialog.getByRole('alert'), /loan/);
  await press('Cancel');

  await choose(`More for copy ${book.barcode}`, 'Mark lost');
  await expectText(dialog, 'Ada Sample is charged $9.00');
  await submit('Mark lost');
  await follow(book.barcode);
  await expectText(main, /On loan → Lost[^]*Lent[^]*Ada Sample/);

  await follow('Emma');
  await choose('More for this title', 'Remove from the catalog');
  await submit('Remove');
  await open('/catalog/removed');
  await press('Restore');
  await expectText(main, 'Nothing has been removed');
});

test('a long list pages on the server, every page has an address, and authors can be merged', async () => {
  const { page, api, main, dialog, open, press, fill, choose, submit, row, addBook, addMember } =
    await openLibrary(browser());
  await Promise.all(
    Array.from({ length: 60 }, (_, index) =>
      api.titles.create.mutate({
        title: `Volume ${100 + index}`,
        authors: [index === 0 ? 'J. Austen' : 'Jane Austen'],
      }),
    ),
  );
  await open('/catalog');
  expect(await page.locator('tbody tr').count()).toBe(50);
  await press('Next');
  await expectText(main, 'Volume 159');
  await page.reload();
  await expect.poll(() => page.locator('tbody tr').count(), PATIENTLY).toBe(10);
  await press('First page');
  await expectText(main, 'Volume 100');

  await open('/catalog/authors');
  await choose('More for J. Austen', 'Edit');
  await fill({ Name: 'Jane Austen' });
  await submit('Save');
  await expectText(row('Jane Austen'), '60');

  await addBook('The Secret Garden');
  await open('/catalog?q=secret+garden+shed');
  await expectText(main, '1 title · Searched without “shed”.');
  await fill({ 'Title, author, ISBN, barcode or call number': 'secret g' });
  const suggestion = page.getByRole('option', { name: 'The Secret Garden' });
  await suggestion.waitFor();
  await expectAccessible(page);
  await suggestion.click();
  await page.getByRole('heading', { name: 'The Secret Garden' }).waitFor();

  await open(`/members/${(await addMember('Ada Sample')).memberId}/holds`);
  await press('Place a hold');
  await dialog.getByRole('combobox', { name: 'Title' }).fill('secret garden shed');
  await page.keyboard.press('Enter');
  await expectText(dialog, 'Searched without “shed”.');
  await expectAccessible(page);
  await suggestion.click();
  await dialog.getByLabel('Choose another title').waitFor();
});

test('a search that found nothing is tried, given a synonym and dismissed', async () => {
  const { page, api, server, main, dialog, open, follow, press, fill, choose, submit } =
    await openLibrary(browser());
  await server.client().catalog.search.query({ query: 'Soccer' });
  await server.restart();

  await open('/catalog/searches');
  await expectText(main, /Nobody is named[^]*soccer\s+Nothing found\s+1/);
  await follow('soccer');
  await expectText(main, 'No title matches');
  await follow('Searches');
  await press('Add a synonym');
  await press('Save', dialog);
  await expectText(dialog, 'at least two different');
  await page.keyboard.type('football');
  await submit('Save');
  await choose('More for soccer, football', 'Edit');
  await fill({ 'Words or phrases': 'soccer, fútbol' }, dialog);
  await submit('Save');
  expect((await api.synonyms.list.query()).items).toMatchObject([{ words: ['soccer', 'fútbol'] }]);

  await choose('More for soccer, fútbol', 'Remove');
  await submit('Remove');
  await press('Dismiss');
  await expectText(main, /No searches to show[^]*No synonyms yet/);
});
