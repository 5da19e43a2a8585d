import type { Api, Sound } from '@carrel/ui';
import type { Receipt } from '../../shell/session';
import { Store } from '../store';
import { next } from './machine/next';
import {
  FIRST_STATE,
  type Goal,
  type Reply,
  type Screen,
  type VisitEvent,
  type VisitState,
  type World,
} from './machine/state';
import { perform, type Surroundings } from './tasks';

/** One answer can raise the next question, under the same finger. */
const DOUBLE_TAP_MS = 1000;

export interface Hardware {
  device: Surroundings['device'];
  connect: (options?: { token: string; onUnauthorized: () => void }) => Api;
  playSound: (sound: Sound) => void;
  clearPrintout: () => void;
  /** In milliseconds. */
  clock: () => number;
}

/** Runs the machine for whoever is at the kiosk now. All that it knows is in memory only. */
export class Visit extends Store<VisitState> {
  /** For what is asked without a card, so that searches are forgotten with the rest. */
  readonly api: Api;
  /** Undefined until someone touches the kiosk or scans something. */
  activeAt: number | undefined;
  private answeredAt = -Infinity;
  private work: Promise<void> = Promise.resolve();

  constructor(
    private readonly hardware: Hardware,
    private rules: Omit<World, 'isOnline'>,
  ) {
    super(FIRST_STATE);
    this.api = hardware.connect();
  }

  follow(rules: Omit<World, 'isOnline'>): void {
    this.rules = rules;
  }

  touch(): number {
    this.activeAt = this.hardware.clock();
    return this.activeAt;
  }

  go(screen: Screen): void {
    this.send({ type: 'go', screen });
  }

  goAsPatron(goal: Goal): void {
    this.send({ type: 'goAsPatron', goal, at: this.touch() });
  }

  /** From the camera, a scanner or the keyboard. */
  scan(text: string): void {
    if (text.trim()) this.send({ type: 'scan', text: text.trim(), at: this.touch() });
  }

  /** For a number that a copy has too. */
  takeAsCard(text: string): void {
    this.send({ type: 'card', text, at: this.touch() });
  }

  enterPin(card: string, pin: string): Promise<void> {
    this.send({ type: 'pin', card, pin, at: this.touch() });
    return this.atRest();
  }

  /** For how much longer an answer would be taken for a second tap. */
  deafForMs(): number {
    return Math.max(0, this.answeredAt + DOUBLE_TAP_MS - this.hardware.clock());
  }

  answer(questionId: number, reply: Reply): void {
    if (this.deafForMs() > 0) return;
    this.answeredAt = this.touch();
    this.send({ type: 'answer', questionId, reply, at: this.answeredAt });
  }

  keepReceipt(receipt: Receipt): void {
    this.send({ type: 'receipt', receipt });
  }

  noticeSilence(): void {
    this.send({ type: 'idle' });
  }

  dismissLeftOver(): void {
    this.send({ type: 'leftOverSeen' });
  }

  finish(): void {
    this.send({ type: 'finish' });
  }

  sayGoodbye(note?: string): void {
    this.send({ type: 'goodbye', note });
  }

  startOver(): void {
    this.send({ type: 'startOver' });
  }

  /** Resolves when nothing waits for the server. */
  async atRest(): Promise<void> {
    while (this.state.task) await this.work;
  }

  private send(event: VisitEvent): void {
    const { device, playSound } = this.hardware;
    const before = this.state;
    const state = next(before, event, { ...this.rules, isOnline: device.state.isOnline });
    if (state.number !== before.number) this.clearUp(state);
    this.replace(state);
    if (state.patron !== before.patron) this.signOut(before.patron?.member?.api);
    if (state.sound && state.sound !== before.sound) playSound(state.sound.name);
    if (state.task && state.task !== before.task) {
      const done = perform(state.task, { device, connect: (token) => this.connect(token) });
      this.work = done.then((result) => this.send({ type: 'done', result }));
    }
  }

  private connect(token: string): Api {
    const api: Api = this.hardware.connect({
      token,
      onUnauthorized: () => this.state.patron?.member?.api === api && this.startOver(),
    });
    return api;
  }

  private signOut(api: Api | undefined): void {
    api?.queryClient.clear();
    // If the server is away, the token dies by itself.
    api?.client.auth.signOut.mutate().catch(() => undefined);
  }

  private clearUp({ screen, task, trouble, patron, leftOver }: VisitState): void {
    this.api.queryClient.clear();
    this.hardware.clearPrintout();
    const isInUse = screen.name !== 'home' || task || trouble || patron || leftOver.length > 0;
    if (isInUse) this.touch();
    else this.activeAt = undefined;
  }
}
