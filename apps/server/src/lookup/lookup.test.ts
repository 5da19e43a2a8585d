import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { createServer } from 'node:net';
import { testLibrary } from '@carrel/api/testing';
import { marcRecord, writeMarcXml } from '@carrel/formats/testing';
import { expect, onTestFinished, test, vi } from 'vitest';
import { createSourceAsker } from './ask-source';
import {
  COVER,
  KNOWN_ISBN,
  serveOnLoopback,
  startOpenLibraryStandIn,
} from './testing/open-library-stand-in';

const HAS_YAZ = !spawnSync('yaz-ztest', ['-V']).error;

const sruAt = (url, more = {}) => ({
  kind: 'sru',
  name: 'SRU',
  enabled: true,
  url,
  isbnIndex: 'bath.isbn',
  recordSchema: 'marcxml',
  ...more,
});

async function lookUpIn(sources, isbn = KNOWN_ISBN, timeoutMillis = 60_000) {
  const t = await testLibrary();
  t.library.services.lookup = { ask: createSourceAsker(timeoutMillis) };
  await t.admin.lookup.saveSources({ sources });
  return t.librarian.lookup.isbn({ isbn });
}

async function unusedPort() {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address();
  await once(server.close(), 'close');
  return port;
}

async function startYaz() {
  const port = await unusedPort();
  const yaz = spawn('yaz-ztest', ['-S', `tcp:127.0.0.1:${port}`], { stdio: 'ignore' });
  onTestFinished(() => void yaz.kill());
  const url = `http://127.0.0.1:${port}/Default`;
  await vi.waitFor(async () => (await fetch(url)).text(), { timeout: 30_000 });
  return url;
}

test('Open Library’s edition, work, author and cover make one record', async () => {
  expect((await lookUpIn([await startOpenLibraryStandIn()], '0-306-40615-2')).record).toMatchObject(
    {
      details: {
        title: 'The Salt Road: a history',
        authors: ['Sample Author'],
        isbns: [KNOWN_ISBN],
        publisher: 'Sample Press',
        publicationDate: '1988-10-01',
        language: 'en',
        pages: 212,
        subjects: ['Salt', 'Trade routes'],
        summary: 'How salt crossed the desert.',
      },
      callNumber: '553.632',
      cover: { base64: COVER.toString('base64') },
    },
  );
});

test('the earlier source is believed, and the later one fills its gaps', async () => {
  let query;
  const record = marcRecord(
    '020  \\\\$a0306406152',
    '100  1\\$aAuthor, Sample,$d1950-',
    '245  14$aThe salt road /$cSample Author.',
  );
  const url = await serveOnLoopback((request, response) => {
    query = new URL(request.url, url).searchParams.get('query');
    response.end(
      `<searchRetrieveResponse><record><recordData>${writeMarcXml(record)}</recordData></record></searchRetrieveResponse>`,
    );
  });

  const { record: found } = await lookUpIn([sruAt(url), await startOpenLibraryStandIn()]);

  expect(query).toBe(`bath.isbn=${KNOWN_ISBN} or bath.isbn=0306406152`);
  expect(found).toMatchObject({
    details: { title: 'The salt road', authors: ['Author, Sample'], pages: 212 },
    cover: { mediaType: 'image/jpeg' },
  });
});

test.each([
  ['The Trade series', '7'],
  ['Sample classics', null],
])('the series "%s" takes the number %s from a later source', async (series, seriesNumber) => {
  const sourceOf = async (statement) => {
    const record = marcRecord('020  \\\\$a0306406152', '245  10$aSalt', `490  0\\$a${statement}`);
    const answer = `<searchRetrieveResponse><record><recordData>${writeMarcXml(record)}</recordData></record></searchRetrieveResponse>`;
    return sruAt(await serveOnLoopback((_, response) => response.end(answer)));
  };
  const { record } = await lookUpIn([await sourceOf(series), await sourceOf('Trade ;$v7')]);
  expect(record.details).toMatchObject({ series, seriesNumber });
});

test('each way of failing is named, and a source that is off is not asked', async () => {
  const sources = [
    await startOpenLibraryStandIn(),
    sruAt(`http://127.0.0.1:${await unusedPort()}`),
    sruAt(await serveOnLoopback((_, response) => response.writeHead(429).end())),
    sruAt(
      await serveOnLoopback((_, response) => response.end('<html>Sign in to this network</html>')),
    ),
    sruAt(await serveOnLoopback((_, response) => response.end('x'.repeat(3_000_000)))),
    sruAt(await serveOnLoopback((_, response) => response.end()), { enabled: false }),
  ];
  const answer = await lookUpIn(sources, '9780441013593');

  expect(answer.record).toBeNull();
  expect(answer.sources.map(({ failure }) => failure)).toEqual([
    null,
    expect.stringContaining('could not be reached'),
    expect.stringContaining('refuses requests'),
    expect.stringContaining('did not answer with MARC'),
    expect.stringContaining('too large'),
  ]);
});

test('a source that never finishes its answer times out', async () => {
  const url = await serveOnLoopback((_, response) => response.write('<searchRetrieveResponse>'));
  expect((await lookUpIn([sruAt(url)], KNOWN_ISBN, 100)).sources).toMatchObject([
    { failure: 'It did not answer in time.' },
  ]);
});

test.skipIf(!HAS_YAZ)(
  'a real SRU server’s records and refusals are read (skipped without yaz-ztest)',
  async () => {
    const url = await startYaz();
    const { record, sources } = await lookUpIn([
      sruAt(url),
      sruAt(url, { recordSchema: 'unknown' }),
    ]);

    expect(record.details).toMatchObject({
      title: 'How to program a computer',
      authors: ['Jack Collins'],
      isbns: [KNOWN_ISBN],
    });
    expect(sources[1].failure).toBe('It refused the search: System error in retrieving records.');
  },
);
