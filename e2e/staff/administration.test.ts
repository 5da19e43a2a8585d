import { rmSync, writeFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { expectAccessible } from '../support';
import { expectText, openLibrary, PASSWORD, PATIENTLY, sharedBrowser } from './staff-app';

const browser = sharedBrowser();

test('today is live, reports save as CSV, a day is closed, and a fine is undone with a reason', async () => {
  const {
    page,
    api,
    main,
    dialog,
    open,
    follow,
    press,
    fill,
    choose,
    submit,
    row,
    download,
    addBook,
    addMember,
    lend,
  } = await openLibrary(browser());
  const [member, old, fresh] = [
    await addMember('Zoë, "Z" Sample'),
    await addBook('Old Loan'),
    await addBook('Fresh Loan'),
  ];
  await lend(member, old, { daysAgo: 40 });
  await open('/today');
  await expectText(main, /Lent\s+0/);
  await lend(await addMember('Other Reader'), fresh);
  await expectText(main, /Lent\s+1[^]*Lent Fresh Loan/);

  await follow('Reports');
  await expectText(main, /Checkouts\s+1/);
  await page.getByLabel('Dates').selectOption('Last 90 days');
  await expectText(main, /Checkouts\s+2/);
  await follow('Popular titles');
  await expectText(main, 'Old Loan');

  await follow('Overdues');
  const [header, line] = (await download('CSV: Overdues')).toString().split('\r\n');
  expect(header).toMatch(/^\uFEFFMember,Card/);
  expect(line).toMatch(/^"Zoë, ""Z"" Sample",\d{14},,,Old Loan,\d{14},[\d-]{10},26,25$/);

  const [overdue, current] = (await api.loans.list.query({})).items;
  await follow('Today');
  await press('Close at short notice');
  await expectText(dialog, 'No due date or pickup deadline has to move.');
  await fill({ 'Closed on': current!.dueOn }, dialog);
  await expectText(dialog, /1 due date and 0 pickup deadlines will move.*1 member will be told/);
  await expectAccessible(page);
  await submit('Close the library');
  await open('/settings/hours');
  await fill({ 'Closed on': (await api.loans.get.query({ loanId: current!.id })).dueOn });
  await press('Add');
  await press('Save');
  await expectText(dialog, '1 due date');
  await submit('Save and move');

  await open('/audit');
  await expectText(main, /(Due date moved for a closure[^]*){2}/);
  await choose(
    /^More for entry/,
    'Undo',
    page.getByRole('row').filter({ hasText: /Lent.*Old Loan/ }),
  );
  await expectText(dialog, /This takes \$25.00 off what .* owes for “Old Loan”/);
  await fill({ Reason: 'Never left the shelf' }, dialog);
  await submit('Undo and take off $25.00');
  await expectText(row('Never left the shelf'), 'Debt taken off $25.00');
  expect((await api.loans.get.query({ loanId: overdue!.id })).status).toBe('undone');
});

test('an unsaved tier or rule shows what would happen, and saved settings reach the audit trail', async () => {
  const { page, api, main, dialog, open, follow, press, fill, submit, row } =
    await openLibrary(browser());
  await open('/settings/tiers');
  await press('Edit Basic');
  await fill({ 'Fine a day (USD)': '0.20' }, dialog);
  await expectText(dialog, /\$1.80\s+As saved: \$9.00/);
  await expectAccessible(page);
  await submit('Save');
  await press('Add a rule');
  await dialog.getByLabel('Format').selectOption('DVD');
  await fill({ Name: 'Films', 'Loan days': '7' }, dialog);
  await expectText(dialog, 'Films applies: 7 days');
  await submit('Save');

  await follow('Hours');
  await page.getByText('Open every day').click();
  await fill({ 'Closed on': '2031-12-24', 'Until (optional)': '2031-12-26' });
  await press('Add');
  await press('Save');
  await page.getByText('Saved.').waitFor();
  await follow('Lending');
  await fill({ 'Renew from, days before due': '3' });
  await press('Save');
  await page.getByText('The settings are saved.').waitFor();
  await follow('Library');
  await fill({ 'Library name': 'Riverside' });
  await press('Save');
  await expectText(page.getByRole('banner'), 'Riverside');

  expect(await api.policy.get.query()).toMatchObject({
    settings: { renewWithinDays: 3 },
    tiers: [{ finePerDay: 20 }, {}, {}],
    rules: [{ format: 'dvd', loanDays: 7 }],
    branches: [
      {
        weeklyHours: { 0: { opens: '09:00' }, 6: null },
        closedDates: ['2031-12-24', '2031-12-25', '2031-12-26'],
      },
    ],
  });
  await follow('Audit');
  await page.getByLabel('Kind').selectOption('Settings');
  await expectText(row('Settings updated'), /Name: Sample Library → Riverside\s+Sample Admin/);
  await expect.poll(() => main.innerText(), PATIENTLY).not.toContain('Tier updated');
});

test('staff, kiosks and tokens are added and revoked, and the system checked and backed up', async () => {
  const { page, server, main, dialog, open, follow, press, fill, choose, submit, row } =
    await openLibrary(browser());
  await open('/settings/staff');
  await press('Add a staff member');
  await fill({ Name: 'New Librarian', Email: 'new@example.org', 'First password': PASSWORD });
  await submit('Save');
  await choose('More for New Librarian', 'Disable');
  await submit('Disable');
  await expectText(row('New Librarian'), 'Disabled');

  await follow('Kiosks');
  await press('Add a kiosk');
  await fill({ Name: 'Door' });
  await submit('Continue');
  await server.client().kiosks.pair.mutate({ code: await dialog.locator('dd').innerText() });
  await expectText(dialog, 'The kiosk is paired');
  await submit('Done');
  await expectText(row('Door'), 'Online');
  await choose('More for Door', 'Revoke');
  await submit('Revoke');
  await expectText(main, 'No kiosks yet');

  await follow('API tokens');
  await press('Make a token');
  await fill({ Name: 'School records' });
  await submit('Make the token');
  const program = server.client(await dialog.locator('dd').innerText());
  expect(await program.auth.whoami.query()).toMatchObject({ role: 'librarian' });
  await submit('Done');
  await press('Revoke School records');
  await submit('Revoke');
  expect(await program.auth.whoami.query()).toBeNull();

  await follow('System');
  await press('Check now');
  await expectText(main, /All \d+ checks pass/);
  await press('Back up now');
  await page.getByText('The backup is made.').waitFor();
  const [backup] = await Promise.all([page.waitForEvent('download'), follow(/^Download/)]);
  expect(await backup.failure()).toBeNull();

  const { folder } = await server.admin.system.backups.query();
  rmSync(folder, { recursive: true });
  writeFileSync(folder, 'a file where the folder should be');
  await expect(server.admin.system.backUp.mutate()).rejects.toThrow(/The backup failed/);
  await follow('Today');
  await expectText(main, 'The last backup failed');
  await follow('See the backups');
  await expectText(main, /The cause: EEXIST/);
});
