import type { Library } from '@carrel/api/kernel';
import { isUnused } from '@carrel/api/restore';
import { Option } from 'commander';
import { createLog } from '../log';
import { libraryExists, openLibraryAt } from '../open-library';
import { readSettings, type Settings } from '../settings';

export interface DataOption {
  data?: string;
}

export function dataOption(): Option {
  return new Option('--data <dir>', 'the data folder, made when new (default: ./data)');
}

/** Opens the library for one command. A server may be running on it meanwhile. */
export async function withLibrary<Result>(
  { data }: DataOption,
  work: (library: Library, settings: Settings) => Promise<Result>,
): Promise<Result> {
  const settings = readSettings({ data });
  const library = await openLibraryAt(settings, createLog('error'));
  try {
    return await work(library, settings);
  } finally {
    await library.close();
  }
}

function noLibrary({ database, dataDir }: Settings, aside: string): string {
  return 'url' in database
    ? `There is no library in that PostgreSQL database${aside}. Check DATABASE_URL.`
    : `There is no library in ${dataDir}${aside}. Name its folder with --data, or set ` +
        'DATABASE_URL as the server has it if the library is in PostgreSQL.';
}

/** For a command that makes no sense on a new library. It creates nothing. */
export async function withUsedLibrary<Result>(
  options: DataOption,
  work: (library: Library, settings: Settings) => Promise<Result>,
): Promise<Result> {
  const settings = readSettings({ data: options.data });
  if (!(await libraryExists(settings))) throw new Error(noLibrary(settings, ''));
  return withLibrary(options, async (library) => {
    if (await isUnused(library.database.read))
      throw new Error(noLibrary(settings, ', only an empty one that has never been used'));
    return work(library, settings);
  });
}

/** For a command that only reads. Programs rely on its working on a new library, so it only warns. */
export function lookAtLibrary<Result>(
  options: DataOption,
  work: (library: Library) => Promise<Result>,
): Promise<Result> {
  return withLibrary(options, async (library, settings) => {
    const result = await work(library);
    if (await isUnused(library.database.read))
      console.error(`carrel: ${noLibrary(settings, ', so a new, empty one was used')}`);
    return result;
  });
}
