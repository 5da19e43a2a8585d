import { isIPv6, type Socket } from 'node:net';
import { hostname, networkInterfaces } from 'node:os';
import type { Settings } from '../settings';

/** Containers, virtual machines and VPNs, which a tablet on the Wi-Fi does not reach. */
const VIRTUAL_ADAPTER =
  /^(docker|br-|bridge|veth|virbr|lx[cd]br|podman|cni|vmnet|vboxnet|u?tun|tap|ppp|wg|zt|ham)|virtual|vmware|vpn|tailscale|zerotier|wireguard|hamachi/i;
/** What an adapter gives itself when no router answers, and VirtualBox's own network. */
const UNLIKELY_ADDRESS = /^(169\.254|192\.168\.56)\./;
const HOST_NAME = /^[a-z\d]([a-z\d-]*[a-z\d])?(\.[a-z\d]([a-z\d-]*[a-z\d])?)*$/;

/** This machine's IPv4 addresses, the likeliest to be the library's network first. */
export function lanAddresses(): string[] {
  const found = Object.entries(networkInterfaces()).flatMap(([adapter, addresses = []]) =>
    addresses
      .filter(({ family, internal }) => family === 'IPv4' && !internal)
      .map(({ address }) => ({
        address,
        doubts: Number(VIRTUAL_ADAPTER.test(adapter)) + Number(UNLIKELY_ADDRESS.test(address)),
      })),
  );
  return found.toSorted((a, b) => a.doubts - b.doubts).map(({ address }) => address);
}

/** The name that most computers answer to by multicast DNS. It outlasts a change of address. */
export function localName(): string | undefined {
  const [label = ''] = hostname().toLowerCase().split('.');
  return HOST_NAME.test(label) && label !== 'localhost' ? `${label}.local` : undefined;
}

/** All that another device may call this machine. */
export function machineNames(): string[] {
  const names = [localName() ?? '', hostname().toLowerCase()];
  return [...lanAddresses(), ...names.filter((name) => HOST_NAME.test(name) && !isLoopback(name))];
}

export function isEverywhere(host: string): boolean {
  return host === '0.0.0.0' || host === '::';
}

export function isLoopback(host: string): boolean {
  return /^(localhost|127(\.\d+){3}|::1)$/.test(host);
}

export function hostnameOf(url: string): string {
  return new URL(url).hostname.replace(/^\[|\]$/g, '');
}

/** The names that the settings give this server. */
export function givenNames({ env }: Settings): string[] {
  const publicName = env.CARREL_PUBLIC_URL && hostnameOf(env.CARREL_PUBLIC_URL);
  const names = [env.CARREL_HOST?.toLowerCase(), publicName, env.CARREL_DOMAIN];
  return names.flatMap((name) => (name && !isEverywhere(name) ? [name] : []));
}

export function urlOf(scheme: 'http' | 'https', name: string, port: number): string {
  return `${scheme}://${isIPv6(name) ? `[${name}]` : name}:${port}`;
}

/** Which of this machine's addresses a connection was made to. */
export function arrivalAddress({ localAddress = '' }: Socket): string {
  return localAddress.replace(/^::ffff:/, '');
}

export function isFromThisMachine(socket: Socket): boolean {
  return ['127.0.0.1', '::1'].includes(arrivalAddress(socket));
}
