import { rootCause } from '@carrel/db';
import { importChanges, importProblems, type ImportStatus } from '@carrel/db/schema/imports';
import { refuse, say } from '@carrel/domain';
import { eq } from 'drizzle-orm';
import { refusalsFor, type Actor, type ImportJob, type Library, type Tx } from '../../kernel';
import { importPath, type PathImport } from './import-path';
import { requireAllowed, type ImportOptions } from './options';
import { NO_COUNTS } from './report';
import { dropRows, isRunning, requireImport, updateImport, type ImportRecord } from './store';
import { undoImport } from './undo/undo-import';

/** From which statuses each job may begin, and the status while it runs. */
const JOBS = {
  preview: { from: ['uploaded', 'previewed'], running: 'previewing' },
  import: { from: ['uploaded', 'previewed', 'interrupted'], running: 'importing' },
  undo: { from: ['imported', 'interrupted'], running: 'undoing' },
} satisfies Record<ImportJob, { from: ImportStatus[]; running: ImportStatus }>;

/** Marks an import as running a job. Answers with it as it was, but for any new options. */
export async function claimImport(
  tx: Tx,
  job: ImportJob,
  input: { importId: string; options?: ImportOptions },
): Promise<ImportRecord> {
  const record = await requireImport(tx, input.importId);
  const { from, running }: { from: ImportStatus[]; running: ImportStatus } = JOBS[job];
  requireAllowed(tx.actor, record.kind);
  if (isRunning(record.status))
    refuse('IMPORT_RUNNING', 'This import is running. Wait, or stop it.');
  if (record.expiredAt !== null) refuse('IMPORT_EXPIRED', 'This import is too old to be changed.');
  if (!from.includes(record.status)) {
    refuse(
      'IMPORT_NOT_READY',
      say(
        'That cannot be done to an import that is {status, select, uploaded {uploaded} ' +
          'previewed {previewed} imported {imported} interrupted {interrupted} other ' +
          '{undone}}.',
        { status: record.status },
      ),
    );
  }
  const { options = record.options } = input;
  await updateImport(tx.db, record.id, {
    ...(job !== 'undo' && { options, counts: NO_COUNTS }),
    status: running,
    percent: 0,
    failure: null,
    updatedAt: tx.now,
  });
  return { ...record, options };
}

/** Runs a claimed job, and records how it ended. */
async function settle<Result>(
  library: Library,
  importId: string,
  statuses: { done: ImportStatus; failed(hasChanges: boolean): ImportStatus },
  job: () => Promise<Result>,
): Promise<Result> {
  try {
    const result = await job();
    const done = { status: statuses.done, percent: 100, updatedAt: library.clock() };
    await library.database.write((db) => updateImport(db, importId, done));
    return result;
  } catch (error) {
    const [{ code, message } = { code: '', message: '' }] = refusalsFor(error);
    if (code === 'INTERNAL_ERROR') library.log.error({ err: rootCause(error) }, 'An import failed');
    await library.database.write(async (db) => {
      const isOwn = eq(importChanges.importId, importId);
      const changes = await db
        .select({ id: importChanges.id })
        .from(importChanges)
        .where(isOwn)
        .limit(1);
      const status = statuses.failed(changes.length > 0);
      await updateImport(db, importId, {
        status,
        failure: { code, message },
        updatedAt: library.clock(),
      });
    });
    throw error;
  }
}

export function runClaimedImport(
  library: Library,
  actor: Actor,
  request: PathImport & { importId: string; dryRun: boolean },
): ReturnType<typeof importPath> {
  const { importId, dryRun } = request;
  const failed = (hasChanges: boolean): ImportStatus => (hasChanges ? 'interrupted' : 'uploaded');
  return settle(
    library,
    importId,
    { done: dryRun ? 'previewed' : 'imported', failed },
    async () => {
      await dropRows(library, importProblems, importId);
      return importPath(library, actor, request);
    },
  );
}

export function runClaimedUndo(
  library: Library,
  actor: Actor,
  record: ImportRecord,
  signal?: AbortSignal,
): Promise<void> {
  return settle(library, record.id, { done: 'undone', failed: () => record.status }, () =>
    undoImport(library, actor, { importId: record.id, signal }),
  );
}
