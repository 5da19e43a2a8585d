import { latestSeq, type Library } from '@carrel/api/kernel';
import { Router } from 'express';

/** `waitingFor` says why the server should get no traffic yet, or any more. */
export function probeRoutes(
  library: Library,
  waitingFor: () => Promise<string | undefined>,
): Router {
  async function reasonToWait(): Promise<string | undefined> {
    try {
      await latestSeq(library.database.read);
      return await waitingFor();
    } catch {
      return 'The database cannot be read.';
    }
  }

  return Router()
    .get('/healthz', (_request, response) => {
      response.set('Cache-Control', 'no-store').json({ status: 'ok' });
    })
    .get('/readyz', async (_request, response) => {
      const reason = await reasonToWait();
      response.set('Cache-Control', 'no-store').status(reason ? 503 : 200);
      response.json(reason ? { status: 'not ready', reason } : { status: 'ready' });
    });
}
