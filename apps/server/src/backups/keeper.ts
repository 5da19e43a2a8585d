import { basename } from 'node:path';
import { property, type BackupFile, type Backups, type Library } from '@carrel/api/kernel';
import { rootCause, storageFault } from '@carrel/db';
import { addMillis, HOUR, phrase, refuse, say, type Instant } from '@carrel/domain';
import type { Settings } from '../settings';
import { backupNamed, backupPath, flawedPath } from './folder';
import { makeBackup } from './make';
import { isInFuture, pruneBackups } from './retention';
import { describeBackups, lastOutcome, type Outcome } from './status';

// Shared by all servers. A claim lapses, so a server that dies in mid-backup is covered for.
const nextBackupAt = property<Instant>('next_backup_at');
const CLAIM_MILLIS = HOUR;

type RoutineKind = 'scheduled' | 'manual';

/** Makes and checks the server's own backups, one at a time, and deletes those no longer wanted. */
export class BackupKeeper {
  private unsaved: Outcome | undefined;
  private readonly running = new Map<RoutineKind, Promise<BackupFile>>();

  constructor(
    private readonly library: Library,
    private readonly settings: Settings,
  ) {}

  describe(): Promise<Backups> {
    return describeBackups(this.library, this.settings, this.unsaved);
  }

  backUp(kind: RoutineKind = 'manual'): Promise<BackupFile> {
    const running =
      this.running.get(kind) ??
      Promise.allSettled(this.running.values())
        .then(() => this.writeBackup(kind))
        .finally(() => this.running.delete(kind));
    this.running.set(kind, running);
    return running;
  }

  async backUpIfDue(): Promise<void> {
    const { database, clock } = this.library;
    const everyMillis = this.settings.env.CARREL_BACKUP_HOURS * HOUR;
    if (everyMillis === 0) return;
    const now = clock();
    const claim = database.write(async (db) => {
      const dueAt = (await nextBackupAt.get(db)) ?? now;
      // A time set by a clock that was years ahead would stop backups for years.
      if (dueAt > now && !isInFuture(dueAt, addMillis(now, everyMillis))) return false;
      await nextBackupAt.set(db, addMillis(now, CLAIM_MILLIS));
      return true;
    });
    const isOurs = await claim.catch((error: unknown) => {
      if (storageFault(error) !== 'full') throw error;
      return this.fail(now, rootCause(error));
    });
    if (!isOurs) return;
    await this.backUp('scheduled');
    await database.write((db) => nextBackupAt.set(db, addMillis(now, everyMillis)));
  }

  private async writeBackup(kind: RoutineKind): Promise<BackupFile> {
    const { library, settings } = this;
    const at = library.clock();
    const { file, brokenChecks } = await this.makeFile(kind, at).catch((error: unknown) =>
      this.fail(at, rootCause(error)),
    );
    await this.record({ at, error: null, brokenChecks, lastGoodAt: file.fault ? null : file.at });
    if (file.fault)
      library.log.warn({ ...file, brokenChecks }, 'Backed up records that fail a check');
    else library.log.info(file, 'Backed up');
    await pruneBackups(settings, at, ({ name }) => name !== file.name).catch((err: unknown) =>
      library.log.error({ err }, 'Old backups could not be deleted'),
    );
    return file;
  }

  private async makeFile(
    kind: RoutineKind,
    at: Instant,
  ): Promise<{ file: BackupFile; brokenChecks: string[] }> {
    const wanted = backupPath(this.settings, kind, at);
    const { path, brokenChecks } = await makeBackup(this.library, wanted, flawedPath(wanted));
    const file = await backupNamed(this.settings, basename(path));
    if (!file || file.fault === 'damaged')
      throw new Error(phrase('The copy could not be read back.'));
    return { file, brokenChecks };
  }

  private async fail(at: Instant, cause: unknown): Promise<never> {
    const error = cause instanceof Error ? cause.message : String(cause);
    await this.record({ at, error, brokenChecks: [], lastGoodAt: null });
    return refuse(
      'BACKUP_FAILED',
      say('The backup failed ({cause}). Check the space and permissions of {backupDir}.', {
        cause: error,
        backupDir: this.settings.backupDir,
      }),
    );
  }

  private async record(outcome: Outcome): Promise<void> {
    try {
      await this.library.database.write(async (db) => {
        const lastGoodAt = outcome.lastGoodAt ?? (await lastOutcome.get(db))?.lastGoodAt ?? null;
        await lastOutcome.set(db, { ...outcome, lastGoodAt });
      });
      this.unsaved = undefined;
    } catch {
      this.unsaved = outcome;
    }
  }
}
