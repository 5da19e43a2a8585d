import type { X509Certificate } from 'node:crypto';
import { isIP } from 'node:net';
import type { DeviceAddress } from '@carrel/api/kernel';
import type { Settings } from '../settings';
import { hostnameOf, isEverywhere, isLoopback, lanAddresses, urlOf } from './addresses';

/** How far the server reaches, by its settings and then by the administrator's choice. */
export interface Reach {
  /** Where it listens. Undefined for every address, IPv6 too where there is any. */
  host: string | undefined;
  isSecure: boolean;
  /** Who is served without HTTPS. Anyone else is sent on to it. */
  plainFor: 'everyone' | 'this machine' | 'nobody';
}

export function reachOf({ env }: Settings, devicesAllowed: boolean): Reach {
  const { CARREL_HOST: givenHost, CARREL_DOMAIN: domain } = env;
  const chosenHost = devicesAllowed ? '0.0.0.0' : '127.0.0.1';
  const host = givenHost ?? (domain ? undefined : chosenHost);
  if (env.CARREL_HTTPS || env.CARREL_TLS_CERT) return { host, isSecure: true, plainFor: 'nobody' };
  if (domain) return { host, isSecure: true, plainFor: 'this machine' };
  if (!devicesAllowed || env.CARREL_HTTPS === false)
    return { host: givenHost ?? '127.0.0.1', isSecure: false, plainFor: 'everyone' };
  // Whoever gave a host may have programs or a proxy that speak plain HTTP to it.
  return { host, isSecure: true, plainFor: givenHost ? 'everyone' : 'this machine' };
}

/** The setting that keeps tablets out whatever an administrator chooses. */
export function overrulingSetting(settings: Settings): 'host' | 'https' | null {
  if (isLoopback(settings.env.CARREL_HOST ?? '')) return 'host';
  return reachOf(settings, true).isSecure ? null : 'https';
}

export function isOnEveryAddress({ host }: Reach): boolean {
  return host === undefined || isEverywhere(host);
}

export function isClosed({ host }: Reach): boolean {
  return isLoopback(host ?? '');
}

/** The addresses that other devices can connect to. */
export function openNames(reach: Reach): string[] {
  if (isOnEveryAddress(reach)) return lanAddresses();
  return reach.host && !isClosed(reach) ? [reach.host] : [];
}

export interface Facts {
  settings: Settings;
  reach: Reach;
  port: number;
  givenCertificate: X509Certificate | undefined;
  hasDomainCertificate: boolean;
}

function publicAddress({ settings, reach, port, ...facts }: Facts): DeviceAddress | undefined {
  const { CARREL_PUBLIC_URL: given, CARREL_DOMAIN: domain, CARREL_TRUST_PROXY } = settings.env;
  if (domain && (!given || hostnameOf(given) === domain)) {
    const url = given ?? `https://${domain}`;
    return facts.hasDomainCertificate ? { url, needsTrust: false } : undefined;
  }
  if (!given || isLoopback(hostnameOf(given))) return undefined;
  const { protocol, port: givenPort } = new URL(given);
  const isOurPort = reach.plainFor === 'nobody' || Number(givenPort) === port;
  const isBehindProxy = CARREL_TRUST_PROXY > 0 || (protocol === 'https:' && !isOurPort);
  if (isBehindProxy) return protocol === 'https:' ? { url: given, needsTrust: false } : undefined;
  if (!reach.isSecure || (isClosed(reach) && !settings.env.CARREL_HOST)) return undefined;
  const url =
    protocol === 'https:' ? given : urlOf('https', hostnameOf(given), Number(givenPort || 80));
  return { url, needsTrust: !facts.givenCertificate };
}

/** A browser accepts a given certificate only under a name that it holds. */
export function namesIn(certificate: X509Certificate, open: string[]): string[] {
  const held = Array.from(
    certificate.subjectAltName?.matchAll(/(?:^|, )DNS:([a-z\d.-]+)/gi) ?? [],
    ([, name = '']) => name,
  );
  const covered = open.filter((name) => isIP(name) && certificate.checkIP(name));
  return open.length > 0 ? [...held.filter((name) => !isLoopback(name)), ...covered] : [];
}

/** Where a tablet finds this server over HTTPS, best first. */
export function deviceAddresses(facts: Facts): DeviceAddress[] {
  const { reach, port, givenCertificate } = facts;
  const open = reach.isSecure ? openNames(reach) : [];
  const direct = (givenCertificate ? namesIn(givenCertificate, open) : open).map((name) => ({
    url: urlOf('https', name, port),
    needsTrust: !givenCertificate,
  }));
  const first = publicAddress(facts);
  return first ? [first, ...direct.filter(({ url }) => url !== first.url)] : direct;
}
