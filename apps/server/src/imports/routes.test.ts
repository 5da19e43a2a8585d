import { once } from 'node:events';
import { readdirSync } from 'node:fs';
import { request } from 'node:http';
import { join } from 'node:path';
import { json } from 'node:stream/consumers';
import { expect, test } from 'vitest';
import { startTestServer } from '../testing';

async function startImporting() {
  let now = '2026-03-02T12:00:00.000Z';
  const server = await startTestServer({ clock: () => now });
  const headers = { authorization: `Bearer ${await server.token('librarian')}` };
  const service = server.library.services.imports;
  return {
    ...server,
    headers,
    service,
    setTime: (time) => (now = time),
    files: () => readdirSync(join(server.dataDir, 'imports')).map((name) => name.split('.')[1]),
    get: (path) => fetch(server.url + path, { headers }),
    async upload(kind, body) {
      const url = `${server.url}/files/imports?kind=${kind}&name=Sample.csv`;
      return (await fetch(url, { method: 'POST', headers, body })).json();
    },
    async run(job, input) {
      await server.admin.imports[job].mutate(input);
      await service.finished(input.importId);
      return server.admin.imports.get.query(input);
    },
  };
}

test('a file is uploaded, asked about, previewed and imported, and its rejected rows come back to be fixed', async () => {
  const t = await startImporting();
  const { importId } = await t.upload('members', 'card,name,joined\n1,Ann,03/04/2020\n2,,\n');

  expect(await t.run('preview', { importId })).toMatchObject({
    status: 'uploaded',
    failure: { code: 'DATE_ORDER_NEEDED' },
  });
  const previewed = await t.run('preview', { importId, options: { dateOrder: 'day-first' } });
  expect(previewed).toMatchObject({ status: 'previewed', counts: { created: 1, rejected: 1 } });
  expect((await t.admin.members.list.query({})).items).toEqual([]);

  const imported = await t.run('start', { importId });
  expect(imported).toMatchObject({
    status: 'imported',
    percent: 100,
    hasFile: false,
    counts: previewed.counts,
  });
  expect((await t.admin.imports.problems.query({ importId })).items).toMatchObject([
    { position: 3, severity: 'error' },
  ]);
  expect(await (await t.get('/files/exports/members?format=csv')).text()).toContain(
    '1,Ann,,,,Basic,Main,2020-04-03',
  );

  const rejects = await t.get(imported.rejectsPath);
  expect(rejects.headers.get('content-disposition')).toContain('Sample-rejected.csv');
  const fixed = await t.upload('members', (await rejects.text()).replace(',2,,', ',2,Bo,'));
  expect(await t.run('start', fixed)).toMatchObject({ counts: { read: 1, created: 1 } });
  expect(await t.run('undo', { importId })).toMatchObject({ status: 'undone' });
});

test('files that name members go when any history is erased, and all files after a day', async () => {
  const t = await startImporting();
  const { memberId } = await t.admin.members.register.mutate({ name: 'Ann', card: 'ANN' });
  await t.run('start', await t.upload('loans', 'card,barcode,due\nANN,404,2026-03-10\n'));
  await t.upload('holds', 'card,barcode\nANN,404\n');
  await t.upload('catalog', 'title\nDune\n');
  expect(t.files()).toEqual(['rejects', 'upload', 'upload']);

  await t.admin.members.eraseHistory.mutate({ memberId });
  await t.library.feed.catchUp();
  await t.service.tidy();
  expect(t.files()).toEqual(['upload']);

  t.setTime('2026-03-03T12:01:00.000Z');
  await t.service.tidy();
  expect(t.files()).toEqual([]);
  const [{ id: importId }, ...others] = (await t.admin.imports.list.query({})).items;
  expect(others).toEqual([]);

  t.setTime('2026-04-02T12:00:00.000Z');
  await t.service.tidy();
  expect((await t.admin.imports.problems.query({ importId })).items).toEqual([]);
  await expect(t.admin.imports.undo.mutate({ importId })).rejects.toThrow('too old');
});

test('a list of members goes when a person is erased, but not for their history', async () => {
  const t = await startImporting();
  const { memberId } = await t.admin.members.register.mutate({ name: 'Ann', card: 'ANN' });
  await t.upload('members', 'card,name\nBO,Bo\n');
  for (const [erasure, files] of [
    ['eraseHistory', ['upload']],
    ['erase', []],
  ]) {
    await t.admin.members[erasure].mutate({ memberId });
    await t.library.feed.catchUp();
    await t.service.tidy();
    expect(t.files()).toEqual(files);
  }
});

test('only staff may upload or download', async () => {
  const t = await startImporting();
  const kiosk = { authorization: `Bearer ${await t.token('kiosk')}` };
  const routes = [
    ['POST', '/files/imports?kind=members'],
    ['GET', '/files/imports/x/rejects'],
    ['GET', '/files/exports/members'],
  ];
  for (const [method, path] of routes) {
    expect((await fetch(t.url + path, { method })).status).toBe(401);
    expect((await fetch(t.url + path, { method, headers: kiosk })).status).toBe(403);
  }
  expect((await t.get('/files/exports/secrets')).status).toBe(400);
});

test('a file over the limit is refused before it is sent', async () => {
  const t = await startImporting();
  const headers = { ...t.headers, 'content-length': String(5 * 2 ** 30) };
  const upload = request(`${t.url}/files/imports?kind=catalog`, { method: 'POST', headers });
  upload.flushHeaders();

  const [response] = await once(upload, 'response');

  expect(await json(response)).toMatchObject({
    error: { message: expect.stringContaining('up to 4,096 MB') },
  });
  upload.destroy();
});
