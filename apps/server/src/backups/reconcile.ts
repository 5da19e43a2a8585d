import { join } from 'node:path';
import { openLibrary } from '@carrel/api/app';
import type { Library } from '@carrel/api/kernel';
import {
  closeFirstPins,
  contentsOf,
  isUnused,
  keepClosed,
  noteRestore,
  readSequel,
  waysIn,
  type Contents,
  type KeptClosed,
  type Sequel,
  type WaysIn,
} from '@carrel/api/restore';
import { readAtRest } from '@carrel/db';
import { createLog } from '../log';
import type { Settings } from '../settings';
import { listBackups } from './folder';

const MOST_FILES_OF_A_KIND = 10;

/** What was in the backup's place. `same` has no sequel where the backup is the later of the two. */
export type Replaced =
  | { is: 'nothing' | 'unreadable' }
  | { is: 'another'; contents: Contents }
  | { is: 'same'; sequel: Sequel | undefined };

export interface Reconciled {
  replaced: Replaced;
  /** Undefined where nothing later is known, or it was not to be used. */
  closed: KeptClosed | undefined;
  /** How many members' codes and links for a first PIN were ended, in case they had been used. */
  firstPinsEnded: number;
  open: WaysIn;
}

export interface Reconciling {
  staged: string;
  /** The copy of the data that is being replaced, if there is any. */
  kept: string | undefined;
  exact: boolean;
}

/** Only a library that went on from this very backup can tell all that came after it. */
export function tellsAll(replaced: Replaced): boolean {
  const sequel = replaced.is === 'same' ? replaced.sequel : undefined;
  return sequel !== undefined && sequel.partedAt === undefined;
}

function readReplaced({ database }: Library, kept: string, scratch: string): Promise<Replaced> {
  return readAtRest(kept, scratch, async (db): Promise<Replaced> => {
    if (await isUnused(db)) return { is: 'nothing' };
    const contents = await contentsOf(db);
    if (contents.libraryId !== (await contentsOf(database.read)).libraryId)
      return { is: 'another', contents };
    return { is: 'same', sequel: await readSequel(database.read, db) };
  }).catch(() => ({ is: 'unreadable' }));
}

/** Later backups know of revocations too, and so does what an earlier try at restoring set aside. */
async function sequelsInFolder(
  { database }: Library,
  settings: Settings,
  scratch: string,
): Promise<Sequel[]> {
  const files = await listBackups(settings);
  const likeliest = [...new Set(files.map(({ kind }) => kind))].flatMap((kind) =>
    files.filter((file) => file.kind === kind).slice(0, MOST_FILES_OF_A_KIND),
  );
  const sequels: Sequel[] = [];
  for (const { name } of likeliest) {
    const sequel = await readAtRest(join(settings.backupDir, name), scratch, (db) =>
      readSequel(database.read, db),
    ).catch(() => undefined);
    if (sequel && sequel.work.size > 0) sequels.push(sequel);
  }
  return sequels;
}

/** Compares a staged backup with what has happened since, and keeps closed in it what was closed. */
export async function reconcile(
  settings: Settings,
  { staged, kept, exact }: Reconciling,
): Promise<Reconciled> {
  const library = await openLibrary({ location: { file: staged }, log: createLog('error') });
  const scratch = `${staged}.other`;
  try {
    const replaced: Replaced = kept
      ? await readReplaced(library, kept, scratch)
      : { is: 'nothing' };
    const sequels = await sequelsInFolder(library, settings, scratch);
    if (replaced.is === 'same' && replaced.sequel) sequels.unshift(replaced.sequel);
    const closed = exact || sequels.length === 0 ? undefined : await keepClosed(library, sequels);
    if (sequels.some(({ work }) => work.size > 0)) await noteRestore(library);
    const firstPinsEnded = exact || tellsAll(replaced) ? 0 : await closeFirstPins(library);
    const open = await waysIn(library.database.read, library.clock());
    return { replaced, closed, firstPinsEnded, open };
  } finally {
    await library.close();
  }
}
