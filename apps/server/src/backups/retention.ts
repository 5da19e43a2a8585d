// Periods are counted among the backups that exist, and not back from today. So neither a long
// holiday nor a clock that leaps ahead makes them all too old at once.
import { readdir, rm, stat } from 'node:fs/promises';
import { join } from 'node:path';
import type { BackupFile, BackupKind, Backups } from '@carrel/api/kernel';
import { addMillis, DAY, HOUR, type Instant } from '@carrel/domain';
import type { Environment, Settings } from '../settings';
import { listBackups } from './folder';

export type Retention = Pick<Backups, 'keep' | 'keepPeriods'>;

const SAFETY_COPIES = 5;
const CLOCK_SLACK_MILLIS = HOUR;
const ABANDONED_MILLIS = HOUR;
const A_MONDAY = Date.parse('1970-01-05');

const dayOf = ({ at }: BackupFile): string => at.slice(0, 10);
const weekOf = ({ at }: BackupFile): number => Math.floor((Date.parse(at) - A_MONDAY) / (7 * DAY));
const monthOf = ({ at }: BackupFile): string => at.slice(0, 7);

/** Whoever has set a number may have a disk that holds no more. */
export function retentionOf(env: Environment): Retention {
  const isByCount = env.CARREL_BACKUP_KEEP !== undefined;
  return {
    keep: env.CARREL_BACKUP_KEEP ?? 14,
    keepPeriods: {
      days: env.CARREL_BACKUP_KEEP_DAYS ?? (isByCount ? 0 : 14),
      weeks: env.CARREL_BACKUP_KEEP_WEEKS ?? (isByCount ? 0 : 8),
      months: env.CARREL_BACKUP_KEEP_MONTHS ?? (isByCount ? 0 : 12),
    },
  };
}

/** The clock was wrong when it was made, or is wrong now. */
export function isInFuture(at: Instant, now: Instant): boolean {
  return at > addMillis(now, CLOCK_SLACK_MILLIS);
}

/** The files of each of the latest periods, newest first. */
function latestPeriods(
  files: BackupFile[],
  periodOf: (file: BackupFile) => unknown,
  count: number,
): BackupFile[][] {
  const periods = new Map<unknown, BackupFile[]>();
  for (const file of files) {
    const period = periodOf(file);
    if (!periods.has(period)) periods.set(period, []);
    periods.get(period)?.push(file);
  }
  return [...periods.values()].slice(0, count);
}

function keptOfKind(kind: BackupKind, files: BackupFile[], retention: Retention): BackupFile[] {
  const { keep, keepPeriods } = retention;
  if (kind === 'manual') return files.slice(0, keep);
  if (kind !== 'scheduled') {
    // Of many tries at a restore, it is the first that set the real library aside.
    const firsts = latestPeriods(files, dayOf, SAFETY_COPIES).flatMap((day) => day.slice(-1));
    return [...files.slice(0, SAFETY_COPIES), ...firsts];
  }
  const periods = [
    ...latestPeriods(files, dayOf, keepPeriods.days),
    ...latestPeriods(files, weekOf, keepPeriods.weeks),
    ...latestPeriods(files, monthOf, keepPeriods.months),
  ];
  return [...files.slice(0, keep), ...periods.flatMap((period) => period.slice(0, 1))];
}

/** Give them newest first. One with a fault or a date in the future takes no other's place. */
export function surplusOf(files: BackupFile[], retention: Retention, now: Instant): BackupFile[] {
  const kept = new Set<BackupFile>();
  for (const kind of new Set(files.map((file) => file.kind))) {
    const all = files.filter((file) => file.kind === kind);
    const past = all.filter(({ at }) => !isInFuture(at, now));
    const sound = [all, past].map((some) => some.filter(({ fault }) => fault === null));
    for (const rivals of [all, past, ...sound])
      for (const file of keptOfKind(kind, rivals, retention)) kept.add(file);
  }
  return files.filter((file) => !kept.has(file));
}

/** What a crash left of a backup. A recent one may be another server's, in the making. */
async function deleteAbandoned({ backupDir }: Settings): Promise<void> {
  for (const name of await readdir(backupDir)) {
    if (!/^(carrel|before-upgrade|before-restore)-.*\.db\.partial/.test(name)) continue;
    const found = await stat(join(backupDir, name)).catch(() => undefined);
    if (found && Date.now() - found.mtimeMs > ABANDONED_MILLIS)
      await rm(join(backupDir, name), { force: true });
  }
}

/** Deletes those that are no longer wanted, among the ones that `mayGo`. */
export async function pruneBackups(
  settings: Settings,
  now: Instant,
  mayGo: (file: BackupFile) => boolean,
): Promise<void> {
  const surplus = surplusOf(await listBackups(settings), retentionOf(settings.env), now);
  for (const { name } of surplus.filter(mayGo)) {
    for (const suffix of ['', '-wal', '-shm'])
      await rm(join(settings.backupDir, name + suffix), { force: true });
  }
  await deleteAbandoned(settings);
}
