import type { Socket } from 'node:net';
import type { Library, NetworkService, NetworkStatus, NetworkWarnings } from '@carrel/api/kernel';
import { refuse, type Instant } from '@carrel/domain';
import type { Settings } from '../settings';
import { Certificates } from '../tls/certificates';
import { hostnameOf, isFromThisMachine, urlOf } from './addresses';
import { listen, type Listener } from './listener';
import { NetworkMemory } from './memory';
import {
  deviceAddresses,
  isClosed,
  isOnEveryAddress,
  namesIn,
  openNames,
  overrulingSetting,
  reachOf,
  type Reach,
} from './reach';
import { UsedNames } from './used-names';

/** Where browsers, and the authority that checks a domain, look for it. */
const WEB_PORTS = [80, 443];

/** An administrator who shuts their own device out still gets the answer. */
const PARTING_MILLIS = 500;

export interface Doorway {
  accept(socket: Socket, mayBeSecure: boolean): void;
  cutOff(isUnwanted: (socket: Socket) => boolean): void;
}

/** Who can reach the server, and under which addresses. An administrator changes it while it runs. */
export class Network implements NetworkService {
  readonly certificates: Certificates;
  readonly usedNames: UsedNames;
  reach: Reach;
  port: number;
  /** Ports of `--domain` that could not be had. */
  readonly missingPorts: number[] = [];
  private readonly memory: NetworkMemory;
  private listener: Listener | undefined;
  private readonly webListeners: Listener[] = [];
  private doorway: Doorway | undefined;
  /** As last seen: asking the system is slow on Windows. */
  private openAt: string[] = [];
  private lastVisitAt: Instant | null = null;
  private turn: Promise<unknown> = Promise.resolve();

  constructor(
    private readonly settings: Settings,
    private readonly library: Pick<Library, 'clock' | 'log'>,
  ) {
    this.certificates = new Certificates(settings, library);
    this.memory = new NetworkMemory(settings.dataDir, library.log);
    this.usedNames = new UsedNames(this.memory);
    this.reach = reachOf(settings, this.memory.state.devicesAllowed);
    this.port = settings.port;
  }

  /** From this machine. */
  get url(): string {
    const { reach, port, settings } = this;
    const scheme = reach.plainFor === 'nobody' ? 'https' : 'http';
    // The choice leaves the address as it was, and with it the desk's sign-in and bookmarks.
    if (!settings.env.CARREL_HOST) return urlOf(scheme, '127.0.0.1', port);
    return urlOf(scheme, isOnEveryAddress(reach) ? 'localhost' : settings.host, port);
  }

  /** From other devices. */
  get lanUrls(): string[] {
    const scheme = this.reach.plainFor === 'everyone' ? 'http' : 'https';
    const given = this.certificates.givenCertificate;
    const certified = given ? namesIn(given, this.openAt) : [];
    const names = certified.length > 0 ? certified : this.openAt;
    return names.map((name) => urlOf(scheme, name, this.port));
  }

  /** Where members reach it, with no slash at the end. */
  get publicUrl(): string {
    const { CARREL_PUBLIC_URL: given, CARREL_DOMAIN: domain } = this.settings.env;
    return given ?? (domain && `https://${domain}`) ?? this.lanUrls[0] ?? this.url;
  }

  async open(doorway: Doorway): Promise<void> {
    this.doorway = doorway;
    await this.refresh();
    await this.listenAs(this.reach);
    const { CARREL_DOMAIN, CARREL_PORT } = this.settings.env;
    if (!CARREL_DOMAIN || CARREL_PORT !== undefined) return;
    for (const port of WEB_PORTS) {
      await this.listenOn(this.reach.host, port).then(
        (listener) => this.webListeners.push(listener),
        () => this.missingPorts.push(port),
      );
    }
  }

  async close(): Promise<void> {
    await this.turn;
    for (const listener of [this.listener, ...this.webListeners]) listener?.close();
  }

