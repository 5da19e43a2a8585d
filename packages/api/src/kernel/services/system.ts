import type { Instant } from '@carrel/domain';

export type BackupKind = 'scheduled' | 'manual' | 'before-upgrade' | 'before-restore';

export interface BackupFile {
  /** An administrator downloads it from `/files/backups/NAME`. */
  name: string;
  bytes: number;
  at: Instant;
  kind: BackupKind;
  /** `flawed`: a true copy of records that fail a check. `damaged`: no longer a whole file. */
  fault: 'flawed' | 'damaged' | null;
}

export interface BackupWarning {
  /** The last one failed, or found faults in the records; or the last good one is old, if any. */
  reason: 'failed' | 'flawed' | 'old';
  lastGoodAt: Instant | null;
}

export interface Backups {
  folder: string;
  /** 0 when scheduled backups are off. */
  everyHours: number;
  /** How many of the newest scheduled ones are kept, and as many made by hand. */
  keep: number;
  /** For how many days, weeks and months a scheduled one is kept besides. */
  keepPeriods: { days: number; weeks: number; months: number };
  /** Why the last attempt failed, or null. */
  lastError: string | null;
  /** The checks that the records failed when they were last backed up. */
  brokenChecks: string[];
  lastGoodAt: Instant | null;
  warning: BackupWarning | null;
  /** Newest first. */
  files: BackupFile[];
}

export interface ProcessHealth {
  version: string;
  startedAt: Instant;
  memoryBytes: number;
  diskFreeBytes: number;
  diskTotalBytes: number;
  sockets: number;
  scheduleRanAt: Instant | null;
  /** Whether other devices reach this server over HTTPS, which a kiosk's camera needs. */
  secure: boolean;
  publicUrl: string;
}

export interface SystemService {
  health(): Promise<ProcessHealth>;
  backups(): Promise<Backups>;
  backUp(): Promise<BackupFile>;
}
