import { isIP } from 'node:net';
import ipaddr from 'ipaddr.js';

/** Names and address ranges that no site on the internet can have. */
export const PRIVATE_SCOPE = [
  'localhost',
  'local',
  'lan',
  'internal',
  'home.arpa',
  '10.0.0.0/8',
  '100.64.0.0/10',
  '127.0.0.0/8',
  '169.254.0.0/16',
  '172.16.0.0/12',
  '192.168.0.0/16',
  '::1/128',
  'fc00::/7',
];

/** The narrowest entry of a scope that holds this name or address. */
export function entryFor(name: string): string {
  const version = isIP(name);
  return version ? `${name}/${version === 4 ? 32 : 128}` : name;
}

export function isRange(entry: string): boolean {
  return entry.includes('/');
}

function holds(entry: string, name: string): boolean {
  if (!isIP(name)) return name === entry || name.endsWith(`.${entry}`);
  if (!isRange(entry)) return false;
  const [address, range] = [ipaddr.parse(name), ipaddr.parseCIDR(entry)];
  return address.kind() === range[0].kind() && address.match(range);
}

export function isWithin(scope: string[], name: string): boolean {
  return scope.some((entry) => holds(entry, name));
}
