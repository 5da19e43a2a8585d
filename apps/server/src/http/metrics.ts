import { ADMIN, type Library } from '@carrel/api/kernel';
import type { Request, RequestHandler } from 'express';
import type { Logger } from 'pino';
import { collectDefaultMetrics, Gauge, Histogram, Registry } from 'prom-client';
import { actorOf } from './caller';
import { PROCEDURES } from './single-calls';

const LOOPBACK = /^(127\.|::1$|::ffff:127\.)/;

/** Only names from the router become labels, so a caller cannot make new series. */
function procedureOf(request: Request): string {
  const path = request.path.slice(1);
  if (PROCEDURES.has(path)) return path;
  return path.includes(',') ? 'batch' : 'unknown';
}

function isLocalAndUnproxied({ socket, headers }: Request): boolean {
  const isForwarded = headers['x-forwarded-for'] ?? headers.forwarded;
  return !isForwarded && LOOPBACK.test(socket.remoteAddress ?? '');
}

export interface Metrics {
  measure: RequestHandler;
  report: RequestHandler;
}

export function createMetrics(library: Library, log: Logger, countSockets: () => number): Metrics {
  const registry = new Registry();
  const calls = new Histogram({
    name: 'carrel_call_duration_seconds',
    help: 'Time to answer a tRPC request over HTTP.',
    labelNames: ['procedure', 'status'],
    buckets: [0.002, 0.005, 0.01, 0.025, 0.1, 0.25, 1, 5],
    registers: [registry],
  });

  function gauge(
    name: string,
    help: string,
    read: () => Promise<number | undefined> | number,
  ): void {
    const metric: Gauge = new Gauge({
      name,
      help,
      registers: [],
      collect: async () => metric.set((await read()) ?? 0),
    });
    registry.registerMetric(metric);
  }
  gauge('carrel_websockets', 'Open WebSockets.', countSockets);
  gauge(
    'carrel_last_event',
    'The number of the latest entry in the audit trail.',
    () => library.feed.head,
  );
  gauge(
    'carrel_disk_free_bytes',
    'Free space in the data folder.',
    async () => (await library.services.system?.health())?.diskFreeBytes,
  );
  gauge('carrel_last_backup_timestamp_seconds', 'When the last good backup was made.', async () => {
    const at = (await library.services.system?.backups())?.lastGoodAt;
    return at ? Date.parse(at) / 1000 : undefined;
  });

  let isWatchingProcess = false;
  return {
    measure(request, response, next) {
      const procedure = procedureOf(request);
      const stop = calls.startTimer();
      response.once('finish', () => {
        const call = { procedure, status: response.statusCode };
        log.debug({ ...call, seconds: stop(call) }, 'Answered');
      });
      next();
    },
    async report(request, response) {
      if (!isLocalAndUnproxied(request)) await actorOf(library, request, ADMIN);
      // Watching the event loop has a cost, which only libraries that read the metrics pay.
      if (!isWatchingProcess) collectDefaultMetrics({ register: registry });
      isWatchingProcess = true;
      response.type(registry.contentType).send(await registry.metrics());
    },
  };
}
