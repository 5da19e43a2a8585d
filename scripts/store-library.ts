// Stores a small library of today's format, with what the API says of it, for later versions to open.
import { existsSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { brotliCompressSync } from 'node:zlib';
import type { AppRouter } from '@carrel/api';
import { createTRPCClient, httpLink, type TRPCClient } from '@trpc/client';
import { CHECKOUT, outputOf, serve } from '../e2e/server/carrel';

const PIXEL = 'R0lGODlhAQABAAAAACH5BAEKAAEALAAAAAABAAEAAAICTAEAOw==';
const SAMPLE_STAFF = {
  name: 'Sample Admin',
  email: 'admin@example.org',
  password: 'sample password',
};
const FILES = {
  catalog: [
    'catalog.mrk',
    '=LDR  00000nam a2200000 a 4500\n=245  10$aEmma\n=490  0\\$aClassics ;$v12\n=590  \\\\$aA local note.\n=952  \\\\$p001\n\n',
  ],
  members: ['members.csv', 'card,name,email,tier\n007,Sample Chávez,m@example.org,Gold\n'],
};

/** Leaves something in every table that lasts. */
async function leaveTraces(
  api: TRPCClient<AppRouter>,
  visitor: TRPCClient<AppRouter>,
): Promise<object> {
  const { staffId } = await api.staff.create.mutate({ ...SAMPLE_STAFF, role: 'admin' });
  const { id: branchId } = await api.branches.create.mutate({
    name: 'East',
    timeZone: 'Asia/Tokyo',
    closedDates: ['2030-01-01'],
  });
  await api.rules.create.mutate({ name: 'DVDs', format: 'dvd', loanDays: 7 });
  await api.kiosks.create.mutate({ name: 'Door', branchId });
  await api.sip2.create.mutate({ name: 'Sorter', login: 'sorter' });
  const { imageId: coverId } = await api.images.upload.mutate({ base64: PIXEL });
  const details = {
    title: '紅樓夢',
    authors: ['曹雪芹'],
    isbns: ['9780140442939'],
    tags: ['classic'],
    coverId,
  };
  const { titleId } = await api.titles.create.mutate(details);
  await api.copies.create.mutate({
    titleId,
    barcode: '002',
    rack: 'A',
    price: 12_50,
    issue: 'v. 1',
  });
  const { memberId } = await api.members.register.mutate({
    name: 'Sample Member',
    card: '008',
    pin: '1234',
  });

  const occurredAt = new Date(Date.now() - 20 * 86_400_000).toISOString();
  await api.offline.replay.mutate({ kind: 'checkout', card: '008', barcode: '002', occurredAt });
  await api.offline.replay.mutate({ kind: 'checkin', barcode: 'unknown', occurredAt });
  await api.circulation.renew.mutate({ barcode: '002' });
  await api.ledger.pay.mutate({ memberId, amount: 1_50, requestId: 'stored' });
  const [waiting] = (await api.members.list.query({ query: '007' })).items;
  await api.holds.place.mutate({
    titleId,
    memberId: waiting?.id,
    pickupBranchId: branchId,
    issue: 'v. 1',
  });
  const { stocktakeId } = await api.inventory.start.mutate({ rack: 'A' });
  await api.inventory.scan.mutate({ stocktakeId, barcode: '001' });
  await api.notices.inbox.query({ memberId });

  await visitor.catalog.search.query({ query: 'zorblax' });
  await api.synonyms.create.mutate({ words: ['soccer', 'football'] });
  const level = { of: 'title', name: 'Level', type: 'choice', shownToPatrons: true } as const;
  const field = await api.customFields.create.mutate({ ...level, choices: ['Easy'] });
  await api.titles.update.mutate({ titleId, issns: ['0378-5955'], custom: { [field.id]: 'Easy' } });

  const answers = {
    policy: await api.policy.get.query(),
    title: await api.catalog.get.query({ titleId }),
    ledger: await api.ledger.list.query({ memberId }),
    members: await api.members.list.query({}),
    synonyms: await api.synonyms.list.query({}),
  };
  return {
    staff: { ...SAMPLE_STAFF, staffId },
    member: { memberId, card: '008', pin: '1234' },
    answers,
  };
}

const migrations = readdirSync(new URL('../packages/db/src/migrations/postgres', import.meta.url));
const format = migrations.toSorted().at(-1)?.replace('.sql', '');
const fileFor = (extension: string): URL =>
  new URL(`../e2e/stored-libraries/${format}.${extension}`, import.meta.url);
if (existsSync(fileFor('json')))
  throw new Error(`A library of format ${format} is stored already.`);

const site = { home: CHECKOUT, data: mkdtempSync(join(tmpdir(), 'carrel-')) };
for (const [kind, [name = '', content = '']] of Object.entries(FILES)) {
  writeFileSync(join(site.data, name), content);
  await outputOf(site, 'import', kind, join(site.data, name));
}
const token = await outputOf(site, 'token', 'create', '--role', 'admin');
const { url, stop } = await serve(site);
const link = httpLink({ url: `${url}/trpc`, headers: { authorization: `Bearer ${token}` } });
const visitor = createTRPCClient<AppRouter>({ links: [httpLink({ url: `${url}/trpc` })] });
const facts = await leaveTraces(createTRPCClient<AppRouter>({ links: [link] }), visitor).finally(
  stop,
);
await outputOf(site, 'backup', join(site.data, 'stored.db'));

const about = {
  note: 'Sample data. These secrets open nothing else.',
  storedAt: new Date().toISOString(),
  token,
  ...facts,
};
writeFileSync(fileFor('db.br'), brotliCompressSync(readFileSync(join(site.data, 'stored.db'))));
writeFileSync(fileFor('json'), `${JSON.stringify(about, null, 2)}\n`);
rmSync(site.data, { recursive: true });
