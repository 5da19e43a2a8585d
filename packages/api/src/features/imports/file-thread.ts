import { branchOf, dateAt, refuse } from '@carrel/domain';
import {
  FILE_ERROR_CODES,
  type Entry,
  type EntryValues,
  type FileAccount,
  type ImportKind,
} from '@carrel/formats';
import type { ImportFile } from '@carrel/formats/read';
import { spawnThread, type Thread } from '@carrel/threads';
import type { View } from '../../kernel';
import type { ImportFileThread } from './import-file.worker';
import type { ImportOptions } from './options';

const CALLS_AHEAD = 3;
/** Parsing makes much short-lived garbage, and the thread lasts only as long as the import. */
const ROOMY = { maxYoungGenerationSizeMb: 24 };

/** An error crosses from the thread as a code and a message. */
export function refuseFile(error: unknown): never {
  const code = FILE_ERROR_CODES.find((known) => known === Reflect.get(Object(error), 'code'));
  if (code && error instanceof Error) refuse(code.toUpperCase(), error.message);
  throw error;
}

type FileRequest<Kind> = { kind: Kind; path: string; options: ImportOptions };
export type FileThread = Thread<ImportFileThread>;

/**
 * Files are read on a thread of their own: a checkout never waits for a parser, and the parsers'
 * memory is given back afterwards.
 */
export async function withFileThread<Result>(
  work: (thread: FileThread) => Promise<Result>,
): Promise<Result> {
  const thread = spawnThread<ImportFileThread>(import.meta.url, 'import-file', undefined, ROOMY);
  try {
    return await work(thread);
  } finally {
    await thread.close();
  }
}

export function withImportFile<Kind extends ImportKind, Result>(
  view: View,
  request: FileRequest<Kind>,
  work: (file: ImportFile<EntryValues[Kind]>) => Promise<Result>,
): Promise<Result> {
  return withFileThread(async (thread) => work(await openOn(thread, view, request)));
}

/** The thread lets go of the file that it had open before. */
export async function openOn<Kind extends ImportKind>(
  thread: FileThread,
  { policy, now }: View,
  { kind, path, options }: FileRequest<Kind>,
): Promise<ImportFile<EntryValues[Kind]>> {
  let progress = 0;

  function askForEntries(): ReturnType<ImportFileThread['nextEntries']> {
    const answer = thread.call('nextEntries');
    // Those still out when the reading ends are never awaited.
    answer.catch(() => undefined);
    return answer;
  }

  async function* entries(): AsyncGenerator<Entry<EntryValues[Kind]>> {
    const asked = Array.from({ length: CALLS_AHEAD }, askForEntries);
    for (;;) {
      const batch = await asked.shift()?.catch(refuseFile);
      if (!batch?.entries.length) return;
      asked.push(askForEntries());
      progress = batch.progress;
      yield* batch.entries as Entry<EntryValues[Kind]>[];
    }
  }

  async function* extract(causes: ReadonlyMap<number, string>): AsyncGenerator<string | Buffer> {
    await thread.call('startExtract', causes);
    for (let part; (part = await thread.call('nextExtracted')) !== null;) {
      yield typeof part === 'string' ? part : Buffer.from(part);
    }
  }

  const { settings, customFields } = policy;
  const { currency, currencyDigits, locale } = settings;
  const { id: branchId, timeZone } = branchOf(policy);
  const today = dateAt(policy, branchId, now);
  const local = { currency, currencyDigits, locale, timeZone, today, customFields };
  const description = await thread
    .call('open', kind, path, { ...options, ...local })
    .catch(refuseFile);
  const account = (): Promise<FileAccount> => thread.call('account');
  return { description, entries, account, extract, progress: () => progress };
}
