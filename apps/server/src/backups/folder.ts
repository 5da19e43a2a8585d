import { existsSync, mkdirSync } from 'node:fs';
import { readdir, stat } from 'node:fs/promises';
import { join } from 'node:path';
import { systemClock, type BackupFile, type BackupKind } from '@carrel/api/kernel';
import { faultInHeader } from '@carrel/db';
import { addMillis, type Instant } from '@carrel/domain';
import type { Settings } from '../settings';

type Folder = Pick<Settings, 'backupDir'>;

// All that is known of a backup is in its name, so that a copied folder loses nothing.
const BACKUP_NAME =
  /^(carrel|before-upgrade|before-restore)-(\d{4}-\d\d-\d\dT\d\d)(\d\d)(\d\d)Z(-manual)?(-flawed)?\.db$/;

function nameFor(kind: BackupKind, at: Instant): string {
  const time = `${at.slice(0, 19).replaceAll(':', '')}Z`;
  if (kind === 'manual') return `carrel-${time}-manual.db`;
  return `${kind === 'scheduled' ? 'carrel' : kind}-${time}.db`;
}

export function backupPath(folder: Folder, kind: BackupKind, at = systemClock()): string {
  mkdirSync(folder.backupDir, { recursive: true, mode: 0o700 });
  const path = join(folder.backupDir, nameFor(kind, at));
  // Each restore sets other data aside, and the one before it may be the very source.
  const isTaken = kind === 'before-restore' && existsSync(path);
  return isTaken ? backupPath(folder, kind, addMillis(at, 1000)) : path;
}

export function flawedPath(path: string): string {
  return path.replace(/\.db$/, '-flawed.db');
}

/** Undefined if that is no backup's name, or another server has just deleted it. */
export async function backupNamed(folder: Folder, name: string): Promise<BackupFile | undefined> {
  const [, prefix, hour, minute, second, manual, flawed] = BACKUP_NAME.exec(name) ?? [];
  const at = `${hour}:${minute}:${second}.000Z`;
  if (!prefix || Number.isNaN(Date.parse(at))) return undefined;
  const path = join(folder.backupDir, name);
  const found = await stat(path).catch(() => undefined);
  if (!found?.isFile()) return undefined;
  const routine = manual ? 'manual' : 'scheduled';
  const kind = prefix === 'carrel' ? routine : (prefix as BackupKind);
  const file = { name, bytes: found.size, at, kind };
  if (await faultInHeader(path).catch(() => 'unreadable')) return { ...file, fault: 'damaged' };
  return { ...file, fault: flawed ? 'flawed' : null };
}

/** Newest first, by the time in the name: copying a folder changes its files' own dates. */
export async function listBackups(folder: Folder): Promise<BackupFile[]> {
  const files: BackupFile[] = [];
  for (const name of await readdir(folder.backupDir).catch(() => [])) {
    const file = await backupNamed(folder, name);
    if (file) files.push(file);
  }
  return files.toSorted((first, second) => second.at.localeCompare(first.at));
}

/** The others are copies of whatever was there, unchecked. */
export function isRoutine({ kind }: BackupFile): boolean {
  return kind === 'scheduled' || kind === 'manual';
}
