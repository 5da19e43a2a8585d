import express, { type Express, type RequestHandler, type Router } from 'express';
import type { Logger } from 'pino';
import { apiRoute, type Gate } from './api-route';
import { answerErrors } from './errors';
import { createMetrics } from './metrics';
import { pageRoutes, securityHeaders } from './pages';
import { probeRoutes } from './probes';

export interface AppOptions {
  gate: Gate;
  log: Logger;
  /** Where the server's parts add routes of their own. */
  routes: Router;
  /** Sees each request first, and may answer it. */
  greet: RequestHandler;
  /** What a request must wait for before it is taken up, if anything. */
  hold(): Promise<unknown> | undefined;
  countSockets(): number;
  waitingFor(): Promise<string | undefined>;
}

export function createApp(options: AppOptions): Express {
  const { gate, log } = options;
  const metrics = createMetrics(gate.library, log, options.countSockets);
  const app = express().disable('x-powered-by').set('trust proxy', gate.trustedProxies);

  app.use(options.greet);
  app.use(async (_request, _response, next) => {
    await options.hold();
    next();
  });
  app.use('/trpc', metrics.measure, apiRoute(gate));
  app.use(securityHeaders());
  app.use(probeRoutes(gate.library, options.waitingFor));
  app.get('/metrics', metrics.report);
  app.use(options.routes, pageRoutes(gate.library), answerErrors(log));
  return app;
}
