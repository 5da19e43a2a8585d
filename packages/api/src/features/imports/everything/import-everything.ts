import { mkdtemp, rm, stat } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { newId } from '@carrel/db';
import { titles } from '@carrel/db/schema/catalog';
import { refuse, say } from '@carrel/domain';
import type { ImportKind } from '@carrel/formats';
import { ARCHIVE_FILES, unpackArchive, type ArchivePart } from '@carrel/formats/archive';
import {
  digest,
  property,
  transact,
  viewOf,
  type Actor,
  type Library,
  type View,
} from '../../../kernel';
import { libraryId } from '../../../records';
import { openOn, refuseFile, withFileThread, type FileThread } from '../file-thread';
import { hasMembers } from '../own/adopt';
import type { Outcome } from '../report';
import { runImport, type ImportMode, type ImportWatch } from '../run-import';
import { storeChanges, updateImport, type Findings } from '../store';
import { adoptIndex, readIndex, type ArchiveIndex } from './archive-index';
import { attachCovers, attachOriginals } from './attachments';
import { inScratchLibrary } from './scratch-library';
import { Tally } from './tally';

/** The ledger comes before the holds, as a debt decides who is next in line. */
const PARTS: readonly (readonly [ArchivePart, ImportKind])[] = [
  ['catalog', 'catalog'],
  ['removedTitles', 'catalog'],
  ['members', 'members'],
  ['loans', 'loans'],
  ['history', 'loans'],
  ['ledger', 'balances'],
  ['holds', 'holds'],
];
const DESCRIPTION: Findings = {
  format: 'csv',
  encoding: null,
  sheet: null,
  sheets: [],
  headerRow: 0,
  columns: [],
  warnings: [],
  words: [],
  samples: [],
  unknownTiers: [],
  unknownBranches: [],
};
/** The share of the progress bar that is left for the original records and the covers. */
const LAST_STRETCH = 0.1;

/** The zip that this library was filled from, which may be imported again to finish the job. */
const importedArchive = property<string>('imported_archive');

interface Unpacked {
  folder: string;
  index: ArchiveIndex;
  tally: Tally;
  thread: FileThread;
  signal: AbortSignal | undefined;
}

function nameOf({ library, exportedAt }: ArchiveIndex): string {
  return `${library} ${exportedAt}`;
}

async function isEmpty({ db }: View): Promise<boolean> {
  const title = await db.select({ id: titles.id }).from(titles).limit(1).get();
  return !title && !(await hasMembers(db));
}

async function requireFitting(view: View, index: ArchiveIndex): Promise<void> {
  const { db } = view;
  const isItsOwn = digest((await libraryId.get(db)) ?? '') === index.library;
  if (isItsOwn || (await importedArchive.get(db)) === nameOf(index) || (await isEmpty(view)))
    return;
  refuse(
    'LIBRARY_NOT_EMPTY',
    'This library has titles or members already, and a whole library goes only into an empty ' +
      'one. To add to this one, unzip the file and import its CSV files one by one.',
  );
}

async function takeSettings(
  library: Library,
  actor: Actor,
  index: ArchiveIndex,
  importId: string,
): Promise<string[]> {
  const note = say('This import brings the name, settings, rules, branches and tiers of {name}.', {
    name: index.policy.settings.name ?? '',
  });
  return transact(library, actor, async (tx) => {
    await requireFitting(tx, index);
    if (!(await isEmpty(tx))) return [];
    await storeChanges(tx.db, importId, await adoptIndex(tx, index, note));
    await importedArchive.set(tx.db, nameOf(index));
    return [note];
  });
}

/** Answers with the notes for the report. */
async function importParts(
  library: Library,
  actor: Actor,
  { folder, index, tally, thread, signal }: Unpacked,
  mode: ImportMode,
): Promise<string[]> {
  const pathOf = (part: ArchivePart): string => join(folder, ARCHIVE_FILES[part]);
  const notes = mode.dryRun ? [] : await takeSettings(library, actor, index, mode.importId);
  const sizes = await Promise.all(PARTS.map(async ([part]) => (await stat(pathOf(part))).size));
  const perByte = (1 - LAST_STRETCH) / sizes.reduce((total, size) => total + size, 1);
  const created: Partial<Record<ArchivePart, number>> = {};
  let reached = 0;
  for (const [at, [part, kind]] of PARTS.entries()) {
    const start = reached;
    reached += (sizes[at] ?? 0) * perByte;
    const onProgress = tally.watch(ARCHIVE_FILES[part], start, reached);
    const request = { kind, path: pathOf(part), options: {}, signal, onProgress, isPart: true };
    const file = await openOn(thread, await viewOf(library, actor), request);
    const outcome = await runImport(library, actor, { ...request, ...mode, file });
    created[part] = outcome.counts.created;
    notes.push(...outcome.notes);
  }
  if (!mode.dryRun) {
    async function pulse(): Promise<void> {
      signal?.throwIfAborted();
      await tally.record();
    }
    await attachOriginals({ library, actor, pulse }, thread, pathOf('originals'));
    await attachCovers({ library, actor, pulse }, pathOf('covers'));
  }
  const { catalog = 0, members = 0, loans = 0, history = 0, holds = 0, ledger = 0 } = created;
  const figures = say(
    'New titles: {catalog, number}. Members: {members, number}. Open loans: {loans, number}. ' +
      'Finished loans: {history, number}. Holds: {holds, number}. Ledger entries: {ledger, ' +
      'number}.',
    { catalog, members, loans, history, holds, ledger },
  );
  return [...notes, figures];
}

async function importUnpacked(
  library: Library,
  actor: Actor,
  unpacked: Unpacked,
  mode: ImportMode,
): Promise<string[]> {
  const view = await viewOf(library, actor);
  await requireFitting(view, unpacked.index);
  if (!mode.dryRun || !(await isEmpty(view))) return importParts(library, actor, unpacked, mode);
  // The actor's own branch is not in the other library.
  const visitor = { ...actor, branchId: null };
  return inScratchLibrary(library, unpacked.folder, (scratch) =>
    importParts(scratch, visitor, unpacked, { dryRun: false, importId: newId() }),
  );
}

/** Imports the zip of an export of everything, file by file, as one import with one undo. */
export async function importEverything(
  library: Library,
  actor: Actor,
  request: ImportWatch & ImportMode & { path: string },
): Promise<Outcome & { description: Findings }> {
  const { path, importId, signal } = request;
  const mode: ImportMode = request.dryRun
    ? { dryRun: true, importId }
    : { dryRun: false, importId: request.importId };
  const folder = await mkdtemp(join(tmpdir(), 'carrel-import-'));
  try {
    await unpackArchive(path, folder).catch(refuseFile);
    const index = await readIndex(join(folder, ARCHIVE_FILES.index));
    const tally = new Tally(library, request);
    const notes = await withFileThread((thread) =>
      importUnpacked(library, actor, { folder, index, tally, thread, signal }, mode),
    );
    await tally.record([], true);
    const { counts } = tally;
    if (importId !== null) {
      await transact(library, actor, async (tx) => {
        await updateImport(tx.db, importId, { description: { ...DESCRIPTION, notes } });
        if (mode.dryRun) return;
        await tx.emit({
          type: 'import.finished',
          data: { importId, kind: 'everything', ...counts },
        });
      });
    }
    return { counts, samples: [], notes, description: DESCRIPTION };
  } finally {
    await rm(folder, { recursive: true, force: true });
  }
}
