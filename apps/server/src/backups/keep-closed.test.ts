import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { allRows, refusalCodes, testLibrary } from '@carrel/api/testing';
import { pushSubscriptions, resetLinks } from '@carrel/db/schema/notices';
import { temporaryFolder, temporaryPostgresUrl, TEST_DATABASE_URL } from '@carrel/db/testing';
import { expect, test } from 'vitest';
import { carrel, lendOne } from './testing';

const PASSWORD = 'three plain words';

/** A library, and the commands that are run on it. */
async function newSite(engine = 'SQLite') {
  const data = temporaryFolder();
  const url = engine === 'PostgreSQL' && (await temporaryPostgresUrl());
  if (url) writeFileSync(join(data, 'carrel.env'), `DATABASE_URL=${url}`);
  const location = url ? { url } : { file: join(data, 'carrel.db') };
  const site = {
    data,
    t: await testLibrary({ location }),
    async backUp(file = join(temporaryFolder(), 'backup.db')) {
      // From source, the command's thread takes a second to start.
      if (url) await carrel(data, 'backup', file);
      else await site.t.library.database.driver.write('vacuum into ?', [file]);
      site.t.advance({ hours: 1 });
      return file;
    },
    async restore(file, { flags = [], meanwhile = () => {} } = {}) {
      const now = site.t.library.clock();
      await site.t.library.close();
      // The end of the test closes it too, and PostgreSQL's pool ends only once.
      site.t.library.close = async () => {};
      meanwhile();
      const { out } = await carrel(data, 'restore', file, ...flags);
      site.t = await testLibrary({ location });
      site.t.setTime(now);
      return out;
    },
    addToken: (name) => site.t.admin.tokens.create({ role: 'admin', name }),
    works: async ({ token }) => (await site.t.withToken(token).auth.whoami()) !== null,
    addStaff: (name, role) =>
      site.t.admin.staff.create({ name, role, email: `${name}@example.org`, password: PASSWORD }),
    signIn: (name, password = PASSWORD) =>
      refusalCodes(site.t.visitor.auth.signInStaff({ email: `${name}@example.org`, password })),
  };
  return site;
}

test.for(['SQLite', 'PostgreSQL'])(
  'on %s, what was closed since the backup stays closed, and the rest is told',
  async (engine, { skip }) => {
    skip(engine === 'PostgreSQL' && !TEST_DATABASE_URL);
    const site = await newSite(engine);
    const { t } = site;
    const [leaked, wanted] = [await site.addToken('Leaked'), await site.addToken('Wanted')];
    const [ann, bob, cy] = [
      await site.addStaff('ann', 'admin'),
      await site.addStaff('bob', 'librarian'),
      await site.addStaff('cy', 'admin'),
    ];
    const kiosk = await t.admin.kiosks.create({ name: 'Door' });
    const [gate, sorter] = [
      await t.admin.sip2.create({ name: 'Gate', login: 'gate' }),
      await t.admin.sip2.create({ name: 'Sorter', login: 'sorter' }),
    ];
    const loser = await t.admin.members.register({ name: 'Lost Card', pin: '1357' });
    const [gone, borrower, reader, blocked] = [
      await t.addMember({ name: 'Gone Away' }),
      await t.addMember(),
      await t.addMember(),
      await t.addMember(),
    ];
    const [read, lent] = [await t.addBook(), await t.addBook()];
    await t.admin.circulation.checkout({ card: reader.card, barcode: read.barcode });
    await t.admin.circulation.checkin({ barcode: read.barcode });
    await t.admin.circulation.checkout({ card: borrower.card, barcode: lent.barcode });
    const phone = await t.as(reader);
    await t.library.database.write(async (db) => {
      const { memberId } = loser;
      const keys = { p256dh: '', auth: '' };
      await db.insert(pushSubscriptions).values({ id: 'p', memberId, endpoint: 'e', keys });
      const link = { tokenHash: 'h', accountId: memberId, accountStamp: 's', expiresAt: '2099' };
      await db.insert(resetLinks).values(link);
    });
    const backup = await site.backUp();

    await t.admin.tokens.revoke({ tokenId: leaked.tokenId });
    await t.admin.staff.setPassword({ staffId: ann.staffId, password: 'four other plain words' });
    await t.admin.staff.update({ staffId: bob.staffId, disabled: true });
    await t.admin.staff.update({ staffId: cy.staffId, role: 'librarian' });
    await t.admin.kiosks.revoke({ kioskId: kiosk.kioskId });
    await t.admin.sip2.update({ accountId: gate.accountId, enabled: false });
    await t.admin.sip2.remove({ accountId: sorter.accountId });
    const { card } = await t.admin.members.replaceCard({ memberId: loser.memberId });
    await t.admin.members.resetPin({ memberId: loser.memberId, pin: '2468' });
    await t.admin.circulation.checkin({ barcode: lent.barcode });
    for (const { memberId } of [gone, borrower]) await t.admin.members.erase({ memberId });
    await t.admin.members.block({ memberId: blocked.memberId, reason: 'Asked to leave' });
    await phone.members.eraseHistory({});
    await phone.auth.signOut();
    await t.library.database.write(async (db) => {
      await db.delete(pushSubscriptions);
      await db.delete(resetLinks);
    });
    await lendOne(t);
    const lastCard = (await t.addMember()).card;

    const out = await site.restore(backup);
    expect([await site.works(leaked), await site.works(wanted)]).toEqual([false, true]);
    expect(await site.signIn('ann', 'four other plain words')).toEqual([]);
    expect(await site.signIn('bob')).not.toEqual([]);
    const { admin, visitor, library } = site.t;
    expect(await admin.staff.list()).toContainEqual(
      expect.objectContaining({ name: 'cy', role: 'librarian' }),
    );
    expect(await admin.kiosks.list()).toEqual([]);
    expect(await admin.sip2.list()).toMatchObject([{ name: 'Gate', enabled: false }]);
    const rows = await allRows(library.database);
    expect(JSON.stringify(rows)).not.toContain('Gone Away');
    expect(JSON.stringify([rows.loans, rows.sessions])).not.toContain(reader.memberId);
    expect(await library.database.read.select().from(resetLinks)).toEqual([]);
    expect(await library.database.read.select().from(pushSubscriptions)).toEqual([]);
    expect((await visitor.auth.signInMember({ card, pin: '2468' })).memberId).toBe(loser.memberId);
    expect((await admin.members.get({ memberId: blocked.memberId })).status).toBe('blocked');
    expect((await site.t.addMember()).card > lastCard).toBe(true);
    expect((await admin.system.check()).violations).toEqual([]);

    expect(out).toMatch(/Left behind.*1 checkout, 1 return.*2 new members/);
    expect(out).toMatch(/Kept closed.*Leaked/s);
    expect(out).toMatch(new RegExp(`Erased since.*${borrower.card}`));
  },
);

