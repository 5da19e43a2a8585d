import type { Clock, DeviceGreeting } from '@carrel/api/kernel';
import { addMillis, MINUTE, type Instant } from '@carrel/domain';
import { Router } from 'express';
import { lanAddresses, localName, urlOf } from './addresses';
import { askedHost } from './arrivals';
import type { Network } from './network';
import { isOnEveryAddress } from './reach';

const INSTALLING_MILLIS = 15 * MINUTE;

/** What a new device needs before it is trusted or paired. */
export function deviceRoutes(network: Network, clock: Clock): Router {
  const { certificates } = network;
  // Only then does the certificate change: each time, whoever tapped past a warning gets another.
  let installingUntil: Instant = '';
  return Router()
    .get('/carrel.crt', (_request, response, next) => {
      const { authority } = certificates;
      if (!authority) return next();
      installingUntil = addMillis(clock(), INSTALLING_MILLIS);
      response.set('Cache-Control', 'no-store').type('application/x-x509-ca-cert');
      response.send(Buffer.from(authority.toString()));
    })
    .get('/connect.json', (request, response) => {
      network.noteVisit();
      if (clock() < installingUntil) certificates.changeForNewcomer();
      const { reach, port } = network;
      const authority = reach.isSecure ? certificates.authority : undefined;
      const isByNumber = lanAddresses().includes(askedHost(request)?.hostname ?? '');
      const name = authority && isByNumber && isOnEveryAddress(reach) ? localName() : undefined;
      const greeting: DeviceGreeting = {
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
