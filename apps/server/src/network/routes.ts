import type { DeviceGreeting } from '@carrel/api/network';
import { Router } from 'express';
import { lanAddresses, localName, urlOf } from './addresses';
import { askedHost } from './arrivals';
import type { Network } from './network';
import { isOnEveryAddress } from './reach';

/** What a new device needs before it is trusted or paired. */
export function deviceRoutes(network: Network): Router {
  const { certificates } = network;
  return Router()
    .get('/carrel.crt', (_request, response, next) => {
      const { authority } = certificates;
      if (!authority) return next();
      response.set('Cache-Control', 'no-store').type('application/x-x509-ca-cert');
      response.send(Buffer.from(authority.toString()));
    })
    .get('/connect.json', (request, response) => {
      network.noteVisit();
      const { reach, port } = network;
      const authority = reach.isSecure ? certificates.authority : undefined;
      const isByNumber = lanAddresses().includes(askedHost(request)?.hostname ?? '');
      const name = authority && isByNumber && isOnEveryAddress(reach) ? localName() : undefined;
      const greeting: DeviceGreeting = {
        isSecure: reach.isSecure,
        authority: authority
          ? { name: authority.subject.replace(/^CN=/, ''), fingerprint: authority.fingerprint256 }
          : null,
        lastingUrl: name ? urlOf('https', name, port) : null,
      };
      // The page asks from its plain address, to learn whether the secure one is trusted yet.
      response.set({ 'Access-Control-Allow-Origin': '*', 'Cache-Control': 'no-store' });
      response.json(greeting);
    });
}
