import { newId, rootCause } from '@carrel/db';
import { imports } from '@carrel/db/schema/imports';
import { addMillis, HOUR, refusal, refuse, Refused } from '@carrel/domain';
import { eq } from 'drizzle-orm';
import {
  transact,
  type Actor,
  type ImportFile,
  type ImportJob,
  type ImportService,
  type Library,
} from '../../kernel';
import { dropImport, expireImports, FILE_LIFE_MILLIS } from './expiry';
import { ImportFolder } from './folder';
import { requireAllowed, type UploadKind } from './options';
import { createImport, isRunning } from './store';

/** The kinds of file that may hold what each erasure takes away. */
const ERASES: Record<string, (kind: string) => boolean> = {
  'member.history_erased': (kind) => kind !== 'catalog' && kind !== 'members',
  'member.erased': (kind) => kind !== 'catalog',
};
const STOPPED = refusal('IMPORT_STOPPED', 'It was stopped before it finished.');

/** Runs imports in the background of a server, and looks after their files. */
export class ImportRunner implements ImportService {
  readonly folder: ImportFolder;
  private readonly jobs = new Map<string, { controller: AbortController; ended: Promise<void> }>();

  private readonly timer = setInterval(() => void this.tidy(), HOUR).unref();
  private readonly stopListening: () => void;
  private tidying: Promise<void> = Promise.resolve();
  /** Imports with an earlier id may name someone who has since had this erasure. */
  private readonly erasedBefore = new Map<string, string>();

  constructor(
    private readonly library: Library,
    directory: string,
  ) {
    this.folder = new ImportFolder(directory);
    this.stopListening = library.feed.listen((events) => {
      const erasures = events.filter(({ type }) => type in ERASES);
      for (const { type } of erasures) this.erasedBefore.set(type, newId());
      if (erasures.length > 0) void this.tidy();
    });
  }

  async receive(
    actor: Actor,
    file: { kind: UploadKind; fileName: string; chunks: AsyncIterable<Buffer> },
  ): Promise<{ importId: string }> {
    const { kind, fileName } = file;
    requireAllowed(actor, kind);
    const id = newId();

    try {
      await this.folder.saveUpload(id, file.chunks);
      await transact(this.library, actor, (tx) => createImport(tx, { id, kind, fileName }));
      return { importId: id };
    } catch (error) {
      await this.folder.remove(id);
      throw error;
    }
  }

  /** One job at a time keeps memory and the wait of a checkout within their bounds. */
  requireReadyFor(job: ImportJob, importId: string): void {
    if (this.jobs.size > 0)
      refuse('IMPORT_RUNNING', 'An import is running. Wait for it to finish.');
    if (job !== 'undo' && !this.folder.has(importId, 'upload')) {
      refuse(
        'FILE_GONE',
        'The uploaded file has been deleted, or is on another server. Upload it again.',
      );
    }
  }

  /** How the work ends is recorded with the import. */
  launch(importId: string, work: Parameters<ImportService['launch']>[1]): void {
    const controller = new AbortController();
    const paths = {
      upload: this.folder.path(importId, 'upload'),
      rejects: this.folder.path(importId, 'rejects'),
    };
    const ended = work(paths, controller.signal)
      .catch(() => undefined)
      .finally(() => this.jobs.delete(importId))
      .then(() => this.tidy());
    this.jobs.set(importId, { controller, ended });
  }

  hasFile(importId: string, which: ImportFile): boolean {
    return this.folder.has(importId, which);
  }

  removeFiles(importId: string): Promise<void> {
    return this.folder.remove(importId);
  }

  isRunning(importId: string): boolean {
    return this.jobs.has(importId);
  }

  /** Resolves once the import has no job in this process. */
  async finished(importId: string): Promise<void> {
    await this.jobs.get(importId)?.ended;
  }

  stop(importId: string): Promise<void> {
    this.jobs.get(importId)?.controller.abort(new Refused([STOPPED]));
    return this.finished(importId);
  }

  tidy(): Promise<void> {
    this.tidying = this.tidying

      .then(async () => {
        for (const id of await this.folder.importIds()) await this.tidyFiles(id);
        await expireImports(this.library);
      })
      .catch((error: unknown) => {
        this.library.log.warn({ err: rootCause(error) }, 'Old imports could not be cleared');
      });
    return this.tidying;
  }

  async close(): Promise<void> {
    clearInterval(this.timer);
    this.stopListening();
    for (const importId of this.jobs.keys()) await this.stop(importId);
    await this.tidying;
  }

  private mayHoldErased(id: string, kind: string): boolean {
    return [...this.erasedBefore].some(([type, before]) => id < before && ERASES[type]?.(kind));
  }

  private async tidyFiles(id: string): Promise<void> {
    const { database, clock } = this.library;
    const record = await database.read.select().from(imports).where(eq(imports.id, id)).get();
    // An upload has no record until all of it has arrived, here or at a server sharing the folder.
    const isOld = record
      ? record.updatedAt < addMillis(clock(), -FILE_LIFE_MILLIS)
      : await this.folder.isAbandoned(id);
    if (this.jobs.has(id) || (!isOld && (!record || isRunning(record.status)))) return;

    if (isOld || (record && this.mayHoldErased(id, record.kind))) {
      await this.folder.remove(id);
      const isDraft = record?.status === 'uploaded' || record?.status === 'previewed';
      if (isDraft) await dropImport(this.library, id);
    } else if (record?.status === 'imported' || record?.status === 'undone') {
      await this.folder.remove(id, ['upload']);
    }
  }
}
