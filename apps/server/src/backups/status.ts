import { readFile, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import {
  eventsAfter,
  property,
  type Backups,
  type BackupWarning,
  type Library,
} from '@carrel/api/kernel';
import { DAY, HOUR, type Instant } from '@carrel/domain';
import type { Settings } from '../settings';
import { isRoutine, listBackups } from './folder';
import { isInFuture, retentionOf } from './retention';

const OLD_WHEN_UNSCHEDULED_MILLIS = 7 * DAY;

/** How the last attempt went. */
export interface Outcome {
  at: Instant;
  error: string | null;
  brokenChecks: string[];
  lastGoodAt: Instant | null;
}

/** In the database, so that it outlasts a restart and every server knows it. */
export const lastOutcome = property<Outcome>('last_backup');

const noteFile = ({ dataDir }: Settings): string => join(dataDir, 'last-backup.txt');

/** `carrel backup` writes where the server does not look, and must not change the library. */
export async function noteBackupElsewhere(settings: Settings, at: Instant): Promise<void> {
  // Without the note, the worst that happens is a needless warning.
  await writeFile(noteFile(settings), at).catch(() => undefined);
}

function latestOf(times: (Instant | null | undefined)[], now: Instant): Instant | null {
  const known = times.filter((at): at is Instant => !Number.isNaN(Date.parse(at ?? '')));
  const past = known.filter((at) => !isInFuture(at, now));
  return past.toSorted().at(-1) ?? null;
}

/** One missed backup is forgiven, and so is a library's first day. */
async function isOverdue(library: Library, hours: number, since: Instant | null): Promise<boolean> {
  const [first] = await eventsAfter(library.database.read, 0, 1);
  if (!first || library.demo) return false;
  const ageOf = (at: Instant): number => Date.parse(library.clock()) - Date.parse(at);
  if (ageOf(first.at) <= DAY) return false;
  if (hours === 0) return ageOf(since ?? first.at) > OLD_WHEN_UNSCHEDULED_MILLIS;
  return since === null || ageOf(since) > hours * HOUR + DAY;
}

/** `unsaved` is an outcome that the database could not take, as when the disk is full. */
export async function describeBackups(
  library: Library,
  settings: Settings,
  unsaved?: Outcome,
): Promise<Backups> {
  const { database, clock } = library;
  const everyHours = settings.env.CARREL_BACKUP_HOURS;
  const files = await listBackups(settings);
  const stored = await lastOutcome.get(database.read);
  const goodFiles = files.filter((file) => isRoutine(file) && file.fault === null);
  const goodTimes = goodFiles.map(({ at }) => at);
  const noted = await readFile(noteFile(settings), 'utf8').catch(() => undefined);
  // Only on PostgreSQL can it be in another server's folder. Otherwise, one that is gone is gone.
  const isElsewhere =
    database.engine === 'postgres' && !files.some(({ at }) => at === stored?.lastGoodAt);
  const lastGoodAt = latestOf(
    [...goodTimes, noted, isElsewhere ? stored?.lastGoodAt : null],
    clock(),
  );

  // A restored library remembers trouble that was over long ago.
  const last = unsaved && unsaved.at >= (stored?.at ?? '') ? unsaved : stored;
  const outcome = last && last.at >= (latestOf(goodTimes, clock()) ?? '') ? last : undefined;
  const { error: lastError = null, brokenChecks = [] } = outcome ?? {};

  let reason: BackupWarning['reason'] | undefined;
  if (lastError !== null) reason = 'failed';
  else if (brokenChecks.length > 0) reason = 'flawed';
  else if (await isOverdue(library, everyHours, lastGoodAt)) reason = 'old';
  return {
    folder: settings.backupDir,
    everyHours,
    ...retentionOf(settings.env),
    lastError,
    brokenChecks,
    lastGoodAt,
    warning: reason ? { reason, lastGoodAt } : null,
    files,
  };
}
