import { branchOf, dateAt, refuse } from '@carrel/domain';
import {
  FILE_ERROR_CODES,
  type Entry,
  type EntryValues,
  type FileAccount,
  type ImportKind,
} from '@carrel/formats';
import type { ImportFile } from '@carrel/formats/read';
import { spawnThread } from '@carrel/threads';
import type { View } from '../../kernel';
import type { ImportFileThread } from './import-file.worker';
import type { ImportOptions } from './options';

const CALLS_AHEAD = 3;
/** Parsing makes much short-lived garbage, and the thread lasts only as long as the import. */
const ROOMY = { maxYoungGenerationSizeMb: 24 };

/** An error crosses from the thread as a code and a message. */
function refuseFile(error: unknown): never {
  const code = FILE_ERROR_CODES.find((known) => known === Reflect.get(Object(error), 'code'));
  if (code && error instanceof Error) refuse(code.toUpperCase(), error.message);
  throw error;
}

/**
 * Reads a file on a thread of its own: a checkout never waits for a parser, and the parsers'
 * memory is given back afterwards.
 */
export async function withImportFile<Kind extends ImportKind, Result>(
  { policy, now }: View,
  { kind, path, options }: { kind: Kind; path: string; options: ImportOptions },
  work: (file: ImportFile<EntryValues[Kind]>) => Promise<Result>,
): Promise<Result> {
  const thread = spawnThread<ImportFileThread>(import.meta.url, 'import-file', undefined, ROOMY);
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

  try {
    const { currency, currencyDigits } = policy.settings;
    const { id: branchId, timeZone } = branchOf(policy);
    const local = { currency, currencyDigits, timeZone, today: dateAt(policy, branchId, now) };
    const description = await thread
      .call('open', kind, path, { ...options, ...local, customFields: policy.customFields })
      .catch(refuseFile);
    const account = (): Promise<FileAccount> => thread.call('account');
    return await work({ description, entries, account, extract, progress: () => progress });
  } finally {
    await thread.close();
  }
}
