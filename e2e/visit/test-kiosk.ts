import type { TestLibrary } from '@carrel/api/testing';
import type { Api } from '@carrel/ui';
import type { QueuedScan } from '@carrel/ui/offline';
import type { Reply, World } from '../../apps/kiosk/src/kiosk/visit/machine/state';
import { Visit } from '../../apps/kiosk/src/kiosk/visit/visit';
import { Wire } from '../support/wire';

export const PIN = '2468';

/** The kiosk's real visit on the real API, with no browser, and a network that the test works. */
export class TestKiosk {
  readonly wire: Wire;
  readonly visit: Visit;
  readonly queue: Omit<QueuedScan, 'requestId'>[] = [];
  readonly state = { isOnline: true, waiting: 0, pairing: null };
  private millis = 0;

  constructor(
    private readonly t: TestLibrary,
    rules: Omit<World, 'isOnline'>,
  ) {
    this.wire = new Wire(t.kiosk);
    const connect = (options?: { token: string }): Api => {
      const client = this.wire.client(options && t.withToken(options.token));
      return { client, queryClient: { clear() {} } } as Api;
    };
    const device = {
      api: connect(),
      state: this.state,
      now: () => t.library.clock(),
      keepForLater: async (scan: Omit<QueuedScan, 'requestId'>) => void this.queue.push(scan),
      lostServer: () => void (this.state.isOnline = false),
    };
    const silent = { playSound() {}, clearPrintout() {} };
    this.visit = new Visit({ device, connect, ...silent, clock: () => this.millis }, rules);
  }

  static async open(t: TestLibrary, settings: Pick<World, 'kioskCardOnly' | 'kioskOffline'>) {
    await t.admin.settings.update(settings);
    return new TestKiosk(t, { ...settings, guide: await t.kiosk.circulation.numberGuide() });
  }

  wait(seconds: number) {
    this.millis += seconds * 1000;
    this.t.advance({ minutes: seconds / 60 });
  }

  async scan(...texts: string[]) {
    for (const text of texts) {
      this.wait(1);
      this.visit.scan(text);
      await this.wire.carryAll();
    }
  }

  async enterPin() {
    const { screen } = this.visit.state;
    if (screen.name === 'pin') void this.visit.enterPin(screen.card, PIN);
    await this.wire.carryAll();
  }

  async answer(reply: Reply) {
    this.wait(1);
    this.visit.answer(this.visit.state.question!.id, reply);
    await this.wire.carryAll();
  }

  async reconnect() {
    this.wire.weather = 'fine';
    for (const scan of this.queue.splice(0)) await this.t.kiosk.offline.replay(scan);
    this.state.isOnline = true;
  }
}