  /** Follows the machine's addresses, the certificate's files and the time. */
  refresh(): Promise<void> {
    return this.inTurn(() => this.prepareFor(this.reach));
  }

  noteVisit(): void {
    this.lastVisitAt = this.library.clock();
  }

  async status(): Promise<NetworkStatus> {
    // So that an address is never shown before its certificate is there.
    await this.refresh().catch(() => undefined);
    const { settings, certificates, reach, port, lastVisitAt } = this;
    const overruledBy = overrulingSetting(settings);
    const [without, withChoice] = [reachOf(settings, false), reachOf(settings, true)];
    const makesADifference =
      without.host !== withChoice.host || without.isSecure !== withChoice.isSecure;
    return {
      addresses: this.addresses(),
      devicesAllowed: overruledBy || !makesADifference ? null : this.memory.state.devicesAllowed,
      isOpenAnyway: !isClosed(without),
      overruledBy,
      port,
      platform: process.platform,
      fingerprint: (reach.isSecure && certificates.authority?.fingerprint256) || null,
      domain: certificates.domain?.status ?? null,
      lastVisitAt,
    };
  }

  warnings(): NetworkWarnings {
    const domain = this.certificates.domain?.status;
    const lost = isClosed(this.reach) ? [] : this.usedNames.lost();
    return {
      addressChange: lost.length > 0 ? { from: lost, to: openNames(this.reach)[0] ?? null } : null,
      domain: domain?.problem ? domain : null,
    };
  }

  async allowDevices(devicesAllowed: boolean): Promise<void> {
    if (devicesAllowed && overrulingSetting(this.settings)) {
      refuse(
        'NETWORK_OVERRULED',
        'Carrel was started with a setting that keeps other devices out. Start it without --host and CARREL_HTTPS=false.',
      );
    }
    await this.inTurn(async () => {
      const before = this.reach;
      try {
        await this.moveTo(reachOf(this.settings, devicesAllowed));
        this.memory.save({ devicesAllowed });
      } catch (error) {
        await this.moveTo(before);
        refuse('NETWORK_UNCHANGED', (error as Error).message);
      }
    });
    if (devicesAllowed) this.noteFirstAddress();
    else setTimeout(() => this.cutOffDevices(), PARTING_MILLIS).unref();
  }

  acceptAddress(): void {
    this.usedNames.forgetLost();
    this.noteFirstAddress();
  }

  private cutOffDevices(): void {
    if (isClosed(this.reach)) this.doorway?.cutOff((socket) => !isFromThisMachine(socket));
  }

  private noteFirstAddress(): void {
    const [first] = this.addresses();
    if (first) this.usedNames.note(hostnameOf(first.url));
  }

  private addresses(): NetworkStatus['addresses'] {
    const { settings, reach, port, certificates } = this;
    const { givenCertificate, domain } = certificates;
    const hasDomainCertificate = domain?.current !== undefined;
    return deviceAddresses({ settings, reach, port, givenCertificate, hasDomainCertificate });
  }

  private async prepareFor(reach: Reach): Promise<void> {
    this.openAt = openNames(reach);
    if (isClosed(reach) && !reach.isSecure) return;
    const names = this.usedNames.lookAgain();
    if (reach.isSecure) await this.certificates.refresh(names);
  }

  private async moveTo(reach: Reach): Promise<void> {
    await this.prepareFor(reach);
    if (!this.listener || reach.host !== this.reach.host) await this.listenAs(reach);
    this.reach = reach;
  }

  private async listenAs({ host }: Reach): Promise<void> {
    this.listener?.close();
    this.listener = undefined;
    this.listener = await this.listenOn(host, this.port);
    this.port = this.listener.port;
  }

  private listenOn(host: string | undefined, port: number): Promise<Listener> {
    return listen(host, port, (socket) => this.doorway?.accept(socket, this.reach.isSecure));
  }

  private inTurn(work: () => Promise<void>): Promise<void> {
    const done = this.turn.then(work);
    this.turn = done.catch(() => undefined);
    return done;
  }
}
