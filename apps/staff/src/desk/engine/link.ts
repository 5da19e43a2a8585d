import { NO_GUIDE, toInstant, type Instant, type NumberGuide } from '@carrel/domain';
import { clockReading, serverTime } from '@carrel/ui/offline';
import type { Entry } from '../machine/state';
import { outageIn } from './failures';
import { handIn } from './hand-in';
import type { KeptScan, LinkState, Ports } from './ports';

export const STARTING: LinkState = { status: 'starting', kept: [], sent: [] };

/** The desk's standing with the server, and what it did while it had none. */
export class Link {
  private checking: Promise<void> | undefined;
  private guideFreshUntil = -Infinity;
  /** By key, why the server would not take a scan. It is tried again at each check. */
  private readonly errors = new Map<number, unknown>();

  constructor(
    private readonly ports: Ports,
    private readonly onSent: (entry: Omit<Entry, 'needsAction'>) => void,
  ) {}

  get status(): LinkState['status'] {
    return this.ports.link.get().status;
  }

  guide(): NumberGuide {
    return this.ports.guide.read() ?? NO_GUIDE;
  }

  /** By the server's clock. Each reading is saved, so that a clock that is set back cannot undo it. */
  now(): Instant {
    const { clock, deviceMs } = this.ports;
    const device = deviceMs();
    const now = serverTime(clock.read(), device);
    clock.write(clockReading(now, device));
    return toInstant(now);
  }

  /** Takes the desk offline if the error calls for that, and throws it if not. */
  lost(error: unknown): void {
    const status = outageIn(error);
    if (!status) throw error;
    this.set({ status });
  }

  async keep(scan: KeptScan): Promise<void> {
    const kept = await this.ports.outbox.all();
    const isRepeat = kept.some(
      ({ scan: { requestId, kind, barcode } }) =>
        requestId === scan.requestId ||
        (kind === 'renewal' && scan.kind === kind && barcode === scan.barcode),
    );
    if (!isRepeat) await this.ports.outbox.add(scan);
    await this.recount();
  }

  /** Gives up a scan that the server will not take. */
  async discard(key: number): Promise<void> {
    await this.ports.outbox.remove(key);
    await this.recount();
  }

  /** Other tabs keep and send scans too. */
  async recount(): Promise<void> {
    const kept = await this.ports.outbox.all().catch(() => []);
    this.set({ kept: kept.map((each) => ({ ...each, error: this.errors.get(each.key) })) });
  }

  /** Looks for the server, and sends what was kept. */
  check(): Promise<void> {
    this.checking ??= this.catchUp().finally(() => (this.checking = undefined));
    return this.checking;
  }

  private async catchUp(): Promise<void> {
    const { client, clock, deviceMs } = this.ports;
    await this.recount();
    try {
      const { now } = await client.offline.clock.query();
      clock.write(clockReading(Date.parse(now), deviceMs()));
      // It can take a while, so only a desk that has none waits for it.
      const learning = this.learnNumbers();
      if (!this.ports.guide.read()) await learning;
      await this.sendKept();
      this.set({ status: 'online' });
    } catch (error) {
      this.set({ status: outageIn(error) ?? 'offline' });
    }
  }

  private async learnNumbers(): Promise<void> {
    const { client, guide, deviceMs } = this.ports;
    if (deviceMs() < this.guideFreshUntil) return;
    // The last one serves until the next check.
    const fresh = await client.circulation.numberGuide.query().catch(() => undefined);
    if (!fresh) return;
    guide.write(fresh);
    this.guideFreshUntil = deviceMs() + fresh.freshForMs;
  }

  /** A scan leaves the device only when the server has applied it or listed it for staff. */
  private async sendKept(): Promise<void> {
    const tried = new Set<number>();
    for (;;) {
      const next = this.ports.link.get().kept.find(({ key }) => !tried.has(key));
      if (!next) return;
      tried.add(next.key);
      await this.send(next.key, next.scan);
      await this.recount();
    }
  }

  private async send(key: number, scan: KeptScan): Promise<void> {
    try {
      const outcome = await handIn(this.ports.client, scan);
      const { requestId: id, scannedAt: at } = scan;
      const entry = { id, at, outcome, visit: null, wasOffline: true };
      this.onSent(entry);
      await this.ports.outbox.remove(key);
      this.ports.onCue({ kind: 'sent', entry });
    } catch (error) {
      if (outageIn(error)) throw error;
      this.errors.set(key, error);
    }
  }

  private set(change: Partial<LinkState>): void {
    this.ports.link.update((state) => ({ ...state, ...change }));
  }
}
