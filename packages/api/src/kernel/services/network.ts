import type { Instant } from '@carrel/domain';

export interface DeviceAddress {
  /** An https origin. */
  url: string;
  /** Whether a device must first trust Carrel's own authority. */
  needsTrust: boolean;
}

export interface DomainStatus {
  name: string;
  /** Null while it has no valid certificate. */
  expiresAt: Instant | null;
  /** Why the last order failed. */
  problem: string | null;
}

export interface NetworkStatus {
  /** Where a tablet finds the server, best first. */
  addresses: DeviceAddress[];
  /** The administrator's choice, or null where the server's settings leave none. */
  devicesAllowed: boolean | null;
  /** Whether `--host` lets devices in whatever the choice, which then only adds HTTPS. */
  isOpenAnyway: boolean;
  /** The server's setting that keeps tablets out. */
  overruledBy: 'host' | 'https' | null;
  port: number;
  /** As Node.js names the server's system: `win32`, `darwin`, `linux`. */
  platform: string;
  /** The SHA-256 of Carrel's own authority, to compare with what a device shows. */
  fingerprint: string | null;
  domain: DomainStatus | null;
  /** When a device last opened the page that connects it. */
  lastVisitAt: Instant | null;
}

export interface NetworkWarnings {
  /** Names that devices used and the server no longer has. `to` is null while it has no network. */
  addressChange: { from: string[]; to: string | null } | null;
  /** Present while its certificate cannot be got or renewed. */
  domain: DomainStatus | null;
}

/** What `/connect.json` tells a device. */
export interface DeviceGreeting {
  authority: { name: string; fingerprint: string } | null;
  /** The same server by a name that outlasts a change of address, if the device can find it. */
  lastingUrl: string | null;
}

export interface NetworkService {
  status(): Promise<NetworkStatus>;
  warnings(): NetworkWarnings;
  allowDevices(allowed: boolean): Promise<void>;
  /** Stops warning of the addresses that are gone. */
  acceptAddress(): void;
}
