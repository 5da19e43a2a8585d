import { statfs } from 'node:fs/promises';
import { keepHouse, runSchedule } from '@carrel/api/schedule';
import { HOUR, MINUTE, type Instant } from '@carrel/domain';
import { BackupKeeper } from './backups/keeper';
import { serveBackups } from './backups/routes';
import { VERSION } from './installation';
import type { Host, Part } from './part';
import { repeat } from './repeat';

/** The schedule, housekeeping and backups, and what administrators can see of them. */
export function startUpkeep(host: Host, countSockets: () => number): Part {
  const { library, settings, publicUrl } = host;
  const startedAt = library.clock();
  const backups = new BackupKeeper(library, settings);
  let scheduleRanAt: Instant | null = null;

  const chores = [
    repeat(library.log, {
      name: 'The schedule',
      firstAfterMillis: 0,
      everyMillis: MINUTE / 2,
      async run(signal) {
        await runSchedule(library, signal);
        scheduleRanAt = library.clock();
      },
    }),
    repeat(library.log, {
      name: 'Housekeeping',
      firstAfterMillis: MINUTE / 2,
      everyMillis: HOUR,
      run: (signal) => keepHouse(library, signal),
    }),
    repeat(library.log, {
      name: 'The scheduled backup',
      firstAfterMillis: MINUTE,
      everyMillis: 10 * MINUTE,
      run: () => backups.backUpIfDue(),
    }),
  ];

  serveBackups(host);
  library.services.system = {
    backups: () => backups.describe(),
    backUp: () => backups.backUp(),
    async health() {
      const disk = await statfs(settings.dataDir);
      return {
        version: VERSION,
        startedAt,
        scheduleRanAt,
        memoryBytes: process.memoryUsage.rss(),
        diskFreeBytes: disk.bavail * disk.bsize,
        diskTotalBytes: disk.blocks * disk.bsize,
        sockets: countSockets(),
        secure: publicUrl().startsWith('https:'),
        publicUrl: publicUrl(),
      };
    },
  };
  return { stop: async () => void (await Promise.all(chores.map((chore) => chore.stop()))) };
}
