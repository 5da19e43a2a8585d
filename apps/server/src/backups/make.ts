import { checkInvariants } from '@carrel/api/check';
import { latestSeq, type Library } from '@carrel/api/kernel';
import { backUpAndVerify, rootCause, type NewBackup } from '@carrel/db';
import { phrase, say } from '@carrel/domain';

export interface MadeBackup {
  path: string;
  /** What the library itself fails, and so its backup too. */
  brokenChecks: string[];
}

const UNTRUE = phrase('The copy did not match the library. The disk may be failing.');
const REFERENCES = phrase('Every record that is referred to exists');

async function brokenChecksOf({ database }: Library, backup: NewBackup): Promise<string[]> {
  const { violations } = await checkInvariants(backup.db);
  if (violations.length > 0) {
    const inLibrary = await database.snapshot(checkInvariants);
    if (inLibrary.violations.length === 0) throw new Error(UNTRUE);
  }
  const broken = violations.map(({ invariant }) => invariant);
  return backup.lacksRecords ? [...broken, REFERENCES] : broken;
}

function explain(error: unknown): unknown {
  const { code, message } = rootCause(error) as NodeJS.ErrnoException;
  if (!/^SQLITE_(CORRUPT|NOTADB)/.test(code ?? '')) return error;
  return new Error(
    say('The library’s file or its copy is damaged: {detail}. Run `carrel check`.', {
      detail: message,
    }),
  );
}

/** Makes a backup and checks it, all off the main thread. One that is no true copy is not kept. */
export async function makeBackup(
  library: Library,
  path: string,
  pathIfFlawed = path,
): Promise<MadeBackup> {
  const { driver, read } = library.database;
  let brokenChecks: string[] = [];
  try {
    const seq = await latestSeq(read);
    const written = await backUpAndVerify(driver, path, async (backup) => {
      if ((await latestSeq(backup.db)) < seq) throw new Error(UNTRUE);
      brokenChecks = await brokenChecksOf(library, backup);
      return brokenChecks.length > 0 ? pathIfFlawed : path;
    });
    return { path: written, brokenChecks };
  } catch (error) {
    throw explain(error);
  }
}