test('trying one backup after another revives nothing, and closes nothing that is newer', async () => {
  const site = await newSite();
  const { staffId } = await site.addStaff('ann', 'admin');
  const older = await site.backUp();
  const [leaked, wanted] = [await site.addToken('Leaked'), await site.addToken('Wanted')];
  await site.t.admin.staff.setPassword({ staffId, password: 'the second password' });
  const newer = await site.backUp();
  await site.t.admin.tokens.revoke({ tokenId: leaked.tokenId });

  await site.restore(older);
  await site.restore(newer);
  expect([await site.works(leaked), await site.works(wanted)]).toEqual([false, true]);
  expect(await site.signIn('ann', 'the second password')).toEqual([]);
});

test('where the library cannot be read, a later backup counts, and what is open is listed', async () => {
  const site = await newSite();
  const [early, late] = [await site.addToken('Early'), await site.addToken('Late')];
  const backup = await site.backUp();
  await site.t.admin.tokens.revoke({ tokenId: early.tokenId });
  writeFileSync(join(site.data, 'carrel.env'), 'CARREL_BACKUP_DIR=.');
  await site.backUp(join(site.data, 'carrel-2026-03-02T130000Z.db'));
  await site.t.admin.tokens.revoke({ tokenId: late.tokenId });

  const meanwhile = () => writeFileSync(join(site.data, 'carrel.db'), 'ruined'.repeat(1000));
  const out = await site.restore(backup, { meanwhile });
  expect([await site.works(early), await site.works(late)]).toEqual([false, true]);
  expect(out).toMatch(new RegExp(`could not be read.*revoked.*Late.*${late.tokenId}`, 's'));

  for (const data of [temporaryFolder(), await anotherLibrary()])
    expect((await carrel(data, 'restore', backup)).out).toMatch(/works again.*Early/s);
});

test('a spent code for a first PIN stays spent, and all end where that cannot be known', async () => {
  const site = await newSite();
  // The command goes by the real time, at which the codes must not have run out.
  site.t.setTime('2099-01-01T12:00:00Z');
  const memberIds = [];
  for (const name of ['A', 'B', 'C']) memberIds.push((await site.t.addMember({ name })).memberId);
  const { slips } = await site.t.admin.firstPins.issueCodes({ memberIds });
  const [used, replaced] = slips;
  const backup = await site.backUp();
  await site.t.visitor.firstPins.choose({ ...used, pin: '2468' });
  await site.t.admin.firstPins.issueCodes({ memberIds: [replaced.memberId] });
  const working = () =>
    Promise.all(
      slips.map((slip) =>
        site.t.visitor.firstPins.checkCode(slip).then(
          () => true,
          () => false,
        ),
      ),
    );

  await site.restore(backup);
  expect(await working()).toEqual([false, false, true]);

  const meanwhile = () => writeFileSync(join(site.data, 'carrel.db'), 'ruined'.repeat(1000));
  expect(await site.restore(backup, { meanwhile })).toMatch(/first PIN.*1 member/);
  expect(await working()).toEqual([false, false, false]);
});

async function anotherLibrary() {
  const { t, data } = await newSite();
  await t.library.close();
  return data;
}

test('the administrator who took over is brought along, so that somebody can sign in', async () => {
  const site = await newSite();
  const { staffId } = await site.addStaff('ann', 'admin');
  const backup = await site.backUp();
  await site.addStaff('bob', 'admin');
  await site.t.admin.staff.update({ staffId, disabled: true });

  expect(await site.restore(backup)).toMatch(/bob@example.org/);
  expect(await site.signIn('bob')).toEqual([]);
  expect(await site.signIn('ann')).not.toEqual([]);
});

test('--exact brings back a person erased by mistake, and a later restore leaves them be', async () => {
  const site = await newSite();
  const { memberId } = await site.t.addMember({ name: 'Wrong Person' });
  const backup = await site.backUp();
  await site.t.admin.members.erase({ memberId });

  expect(await site.restore(backup, { flags: ['--exact'] })).toMatch(/works again/);
  await site.restore(await site.backUp());
  expect((await site.t.admin.members.get({ memberId })).name).toBe('Wrong Person');
});
