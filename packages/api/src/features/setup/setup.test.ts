import { expect, test } from 'vitest';
import { refusalCodes, testLibrary } from '../../testing';
import { issueSetupToken } from './set-up';

const admin = { name: 'Sample Admin', email: 'admin@example.org', password: 'three plain words' };
const LIBRARY = { name: 'Hill School', timeZone: 'Asia/Kuwait', currency: 'kwd', admin };

test('the set-up link works once, and the starting amounts suit the currency', async () => {
  const t = await testLibrary();
  const token = await issueSetupToken(t.library);
  expect(await refusalCodes(t.visitor.setup.create({ ...LIBRARY, token: 'guess' }))).toEqual([
    'SETUP_LINK_INVALID',
  ]);
  const tries = await Promise.all(
    [1, 2].map(() => refusalCodes(t.visitor.setup.create({ ...LIBRARY, token }))),
  );
  expect(tries.flat()).toEqual(['ALREADY_SET_UP']);
  expect(await t.visitor.library.get()).toMatchObject({
    isSetUp: true,
    name: 'Hill School',
    currency: 'KWD',
    maxDebt: 10_000,
  });
  expect((await t.visitor.auth.signInStaff(admin)).role).toBe('admin');
  expect(await issueSetupToken(t.library)).toBeUndefined();
});

test('the sample library is sound, has something for every screen, and keeps its password to itself', async () => {
  const t = await testLibrary();
  const { staff, members } = await t.visitor.setup.loadSample({
    token: await issueSetupToken(t.library),
    timeZone: 'Pacific/Auckland',
  });
  expect((await t.admin.system.check()).violations).toEqual([]);
  const lists = await Promise.all([
    t.admin.loans.list({ status: 'overdue' }),
    t.admin.holds.shelf({}),
    t.admin.holds.pullList({}),
    t.admin.members.list({ owing: true }),
    t.admin.copies.list({ status: 'lost' }),
  ]);
  expect(lists.filter(({ items }) => items.length === 0)).toEqual([]);
  expect((await t.admin.titles.list({ limit: 200 })).items).toHaveLength(200);

  const standing = async (member) =>
    (await t.admin.members.get(await t.visitor.auth.signInMember(member))).refusals.map(
      ({ code }) => code,
    );
  expect(await Promise.all(members.map(standing))).toEqual([[], [], [], ['DEBT_TOO_HIGH']]);
  expect((await t.visitor.auth.signInStaff(staff[0])).role).toBe('admin');
  expect(await refusalCodes(t.visitor.demo.info())).toEqual(['DEMO_NOT_FOUND']);
  expect(await refusalCodes(t.visitor.demo.pairKiosk())).toEqual(['DEMO_NOT_FOUND']);
});

test('the sample does not go into a library that has data of its own', async () => {
  const t = await testLibrary();
  await t.addBook();
  expect(
    await refusalCodes(t.visitor.setup.loadSample({ token: await issueSetupToken(t.library) })),
  ).toEqual(['LIBRARY_NOT_EMPTY']);
});
