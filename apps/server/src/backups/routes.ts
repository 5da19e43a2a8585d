import { ADMIN, transact } from '@carrel/api/kernel';
import { refuse } from '@carrel/domain';
import { actorOf } from '../http/caller';
import type { Host } from '../part';
import { listBackups } from './folder';

export function serveBackups({ routes, library, settings }: Host): void {
  routes.get('/files/backups/:name', async (request, response) => {
    const actor = await actorOf(library, request, ADMIN);
    const { name } = request.params;
    if (!(await listBackups(settings)).some((file) => file.name === name)) {
      refuse('BACKUP_NOT_FOUND', 'There is no such backup on this server.');
    }
    await transact(library, actor, (tx) => tx.emit({ type: 'backup.downloaded', data: { name } }));
    response.download(name, name, {
      root: settings.backupDir,
      headers: { 'Cache-Control': 'no-store' },
    });
  });
}
