import { readFile } from 'node:fs/promises';
import { expect, test } from 'vitest';
import { expectText, openLibrary, sharedBrowser } from '../staff/staff-app';
import { expectAccessible } from '../support';

const browser = sharedBrowser();

async function openImports() {
  const library = await openLibrary(browser());
  const { page } = library;
  await library.open('/imports');
  return {
    ...library,
    async chooseFile(kind: string, name: string, content: string | Buffer) {
      const [chooser] = await Promise.all([
        page.waitForEvent('filechooser'),
        library.press(`Choose a file: ${kind}`),
      ]);
      await chooser.setFiles({ name, mimeType: 'text/csv', buffer: Buffer.from(content) });
    },
    async downloadFrom(link: string) {
      const [file] = await Promise.all([page.waitForEvent('download'), library.follow(link)]);
      return readFile(await file.path(), 'utf8');
    },
  };
}

test('a librarian maps a column, has copies made, imports, exports and undoes', async () => {
  const { page, main, api, press, submit, follow, chooseFile, downloadFrom } = await openImports();
  await expectAccessible(page);
  await chooseFile(
    'Catalog',
    'books.csv',
    'Our books\nWork;Writer;ISBN\nDune;Frank Herbert;441013597\nEmma;Jane Austen;12345\n;Nobody;\n',
  );

  await expectText(main, 'Say which column is which');
  await expectAccessible(page);
  await page.getByLabel('Import “Work” as').selectOption('title');
  await expectText(main, /What importing would do[^]*New titles\s+2\s+New copies\s+0/);
  await page.getByText('Make a copy wherever').click();
  await expectText(
    main,
    /What importing would do[^]*New copies\s+2[^]*5\s+Rejected\s+It has no title/,
  );
  await expectAccessible(page);
  expect((await api.titles.list.query({})).items).toEqual([]);

  await expectText(main, 'Dune · Frank Herbert · 1 new copy');
  await press('Import');
  await expectText(main, 'What was imported');
  await expectAccessible(page);
  expect(await downloadFrom('Download the rejected rows')).toContain(
    'Row 5: It has no title.,,Nobody',
  );

  await follow('Import and export');
  await follow('Export');
  expect(await downloadFrom('Catalog as CSV')).toContain('Dune,Frank Herbert,9780441013593,3');
  await expectAccessible(page);
  const [zip] = await Promise.all([page.waitForEvent('download'), follow('Export everything')]);
  expect(zip.suggestedFilename()).toMatch(/^everything-.*\.zip$/);

  await page.goBack();
  await follow('books.csv');
  await press('Undo');
  await submit('Undo the import');
  await expectText(main, 'This import was undone');
  expect((await api.titles.list.query({})).items).toEqual([]);

  await follow('Import and export');
  await chooseFile('Everything', 'library.zip', await readFile(await zip.path()));
  await expectText(main, /What importing would do[^]*New titles: 2/);
  await press('Import');
  await expectText(main, 'What was imported');
  expect((await api.titles.list.query({})).items).toHaveLength(2);
});

test('a librarian sees what would be lost, and says what the columns and words mean', async () => {
  const { page, main, api, press, chooseFile } = await openImports();
  await chooseFile(
    'Catalog',
    'register.csv',
    'Date,Stamp,Title,Status,Branch,Donor\n2023-06-14,4410,Moss,Nicked,North,Friends\n2023-06-15,977,Fern,Sold,Main,\n',
  );
  await expectText(main, /Does “Stamp” hold the barcodes[^]*not understood: “Nicked”/);
  await expectAccessible(page);
  await press('Yes, they are on the books');
  await expectText(main, /left out: “Donor”\s+Columns guessed: “Date”/);
  await press('Keep the rest in custom fields');
  await expectText(main, /What importing would do[^]*the custom field "Donor"/);
  await page.getByLabel('Copy status: what “Nicked” means').selectOption('Lost');
  await expectText(main, /What importing would do[^]*not understood: “North”/);
  await page.getByLabel('Branch: what “North” means').selectOption('Make the branch “North”');
  await expectText(main, /What importing would do[^]*makes the branch "North"/);
  await press('Import');

  await expectText(main, /What was imported[^]*Date\s+2\s+Purchase date\s+A guess/);
  const { items } = await api.copies.list.query({});
  const moss = items.find(({ barcode }) => barcode === '4410')!;
  expect(moss).toMatchObject({ status: 'lost', purchaseDate: '2023-06-14' });
  expect(Object.values(moss.custom!)).toEqual(['Friends']);
});

test('unclear dates are asked about, another system’s category is given a tier, and first PINs are offered', async () => {
  const { page, main, api, dialog, press, submit, fill, open, follow, download, chooseFile } =
    await openImports();
  await chooseFile(
    'Members',
    'patrons.csv',
    'cardnumber,surname,firstname,categorycode,dateexpiry\n001,Lee,Ann,STAFF,03/04/2031\n',
  );

  await expectText(main, 'What does 03/04 mean');
  await expectAccessible(page);
  await press('3 April: day first');
  await page.getByLabel('Tier: what “STAFF” means').selectOption('Gold');
  await expectText(main, /^(?![^]*Problems)[^]*What importing would do/);
  await press('Import');

  await expectText(main, 'What was imported');
  const [{ id: memberId }] = (await api.members.list.query({})).items;
  expect(await api.members.get.query({ memberId })).toMatchObject({
    name: 'Ann Lee',
    expiresOn: '2031-04-03',
    tier: { name: 'Gold' },
  });

  await expectText(main, '1 member has no PIN');
  await press('Issue first PINs');
  await expectText(dialog, /^(?![^]*Send emails)[^]*Print slips/);
  await expectAccessible(page);
  await press('Make 1 code');
  await expectText(dialog, 'Print the codes');
  const code = /\d{3} \d{3} \d{3}/.exec((await dialog.locator('svg.sheet').textContent())!)![0];
  await api.firstPins.checkCode.mutate({ card: '001', code });
  expect((await download('Download the PDF')).toString('latin1')).toMatch(/^%PDF/);
  await submit('Done');

  await open('/members?pin=none');
  await press('Issue first PINs');
  await expectText(dialog, 'Include 1 who has a code');
  await submit('Cancel');
  await follow('Ann Lee');
  await press('Let them choose a PIN');
  await fill({ 'New PIN': '1357', 'New PIN again': '1358' });
  await press('Save the PIN');
  await expectText(dialog, 'The two PINs are not the same.');
  await fill({ 'New PIN again': '1357' });
  await submit('Save the PIN');
  await api.auth.signInMember.mutate({ card: '001', pin: '1357' });
});
