import { expect, test } from 'vitest';
import { refusalCodes } from '../../testing';
import { importingLibrary } from './testing';

test('the plainest file registers members, and a second import changes nothing', async () => {
  const t = await importingLibrary();
  const file = 'card,name,email,tier\n007,Ana Chávez,ana@example.org,gold\n008,Bo Lee,,\n';

  expect(await t.load('members', file)).toMatchObject({ created: 2, problems: [] });
  expect(await t.load('members', file)).toMatchObject({ unchanged: 2 });
  expect(await t.lines('members')).toMatchObject([
    { card: '007', name: 'Ana Chávez', email: 'ana@example.org', tier: 'Gold' },
    { card: '008', tier: 'Basic' },
  ]);
});

test('importing members again never blanks a field that the file lacks', async () => {
  const t = await importingLibrary();
  await t.load('members', 'card,name,email,phone,tier\n1,Bo Lee,bo@example.org,555-0100,Gold\n');

  expect(await t.load('members', 'card,email,phone\n1,,555-0199\n')).toMatchObject({ updated: 1 });
  expect(await t.lines('members')).toMatchObject([
    { name: 'Bo Lee', email: 'bo@example.org', phone: '555-0199', tier: 'Gold' },
  ]);
});

test('Koha’s columns need no mapping, and its category codes can be translated', async () => {
  const t = await importingLibrary();
  const file = `cardnumber,surname,firstname,title,address,city,branchcode,categorycode,dateenrolled,dateexpiry,password
23529000035676,Acosta,Edna,Mrs,7896 Library Rd.,Springfield,MPL,PT,2020-01-31,2030-12-31,secret
23529000445172,Daniels,Tanya,,,,MPL,ST,,,`;
  const { problems } = await t.load('members', file, { tiers: { PT: 'Premium' } });

  expect(problems).toEqual([
    expect.stringMatching(/^0 warning: There is no tier "ST"/),
    expect.stringContaining('the branch "MPL"'),
  ]);
  expect(await t.lines('members')).toMatchObject([
    {
      name: 'Edna Acosta',
      address: '7896 Library Rd., Springfield',
      tier: 'Premium',
      joinDate: '2020-01-31',
      expiryDate: '2030-12-31',
    },
    { name: 'Tanya Daniels', tier: 'Basic' },
  ]);
});

test('a repeated card, an unknown tier and a missing name each reject their row alone', async () => {
  const t = await importingLibrary();
  const { problems, created } = await t.load(
    'members',
    'card,name,tier\n1,Ann,\n1,Bo,\n2,Cy,Platinum\n3,,\n4,Di,\n',
  );

  expect(created).toBe(2);
  expect(problems).toEqual([
    '3 error: The card "1" is in row 2 too.',
    '4 error: There is no tier "Platinum". Choose from: Basic, Premium, Gold.',
    '5 error: It has no name, and nobody has this card yet.',
  ]);
});

test('a PIN is set only for a member who has none', async () => {
  const t = await importingLibrary();
  await t.load('members', 'card,name,pin\n1,Ann,0042\n');
  expect(await t.load('members', 'card,name,pin\n1,Ann,9999\n')).toMatchObject({ unchanged: 1 });

  const signIn = (pin) => refusalCodes(t.kiosk.auth.signInAtKiosk({ card: '1', pin }));
  expect([await signIn('0042'), await signIn('9999')]).toEqual([[], ['SIGN_IN_FAILED']]);
});

test('a block comes over with a new member, and a file never lifts one', async () => {
  const t = await importingLibrary();
  await t.load('members', 'card,name,debarredcomment\n1,Ann,Lost books\n');
  const { problems } = await t.load('members', 'card,status\n1,active\n');

  expect(problems).toEqual([expect.stringContaining('They stay blocked')]);
  expect(await t.lines('members')).toMatchObject([
    { status: 'blocked', blockReason: 'Lost books' },
  ]);
});
