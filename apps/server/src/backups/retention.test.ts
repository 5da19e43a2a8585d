import type { BackupFile } from '@carrel/api/kernel';
import { addMillis, DAY, HOUR, MINUTE } from '@carrel/domain';
import { expect, test } from 'vitest';
import { readSettings } from '../settings';
import { retentionOf, surplusOf } from './retention';

const START = '2026-01-01T12:00:00.000Z';

/** A folder that is pruned after each backup, as the server does. */
function newFolder(env = {}) {
  const retention = retentionOf(readSettings({ data: 'nowhere' }, env).env);
  const folder = {
    files: [] as BackupFile[],
    now: START,
    add(times, everyMillis, kind = 'scheduled', fault = null) {
      for (let turn = 0; turn < times; turn++) {
        const at = (folder.now = addMillis(folder.now, everyMillis));
        const files = [{ name: at, bytes: 1, at, kind, fault }, ...folder.files];
        files.sort((first, second) => second.at.localeCompare(first.at));
        const surplus = surplusOf(files, retention, at);
        folder.files = files.filter((file) => !surplus.includes(file));
      }
      return folder;
    },
    ofKind: (kind) => folder.files.filter((file) => file.kind === kind),
    days: () => folder.files.map(({ at }) => at.slice(5, 10)).join(' '),
  };
  return folder;
}

test('scheduled backups thin out by day, week and month', () => {
  expect(newFolder().add(364, DAY).days()).toBe(
    '12-31 12-30 12-29 12-28 12-27 12-26 12-25 12-24 12-23 12-22 12-21 12-20 12-19 12-18 ' +
      '12-13 12-06 11-30 11-29 11-22 11-15 ' +
      '10-31 09-30 08-31 07-31 06-30 05-31 04-30 03-31 02-28 01-31',
  );
  expect(
    newFolder()
      .add(20 * 24, HOUR)
      .days(),
  ).toContain('01-10 01-09 01-08');
});

test('a number that was set still means that many, unless periods are set too', () => {
  expect(newFolder({ CARREL_BACKUP_KEEP: '3' }).add(60, DAY).days()).toBe('03-02 03-01 02-28');
  const both = { CARREL_BACKUP_KEEP: '1', CARREL_BACKUP_KEEP_MONTHS: '3' };
  expect(newFolder(both).add(60, DAY).days()).toBe('03-02 02-28 01-31');
});

test('other kinds push out no scheduled backup, and are bounded themselves', () => {
  const folder = newFolder().add(14, DAY);
  const scheduled = folder.files;
  const [firstTry] = folder.add(1, MINUTE, 'before-restore').files;
  for (const kind of ['manual', 'before-restore', 'before-upgrade']) folder.add(40, MINUTE, kind);
  expect(folder.ofKind('scheduled')).toEqual(scheduled);
  expect(folder.ofKind('manual')).toHaveLength(14);
  expect(folder.ofKind('before-upgrade')).toHaveLength(6);
  expect(folder.ofKind('before-restore')).toContain(firstTry);
});

test.for(['flawed', 'damaged'])('%s backups push out no good one, and go in time', (fault) => {
  const folder = newFolder({ CARREL_BACKUP_KEEP: '3' }).add(3, DAY);
  const good = folder.files;
  expect(folder.add(30, DAY, 'scheduled', fault).files.slice(3)).toEqual(good);
  expect(folder.add(3, DAY).files.map((file) => file.fault)).toEqual([null, null, null]);
});

test('a wrong clock wipes nothing, and what it made takes no good backup’s place', () => {
  const folder = newFolder().add(14, DAY);
  const { files: good, now } = folder;
  folder.now = '2001-01-01T00:00:00.000Z';
  expect(folder.add(40, DAY).files.slice(0, 14)).toEqual(good);
  expect(folder.files[14].at).toBe(folder.now);

  folder.now = '2099-01-01T00:00:00.000Z';
  expect(folder.add(1, DAY).files.slice(1, 14)).toEqual(good.slice(0, 13));
  folder.add(30, DAY).now = now;
  const recent = folder.add(14, DAY).files.filter(({ at }) => at > now && at < '2027');
  expect(recent).toHaveLength(14);
});
