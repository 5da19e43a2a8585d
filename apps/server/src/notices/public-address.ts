import { lookup } from 'node:dns';
import { isIP, type LookupFunction } from 'node:net';
import { phrase } from '@carrel/domain';
import ipaddr from 'ipaddr.js';

export type AddressRule = (address: string) => boolean;

const LOCAL_NAME = /^[^.]*$|\.(?:localhost|local|internal|lan|home\.arpa)$/;
const GLOBAL_IPV6 = ipaddr.parseCIDR('2000::/3');

export class PrivateAddressError extends Error {
  constructor() {
    super(phrase('The push address is not on the public internet.'));
  }
}

export function isPublicAddress(text: string): boolean {
  const address = ipaddr.parse(text);
  return address.range() === 'unicast' && (address.kind() === 'ipv4' || address.match(GLOBAL_IPV6));
}

/** What can be told without asking DNS. A name's addresses are checked as the connection is made. */
export function mayBePublic(endpoint: string, isAllowed: AddressRule): boolean {
  if (!URL.canParse(endpoint)) return false;
  const { protocol, hostname, username, password } = new URL(endpoint);
  if (protocol !== 'https:' || username || password) return false;
  const host = hostname.replace(/^\[|[\].]$/g, '');
  return isIP(host) ? isAllowed(host) : !LOCAL_NAME.test(host);
}

/** Checks the very addresses that the socket will use, so that DNS cannot change its answer between. */
export function guardedLookup(isAllowed: AddressRule): LookupFunction {
  return (hostname, options, done) => {
    lookup(hostname, { ...options, all: true }, (error, found) => {
      const first = found?.[0];
      if (error || !first) done(error ?? new PrivateAddressError(), []);
      else if (!found.every(({ address }) => isAllowed(address)))
        done(new PrivateAddressError(), []);
      else done(null, options.all ? found : first.address, first.family);
    });
  };
}
