import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { buffer } from 'node:stream/consumers';
import { loans } from '@carrel/db/schema/circulation';
import { temporaryFolder } from '@carrel/db/testing';
import { ARCHIVE_FILES, unpackArchive } from '@carrel/formats/archive';
import { marcRecord, writeIso2709 } from '@carrel/formats/testing';
import { expect, test } from 'vitest';
import { systemActor } from '../../kernel';
import { refusalCodes } from '../../testing';
import { importNow } from '../imports';
import { startFullExport } from './start-export';
import {
  emptyBeside,
  expectSameFuture,
  exportsOf,
  importingLibrary,
  livedInLibrary,
} from './testing/lived-in';

const ADMIN = systemActor('Test');
const PNG = Buffer.from('89504e470d0a1a0a0000', 'hex').toString('base64');
const RECORD = writeIso2709(marcRecord('001  77', '245  10$aMomo', '590  \\\\$aA gift, for $$5.'));

async function zipOf({ library }): Promise<string> {
  const path = join(temporaryFolder(), 'library.zip');
  writeFileSync(path, await buffer(await startFullExport(library, ADMIN)));
  return path;
}

/** Each file's text, without the ids that differ between libraries. */
async function contentsOf(t) {
  const folder = temporaryFolder();
  await unpackArchive(await zipOf(t), folder);
  const ids =
    String(readFileSync(join(folder, 'catalog.csv'))) +
    readFileSync(join(folder, 'removed-titles.csv'));
  return Object.values(ARCHIVE_FILES).map((name) =>
    readFileSync(join(folder, name), 'utf8')
      .replace(/"library": ".*"/, '')
      .replace(/\w{26}/g, (id) => (ids.includes(id) ? 'ID' : id))
      .split('\n'),
  );
}

async function bring(
  { library },
  path: string,
  { dryRun = false, actor = ADMIN, kind = 'everything' } = {},
) {
  const problems = [];
  const onProgress = (_counts, found) => problems.push(...found);
  const result = await importNow(library, actor, { kind, path, options: {}, dryRun, onProgress });
  return { ...result, problems };
}

test(
  'one zip fills an empty library, is foretold, changes nothing again, and is undone',
  { timeout: 60_000 },
  async () => {
    const from = await livedInLibrary();
    const { imageId } = await from.admin.images.upload({ base64: PNG });
    await from.load('catalog', RECORD);
    const { id: titleId } = (await from.lines('catalog')).at(-1);
    await from.librarian.titles.update({ titleId, coverId: imageId, authors: ['Ende'] });
    await from.librarian.authors.update({ name: 'Ende', biography: 'A writer.' });
    await from.admin.settings.update({ name: 'Harbour Library', logoId: imageId });
    const level = { of: 'title', name: 'Level', type: 'choice', choices: ['Hard', 'Easy'] };
    await from.admin.customFields.create({ ...level, shownToPatrons: true });
    const [{ id: fieldId }] = await from.admin.customFields.list();
    await from.librarian.titles.update({ titleId, custom: { [fieldId]: 'Easy' } });
    await from.librarian.synonyms.create({ words: ['soccer', 'football'] });
    const zip = await zipOf(from);
    const to = await emptyBeside(from);
    const empty = [await exportsOf(to), await to.admin.policy.get()];

    const { counts, notes } = await bring(to, zip, { dryRun: true });
    expect([await exportsOf(to), await to.admin.policy.get()]).toEqual(empty);
    const first = await bring(to, zip);
    expect(first).toMatchObject({ counts, notes, problems: [] });
    await to.undo(first);
    expect([await exportsOf(to), await to.admin.policy.get()]).toEqual(empty);
    expect(await to.library.database.read.select().from(loans)).toEqual([]);

    await bring(to, zip);
    expect(await contentsOf(to)).toEqual(await contentsOf(from));
    expect(await bring(to, zip)).toMatchObject({
      counts: { unchanged: counts.read },
      problems: [],
    });
    expect(await to.load('catalog', RECORD)).toMatchObject({ unchanged: 1 });
    await expectSameFuture(from, to);
  },
);

test('the zip is of one moment, and one that is given up lets go of it', async () => {
  const t = await importingLibrary();
  await t.addBook();
  const parts = await startFullExport(t.library, ADMIN);
  const start = (await parts.next()).value;
  await t.addMember({ name: 'Too late' });
  const folder = temporaryFolder();
  writeFileSync(join(folder, 'zip'), Buffer.concat([start, await buffer(parts)]));
  await unpackArchive(join(folder, 'zip'), folder);
  expect(readFileSync(join(folder, 'members.csv'), 'utf8')).not.toContain('Too late');

  for (let given = 0; given < 5; given++) {
    const unread = await startFullExport(t.library, ADMIN);
    await unread.next();
    await unread.return(undefined);
  }
  await t.expectSound();
});

test('a zip in the wrong place, or the wrong file for it, is refused with the way out', async () => {
  const [from, used, empty] = [
    await importingLibrary(),
    await importingLibrary(),
    await importingLibrary(),
  ];
  await used.addBook();
  const zip = await zipOf(from);
  const other = join(temporaryFolder(), 'other');

  expect(await refusalCodes(bring(used, zip))).toEqual(['LIBRARY_NOT_EMPTY']);
  expect(await refusalCodes(bring(empty, zip, { actor: { ...ADMIN, role: 'librarian' } }))).toEqual(
    ['FORBIDDEN'],
  );
  await expect(bring(empty, zip, { kind: 'members' })).rejects.toThrow(
    /whole Carrel library.*everything/,
  );
  writeFileSync(other, 'title\nDune\n');
  await expect(bring(empty, other)).rejects.toThrow(/not the zip.*as the catalog/);
  writeFileSync(other, readFileSync(zip).subarray(0, 900));
  await expect(bring(empty, other)).rejects.toThrow(/damaged or incomplete/);
});
