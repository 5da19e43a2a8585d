import type { Library } from '@carrel/api/kernel';
import { Option } from 'commander';
import { createLog } from '../log';
import { openLibraryAt } from '../open-library';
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
