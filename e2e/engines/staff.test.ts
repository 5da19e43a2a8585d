import { temporaryFolder } from '@carrel/db/testing';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { startCarrel } from '../server/running';
import { startSmallLibrary } from '../support/small-library';
import { DESK, inEachEngine } from './each-engine';

const EMAIL = 'admin@example.org';
const PASSWORD = 'a sample password';

/** On the first label of the preview, in pixels. */
function farthestLineFromMiddle(): number {
  const label = document.querySelector('.sheet g')!;
  const [outline, ...lines] = [...label.querySelectorAll('.sheet__label, text')]
    .map((shape) => shape.getBoundingClientRect())
    .map(({ x, width }) => x + width / 2);
  return Math.max(...lines.map((middle) => Math.abs(middle - outline!)));
}

inEachEngine((openScreen) => {
  test('a new library is set up, labels a book, lends it to a new member and takes it back', async () => {
    const { setupUrl, admin } = await startCarrel();
    const desk = await openScreen(DESK, setupUrl!);
    await desk.fill({
      'Library name': 'Hill School',
      'Your name': 'Sample Admin',
      'Your email': EMAIL,
      Password: PASSWORD,
    });
    await desk.expectToFit('staff-setup');
    await desk.press('Create the library');

    await desk.press('Add a book…');
    await desk.fill({ Title: 'Matilda', Authors: 'Roald Dahl', 'Price (USD)': '7.50' });
    await desk.expectToFit('staff-new-title');
    await desk.press('Add to the catalog');
    await desk.press('Print its label');
    await desk.expectText('1 on 1 page');
    await desk.expectToFit('staff-labels');
    expect(await desk.run(farthestLineFromMiddle)).toBeLessThan(2);
    const barcode = await desk.text('td .code');
    expect(String(await desk.download('Download the PDF'))).toMatch(/^%PDF-[^]*%%EOF\s*$/);

    await desk.press('Desk');
    await desk.press('Register a member…');
    await desk.fill({ Name: 'Sample Reader' });
    await desk.expectToFit('staff-register');
    await desk.press('Register');
    await desk.press('Lend now');
    await desk.expectText('Sample Reader', '.member-panel');
    await desk.scan(barcode);
    await desk.expectText(/Lent · Due .*\s+Matilda/);
    await desk.expectToFit('staff-desk');
    expect((await admin.copies.list.query({})).items).toMatchObject([
      { price: 7_50, loan: { memberName: 'Sample Reader' } },
    ]);

    await desk.press('Finish…');
    await desk.plugInCamera();
    await desk.press('Scan with the camera');
    await desk.showToCamera(barcode);
    await desk.expectText(/Returned\s+Matilda[^]*From Sample Reader/);
    expect((await admin.copies.list.query({})).items).toMatchObject([{ status: 'available' }]);
  });

  test('a librarian signs in, imports a spreadsheet, and reads and saves a report', async () => {
    const library = await startSmallLibrary();
    await library.lend(await library.addMember('Zoë Sample'), await library.addBook('Ivanhoe'));
    library.passDays(20);
    const file = join(temporaryFolder(), 'books.csv');
    writeFileSync(file, 'Title,Author\nDune,Frank Herbert\nLes Misérables,Victor Hugo\n');
    const desk = await openScreen(DESK, `${library.url}/staff/imports`);
    await desk.fill({ Email: EMAIL, Password: `${PASSWORD}\n` });

    await desk.expectText('Choose a file');
    await desk.chooseFile(file);
    await desk.expectText(/What importing would do[^]*New titles\s+2/);
    await desk.expectToFit('staff-import');
    await desk.press('Import', 'main');
    await desk.expectText('What was imported');
    const { items } = await library.admin.titles.list.query({});
    expect(items.map(({ title }) => title).sort()).toEqual(['Dune', 'Ivanhoe', 'Les Misérables']);

    await desk.open(`${library.url}/staff/reports?from=2026-03-01&to=2026-03-22`);
    await desk.expectText(/Checkouts\s+1/);
    await desk.expectToFit('staff-report');
    await desk.press('Overdues');
    await desk.expectText('Ivanhoe');
    await desk.expectToFit('staff-overdues');
    expect(String(await desk.download('CSV: Overdues'))).toMatch(/Zoë Sample,.*Ivanhoe/);
  });
});
