import { existsSync, realpathSync, statSync } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import { checkInvariants } from '@carrel/api/check';
import { contentsOf } from '@carrel/api/restore';
import { isWorkingFile, storageDamage } from '@carrel/db';
import type { Command } from 'commander';
import { makeBackup } from '../backups/make';
import { moveToPostgres } from '../backups/move';
import { restore, type RestoreOptions } from '../backups/restore';
import { noteBackupElsewhere } from '../backups/status';
import { readSettings, type Settings } from '../settings';
import { dataOption, lookAtLibrary, withUsedLibrary, type DataOption } from './library-command';
import { restoreReport } from './restore-report';

function throughLinks(path: string): string {
  return existsSync(dirname(path)) ? join(realpathSync(dirname(path)), basename(path)) : path;
}

async function requireWritable(path: string, { database }: Settings): Promise<void> {
  if (!existsSync(dirname(path)))
    throw new Error(`There is no folder ${dirname(path)}. Make it first.`);
  if (existsSync(path) && !statSync(path).isFile())
    throw new Error(`${path} is not a file. Name a file to write.`);
  if ('file' in database && throughLinks(path).startsWith(throughLinks(database.file)))
    throw new Error(`${path} is the library itself. Name another file.`);
  if (await isWorkingFile(path))
    throw new Error(`${path} is another library, which a backup would destroy. Name another file.`);
}

async function backUp(file: string, options: DataOption): Promise<void> {
  const path = resolve(file);
  await requireWritable(path, readSettings(options));
  await withUsedLibrary(options, async (library, settings) => {
    const { brokenChecks } = await makeBackup(library, path);
    const { titles, members } = await contentsOf(library.database.read);
    console.log(`Backed up to ${path}`);
    if (titles + members === 0)
      console.error('carrel: That library has no titles and no members. Is it the right one?');
    if (brokenChecks.length === 0) return noteBackupElsewhere(settings, library.clock());
    console.error(
      `carrel: The library fails these checks, and so does the backup: ${brokenChecks.join('; ')}.`,
    );
  });
}

async function restoreFrom(file: string, options: DataOption & RestoreOptions): Promise<void> {
  const restored = await restore(readSettings(options), resolve(file), options);
  console.log(restoreReport(file, restored).join('\n'));
}

async function check(options: DataOption): Promise<void> {
  const { checked, violations } = await lookAtLibrary(options, async ({ database }) => {
    const damage = await storageDamage(database.driver);
    if (damage)
      throw new Error(
        `The database file is damaged (${damage}). Put a backup in its place with \`carrel restore\`.`,
      );
    return database.snapshot(checkInvariants);
  });
  for (const { invariant, ids } of violations)
    console.log(`Broken: ${invariant}. See ${ids.join(', ')}`);
  if (violations.length > 0) throw new Error(`${violations.length} of ${checked} checks failed.`);
  console.log(`All ${checked} checks passed.`);
}

async function move(url: string | undefined, options: DataOption): Promise<void> {
  const settings = readSettings(options, { ...process.env, ...(url && { DATABASE_URL: url }) });
  const retired = await moveToPostgres(settings);
  console.log(`Moved. Start Carrel with DATABASE_URL set. The SQLite file is kept as ${retired}`);
}

export function addDataCommands(program: Command): void {
  program
    .command('backup <file>')
    .description('write the whole library to one file, even while it is open')
    .addOption(dataOption())
    .action(backUp);
  program
    .command('restore <file>')
    .description('verify a backup, then replace the library with it')
    .option('--force', 'restore even though `check` finds faults in it')
    .option('--allow-partial', 'restore a database file even though its -wal file is lost')
    .option('--exact', 'also bring back what was revoked or erased since the backup')
    .addOption(dataOption())
    .action(restoreFrom);
  program
    .command('check')
    .description('verify the data’s invariants')
    .addOption(dataOption())
    .action(check);
  program
    .command('move-to-postgres [url]')
    .description('move a SQLite library to an empty PostgreSQL database (default: DATABASE_URL)')
    .addOption(dataOption())
    .action(move);
}
