import { join } from 'node:path';
import { openDatabase } from '@carrel/db';
import type { Library } from '../../../kernel';
import { ensurePolicy, PolicyCache } from '../../../records';

/**
 * Each file of a zip builds on those before it, so the only true dry run is a real import into
 * another empty library. Nothing follows that one's events, so nobody hears from it.
 */
export async function inScratchLibrary<Result>(
  library: Library,
  folder: string,
  work: (scratch: Library) => Promise<Result>,
): Promise<Result> {
  const database = await openDatabase({ file: join(folder, 'scratch.db') });
  try {
    await database.write(ensurePolicy);
    const policies = new PolicyCache();
    return await work({ ...library, database, policies, services: {}, beforeCommit: [] });
  } finally {
    await database.close();
  }
}
