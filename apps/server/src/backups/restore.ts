import { mkdtemp, readdir, rm } from 'node:fs/promises';
import { join } from 'node:path';
import { checkInvariants } from '@carrel/api/check';
import { systemClock } from '@carrel/api/kernel';
import { contentsOf, type Contents } from '@carrel/api/restore';
import { replaceDatabase, stageBackup, type Wholeness } from '@carrel/db';
import { makeDataFolder } from '../open-library';
import type { Settings } from '../settings';
import { backupPath } from './folder';
import { reconcile, type Reconciled } from './reconcile';
import { pruneBackups } from './retention';
import { isSameFile, sourceAt } from './source';

const WORK_FOLDER = '.restoring-';

export interface RestoreOptions {
  force?: boolean;
  allowPartial?: boolean;
  exact?: boolean;
  /** For a move: nothing is compared, and no row is changed. */
  asItIs?: boolean;
}

interface Verified {
  wholeness: Wholeness;
  contents: Contents;
  brokenChecks: string[];
}

export interface Restored extends Verified {
  /** Where the data that it replaced is. */
  kept: string | undefined;
  reconciled: Reconciled | undefined;
}

async function verify(source: string, staged: string, options: RestoreOptions): Promise<Verified> {
  const { database, wholeness } = await stageBackup(source, staged, options);
  try {
    const { violations } = await checkInvariants(database.read);
    const brokenChecks = violations.map(({ invariant }) => invariant);
    if (brokenChecks.length > 0 && !options.force) {
      throw new Error(
        `${source} fails these checks: ${brokenChecks.join('; ')}. ` +
          'Try another backup, or add --force; nothing was changed.',
      );
    }
    return { wholeness, brokenChecks, contents: await contentsOf(database.read) };
  } finally {
    await database.close();
  }
}

async function tidyUp(settings: Settings, spared: string[]): Promise<void> {
  const { dataDir, backupDir } = settings;
  for (const name of await readdir(dataDir)) {
    const path = join(dataDir, name);
    // What a restore that was killed has left.
    if (name.startsWith(WORK_FOLDER) && !spared.some((file) => file.startsWith(path)))
      await rm(path, { recursive: true, force: true });
  }
  await pruneBackups(
    settings,
    systemClock(),
    ({ kind, name }) =>
      kind === 'before-restore' && !spared.some((file) => isSameFile(file, join(backupDir, name))),
  );
}

/** Verifies a backup and then puts it in place. The source is only ever read. */
export async function restore(
  settings: Settings,
  path: string,
  options: RestoreOptions = {},
): Promise<Restored> {
  const source = await sourceAt(settings, path);
  makeDataFolder(settings);
  const folder = await mkdtemp(join(settings.dataDir, WORK_FOLDER));
  const staged = join(folder, 'carrel.db');
  try {
    const verified = await verify(source, staged, options);
    const restored: Restored = { ...verified, kept: undefined, reconciled: undefined };
    const keepAs = backupPath(settings, 'before-restore');
    await replaceDatabase(settings.database, staged, {
      keepAs,
      async beforeReplacing(hadData) {
        const kept = (restored.kept = hadData ? keepAs : undefined);
        if (options.asItIs) return;
        const exact = options.exact ?? false;
        restored.reconciled = await reconcile(settings, { staged, kept, exact });
      },
    });
    // The index describes the data that has gone. It is built again at the next start.
    await rm(join(settings.dataDir, 'search'), { recursive: true, force: true });
    // The library is restored, whatever is left lying about.
    await tidyUp(settings, [source, keepAs]).catch(() => undefined);
    return restored;
  } finally {
    await rm(folder, { recursive: true, force: true });
  }
}
