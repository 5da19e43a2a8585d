import { barcodeKey } from '@carrel/domain';
import { clearPrintout, isUnreachable, playSound, type Api } from '@carrel/ui';
import { REFUSALS } from '../../shell/refusals';
import type { Receipt } from '../../shell/session';
import { kioskApi, type Device } from '../device/device';
import { Store } from '../store';
import { circulate, LONGEST_BARCODE, soundOf, wasCard, wasRefusedFor } from './circulate';
import { offlineStep, stepAfterFirstScan, type KioskSettings, type Step } from './first-scan';
import {
  receiptOf,
  withScan,
  type Goal,
  type Scan,
  type Screen,
  type Trouble,
  type VisitState,
} from './state';
import { NO_CARD_NEEDED, PIN_FIRST } from './troubles';

/**
 * The time at the kiosk of whoever is there now, in memory only. Whatever waits for the server
 * takes its turn, so a scan is never put on the account of the person before or after.
 */
export class Visit extends Store<VisitState> {
  /** For what is asked without a card, so that searches are forgotten with the rest. */
  readonly api: Api = kioskApi();
  /** Undefined until someone touches the kiosk or scans something. */
  activeAt: number | undefined;
  private work: Promise<void> = Promise.resolve();
  /** Steps whose turn has not come. */
  private waiting = 0;

  constructor(
    private readonly device: Device,
    private settings: KioskSettings,
  ) {
    super({ number: 0, screen: { name: 'home' }, scans: [], receipts: [] });
  }

  follow(settings: KioskSettings): void {
    this.settings = settings;
  }

  touch(): void {
    this.activeAt = Date.now();
  }

  go(screen: Screen): void {
    this.withoutOvertaking(() => this.show(screen));
  }

  /** Goes there, by way of card and PIN if they are still needed. */
  goAsPatron(goal: Goal): void {
    this.withoutOvertaking(() => {
      const { patron } = this.state;
      if (!patron) this.show({ name: 'card', goal });
      else if (patron.member || goal.name === 'borrow') this.show(goal);
      else this.show({ name: 'pin', goal, card: patron.card });
    });
  }

  /** From the camera, a scanner or the keyboard. */
  scan(text: string): void {
    this.touch();
    void this.inTurn(() => this.route(text.trim()));
  }

  enterPin(card: string, pin: string, goal: Goal): Promise<void> {
    return this.inTurn(async () => {
      try {
        const { token, name } = await this.device.api.client.auth.signInAtKiosk.mutate({
          card,
          pin,
        });
        const api: Api = kioskApi({
          token: token ?? '',
          onUnauthorized: () => this.state.patron?.member?.api === api && this.startOver(),
        });
        this.take({ screen: goal, patron: { card, member: { name: name ?? '', api } } });
      } catch (error) {
        if (!isUnreachable(error)) throw error;
        this.device.lostServer();
        this.take(offlineStep(this.settings, card, goal));
      }
    });
  }

  keepReceipt(receipt: Receipt): void {
    this.set({ receipts: [...this.state.receipts, receipt] });
  }

  fail(trouble: Trouble): void {
    playSound('refusal');
    this.set({ trouble });
  }

  finish(): void {
    void this.inTurn(() => {
      const { receipts, scans, patron } = this.state;
      const hasReceipt =
        receipts.length > 0 || scans.some(({ outcome }) => outcome.state === 'queued');
      if (hasReceipt) this.show({ name: 'finish' });
      else if (patron) this.sayGoodbye();
      else this.reset();
    });
  }

  sayGoodbye(note?: string): void {
    void this.inTurn(() => this.forget({ name: 'goodbye', note }));
  }

  startOver(): void {
    void this.inTurn(() => this.reset());
  }

  private inTurn(step: () => Promise<void> | void): Promise<void> {
    this.waiting += 1;
    this.work = this.work
      .then(() => {
        this.waiting -= 1;
        return step();
      })
      .catch((error: unknown) => this.fail({ error }));
    return this.work;
  }

  /** The screen decides what a scan means, so it must not change under one that is waiting. */
  private withoutOvertaking(step: () => void): void {
    if (this.waiting > 0) void this.inTurn(step);
    else step();
  }

  private show(screen: Screen): void {
    this.set({ screen, trouble: undefined });
    if (screen.name === 'borrow' && screen.barcode) this.scan(screen.barcode);
  }

  private forget(screen: Screen): void {
    const api = this.state.patron?.member?.api;
    this.set({ screen, trouble: undefined, patron: undefined, scans: [], receipts: [] });
    this.api.queryClient.clear();
    api?.queryClient.clear();
    // If the server is away, the token dies by itself.
    api?.client.auth.signOut.mutate().catch(() => undefined);
  }

  private reset(): void {
    this.forget({ name: 'home' });
    clearPrintout();
    this.activeAt = undefined;
    this.set({ number: this.state.number + 1 });
  }

  private take(step: Step): void {
    if ('trouble' in step) return this.fail(step.trouble);
    playSound('success');
    this.set({ patron: step.patron });
    this.show(step.screen);
  }

  private async route(text: string): Promise<void> {
    const { screen, patron } = this.state;
    if (text === '' || (patron && barcodeKey(text) === barcodeKey(patron.card))) return;
    if (text.length > LONGEST_BARCODE) return this.fail({ phrase: REFUSALS.COPY_NOT_FOUND });
    if (screen.name === 'goodbye') return this.greetNextPerson(text);
    if (screen.name === 'pin') return this.fail({ phrase: PIN_FIRST });
    if (screen.name === 'return') return this.handle('checkin', text);
    if (patron) return this.handle('checkout', text);
    const goal = screen.name === 'card' ? screen.goal : undefined;
    this.take(await stepAfterFirstScan(this.device, this.settings, text, goal));
  }

  private greetNextPerson(text: string): Promise<void> {
    this.reset();
    this.touch();
    return this.route(text);
  }

  private async handle(kind: Scan['kind'], barcode: string): Promise<void> {
    const { patron, scans } = this.state;
    this.show({ name: kind === 'checkout' ? 'borrow' : 'return' });
    this.set({ scans: withScan(scans, { kind, barcode, outcome: { state: 'pending' } }) });
    const outcome = await circulate(this.device, {
      kind,
      barcode,
      patron,
      mayQueue: this.settings.kioskOffline,
    });

    if (await wasCard(this.device, { kind, barcode }, outcome)) {
      if (patron || scans.length > 0) return this.greetNextPerson(barcode);
      // They have just asked to return, and would not notice being switched to borrowing.
      this.set({ scans });
      return this.fail({ phrase: NO_CARD_NEEDED });
    }
    if (patron && kind === 'checkout' && wasRefusedFor(outcome, 'PIN_REQUIRED', 'NOT_SIGNED_IN')) {
      // The server is back and wants the PIN, or the sign-in has run out.
      this.set({ scans });
      playSound('attention');
      return this.show({ name: 'pin', card: patron.card, goal: { name: 'borrow', barcode } });
    }
    this.set({ scans: withScan(scans, { kind, barcode, outcome }) });
    const receipt = receiptOf(outcome);
    if (receipt) this.keepReceipt(receipt);
    playSound(soundOf(outcome));
  }
}
