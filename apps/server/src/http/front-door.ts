import type { Library } from '@carrel/api/kernel';
import { Router } from 'express';
import type { Logger } from 'pino';
import { dropHearsay, greetArrivals, needsHttps } from '../network/arrivals';
import { Network } from '../network/network';
import { deviceRoutes } from '../network/routes';
import { watchNetwork } from '../network/watch';
import type { Part } from '../part';
import type { Settings } from '../settings';
import { createApp } from './app';
import { ConnectionRush } from './connection-rush';
import { Connections } from './connections';
import { RateLimit } from './limits';
import { Sockets } from './sockets';

/** The HTTP and WebSocket server. It has its port from the start, and holds requests until opened. */
export interface FrontDoor extends Part {
  network: Network;
  routes: Router;
  countSockets(): number;
  open(): void;
}

export async function buildFrontDoor(
  library: Library,
  settings: Settings,
  log: Logger,
  waitingFor: () => Promise<string | undefined>,
): Promise<FrontDoor> {
  const { CARREL_TRUST_PROXY: trustedProxies, CARREL_RATE_LIMIT: perMinute } = settings.env;
  const gate = { library, trustedProxies, rateLimit: new RateLimit(perMinute, library.clock) };
  const network = new Network(settings, library);
  const rush = new ConnectionRush();
  const routes = Router().use(deviceRoutes(network, library.clock));
  const sockets = new Sockets(gate);
  const countSockets = (): number => sockets.count;
  let letRequestsIn: () => void;
  const opened = new Promise<void>((resolve) => (letRequestsIn = resolve));

  const app = createApp({
    gate,
    log,
    routes,
    greet: greetArrivals(network, settings),
    hold: () => opened.then(() => rush.passing),
    countSockets,
    waitingFor,
  });
  const connections = new Connections(app, network.certificates);
  await network.open({
    accept(socket, mayBeSecure) {
      rush.noteArrival();
      connections.accept(socket, mayBeSecure);
    },
    cutOff: (isUnwanted) => connections.cutOff(isUnwanted),
  });
  library.services.network = network;
  const watch = watchNetwork(network, log);

  return {
    network,
    routes,
    countSockets,
    open() {
      sockets.attach(connections.http, (request) => {
        dropHearsay(settings, request);
        return !needsHttps(network, request);
      });
      letRequestsIn();
    },
    async stop() {
      letRequestsIn();
      sockets.close();
      await Promise.all([network.close(), watch.stop()]);
      await connections.drain();
    },
  };
}
