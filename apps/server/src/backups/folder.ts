import { mkdirSync } from 'node:fs';
import { readdir, stat } from 'node:fs/promises';
import { join } from 'node:path';
import { systemClock, type BackupFile } from '@carrel/api/kernel';
import { toInstant } from '@carrel/domain';
import type { Settings } from '../settings';

/** Only `carrel` backups are ever deleted; the others stay until someone removes them. */
type BackupKind = 'carrel' | 'before-upgrade' | 'before-restore';

const BACKUP_NAME =
  /^(?:carrel|before-upgrade|before-restore)-(\d{4}-\d\d-\d\dT\d\d)(\d\d)(\d\d)Z\.db$/;

export function backupPath({ backupDir }: Settings, kind: BackupKind, at = systemClock()): string {
  mkdirSync(backupDir, { recursive: true, mode: 0o700 });
  return join(backupDir, `${kind}-${at.slice(0, 19).replaceAll(':', '')}Z.db`);
}

/** Newest first, by the time in the name: copying a folder changes its files' own dates. */
export async function listBackups({ backupDir }: Settings): Promise<BackupFile[]> {
  const files: BackupFile[] = [];
  for (const name of await readdir(backupDir).catch(() => [])) {
    const [, hour, minute, second] = BACKUP_NAME.exec(name) ?? [];
    if (!hour) continue;
    const { size: bytes } = await stat(join(backupDir, name));
    files.push({ name, bytes, at: toInstant(`${hour}:${minute}:${second}Z`) });
  }
  return files.toSorted((first, second) => second.at.localeCompare(first.at));
}
