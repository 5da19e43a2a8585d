import { readdir, rm, stat } from 'node:fs/promises';
import { basename, join } from 'node:path';
import { property, type BackupFile, type Backups, type Library } from '@carrel/api/kernel';
import { backUpDatabase } from '@carrel/db';
import { addMillis, HOUR, refuse, say, type Instant } from '@carrel/domain';
import type { Settings } from '../settings';
import { backupPath, listBackups } from './folder';

// Shared by all servers. A claim lapses, so a server that dies in mid-backup is covered for.
const nextBackupAt = property<Instant>('next_backup_at');
const CLAIM_MILLIS = HOUR;

/** Makes the server's own backups, one at a time, and deletes the oldest. */
export class BackupKeeper {
  private lastError: string | null = null;
  private running: Promise<BackupFile> | undefined;

  constructor(
    private readonly library: Library,
    private readonly settings: Settings,
  ) {}

  async describe(): Promise<Backups> {
    const { backupDir: folder, env } = this.settings;
    return {
      folder,
      everyHours: env.CARREL_BACKUP_HOURS,
      keep: env.CARREL_BACKUP_KEEP,
      lastError: this.lastError,
      files: await listBackups(this.settings),
    };
  }

  backUp(): Promise<BackupFile> {
    this.running ??= this.writeBackup().finally(() => (this.running = undefined));
    return this.running;
  }

  async backUpIfDue(): Promise<void> {
    const { database, clock } = this.library;
    const hours = this.settings.env.CARREL_BACKUP_HOURS;
    if (hours === 0) return;
    const now = clock();
    const isOurs = await database.write(async (db) => {
      if (((await nextBackupAt.get(db)) ?? now) > now) return false;
      await nextBackupAt.set(db, addMillis(now, CLAIM_MILLIS));
      return true;
    });
    if (!isOurs) return;
    await this.backUp();
    await database.write((db) => nextBackupAt.set(db, addMillis(now, hours * HOUR)));
  }

  private async writeBackup(): Promise<BackupFile> {
    const { database, clock, log } = this.library;
    const at = clock();
    try {
      const path = backupPath(this.settings, 'carrel', at);
      await backUpDatabase(database.driver, path);
      await this.deleteOldest();
      this.lastError = null;
      const file = { name: basename(path), bytes: (await stat(path)).size, at };
      log.info(file, 'Backed up');
      return file;
    } catch (error) {
      this.lastError = error instanceof Error ? error.message : String(error);
      return refuse(
        'BACKUP_FAILED',
        say('The backup failed ({cause}). Check the space and permissions of {backupDir}.', {
          cause: this.lastError,
          backupDir: this.settings.backupDir,
        }),
      );
    }
  }

  private async deleteOldest(): Promise<void> {
    const { backupDir, env } = this.settings;
    const routine = (await listBackups(this.settings)).filter(({ name }) =>
      name.startsWith('carrel-'),
    );
    const surplus = routine.slice(env.CARREL_BACKUP_KEEP).map(({ name }) => name);
    // What a crash left of an earlier backup.
    const abandoned = (await readdir(backupDir)).filter((name) =>
      /^carrel-.*Z\.db\.partial/.test(name),
    );
    for (const name of [...surplus, ...abandoned]) await rm(join(backupDir, name), { force: true });
  }
}
