import type { Instant } from '@carrel/domain';

export interface BackupFile {
  /** An administrator downloads it from `/files/backups/NAME`. */
  name: string;
  bytes: number;
  at: Instant;
}

export interface Backups {
  folder: string;
  /** 0 when scheduled backups are off. */
  everyHours: number;
  keep: number;
  /** Why the last attempt failed, or null. */
  lastError: string | null;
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
