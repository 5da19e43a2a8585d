import type { Instant } from '@carrel/domain';
import { createApi, isUnreachable, newRequestId, type Api } from '@carrel/ui';
import { clockReading, serverTime, type ClockReading, type QueuedScan } from '@carrel/ui/offline';
import { stored } from '../../shell/stored';
import { Store } from '../store';
import { queue } from './queue';

interface Pairing extends ClockReading {
  branchId: string;
}

interface DeviceState {
  /** Null when it is not paired, and undefined until that is known. */
  pairing: Pairing | null | undefined;
  isOnline: boolean;
  /** Scans that the server has yet to get. */
  waiting: number;
}

const savedPairing = stored<Pairing>('kiosk');
const ONLINE_CHECK_MS = 15_000;
const OFFLINE_CHECK_MS = 2000;

/** A patron is standing there, so a silent server is given up on soon. */
export function kioskApi(options: { token?: string; onUnauthorized?: () => void } = {}): Api {
  return createApi({ app: 'kiosk', timeoutMs: 6000, attempts: 2, ...options });
}

/** The kiosk's standing with the server, and what it did while it had none. */
export class Device extends Store<DeviceState> {
  readonly api = kioskApi();
  private checking: Promise<void> | undefined;
  private timer: number | undefined;

  constructor() {
    super({ pairing: savedPairing.read(), isOnline: true, waiting: 0 });
  }

  /** Looks for the server now, and from then on. */
  check(): Promise<void> {
    clearTimeout(this.timer);
    this.checking ??= this.catchUp().finally(() => {
      this.checking = undefined;
      const isAtRest = this.state.isOnline && this.state.waiting === 0;
      this.timer = window.setTimeout(
        () => this.check(),
        isAtRest ? ONLINE_CHECK_MS : OFFLINE_CHECK_MS,
      );
    });
    return this.checking;
  }

  async paired(): Promise<void> {
    // A check that is under way began without the new cookie.
    await this.checking;
    await this.check();
    void navigator.storage?.persist();
  }

  lostServer(): void {
    this.set({ isOnline: false });
    void this.check();
  }

  now(): Instant {
    return new Date(serverTime(this.state.pairing, Date.now())).toISOString();
  }

  async keepForLater(scan: Omit<QueuedScan, 'requestId'>): Promise<void> {
    await queue.add({ ...scan, requestId: newRequestId() });
    const { pairing, waiting } = this.state;
    if (pairing) this.remember(pairing.branchId, Date.parse(this.now()));
    this.set({ waiting: waiting + 1 });
  }

  /** It counts as online only after the queue, so that no new scan overtakes an older one. */
  private async catchUp(): Promise<void> {
    try {
      await this.greetServer();
      if (this.state.pairing) await this.replay();
      this.setOnline();
    } catch (error) {
      if (isUnreachable(error)) this.set({ isOnline: false, pairing: this.state.pairing ?? null });
      else this.setOnline();
    }
    this.set({ waiting: await queue.length().catch(() => 0) });
  }

  private setOnline(): void {
    if (!this.state.isOnline) void this.api.queryClient.invalidateQueries();
    this.set({ isOnline: true });
  }

  private async greetServer(): Promise<void> {
    const caller = await this.api.client.auth.whoami.query();
    if (caller?.role !== 'kiosk') {
      savedPairing.clear();
      return this.set({ pairing: null });
    }
    const { now } = await this.api.client.kiosks.heartbeat.mutate();
    this.remember(caller.branchId ?? '', Date.parse(now));
  }

  private remember(branchId: string, latestMs: number): void {
    const pairing = { branchId, ...clockReading(latestMs, Date.now()) };
    savedPairing.write(pairing);
    this.set({ pairing });
  }

  /** A scan leaves the queue only when the server has applied it or listed it for staff. */
  private async replay(): Promise<void> {
    for (let next = await queue.oldest(); next; next = await queue.oldest()) {
      await this.api.client.offline.replay.mutate(next.scan);
      await queue.remove(next.key);
    }
  }
}
