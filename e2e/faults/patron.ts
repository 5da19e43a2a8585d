import { randomUUID } from 'node:crypto';
import type { Account, Doors, Errand, Step } from './rounds';

// Stripe takes nothing smaller.
const FIRST_AMOUNT = 50;

export interface Sent {
  step: Step;
  errand: Errand;
}

export interface Acknowledged extends Sent {
  mark: string;
}

/** One client, who remembers what was acknowledged and sends again, unchanged, what was not. */
export class Patron {
  readonly acknowledged: Acknowledged[] = [];
  /** Sent and not answered, so it may or may not have been done. */
  inDoubt: Sent | undefined;

  constructor(
    readonly account: Account,
    readonly round: Step[],
  ) {}

  async step(doors: Doors): Promise<void> {
    const sent = (this.inDoubt ??= this.next());
    this.acknowledged.push({ ...sent, mark: await this.send(doors, sent) });
    this.inDoubt = undefined;
  }

  /** As if the last answer had been lost on its way. Says whether it came again the same. */
  async repeatLastStep(doors: Doors): Promise<boolean> {
    const last = this.acknowledged.at(-1);
    return !last || (await this.send(doors, last)) === last.mark;
  }

  /** Works until a call fails, and answers with that error. */
  async work(doors: Doors, afterEach: () => void): Promise<unknown> {
    try {
      for (;;) {
        await this.step(doors);
        afterEach();
      }
    } catch (error) {
      return error;
    }
  }

  private async send(doors: Doors, { step, errand }: Sent): Promise<string> {
    return String(await step.send(doors, { ...this.account, ...errand }));
  }

  private next(): Sent {
    const { length } = this.acknowledged;
    const step = this.round[length % this.round.length];
    if (!step) throw new Error('A round needs a step.');
    const round = Math.floor(length / this.round.length);
    const recent = this.acknowledged.slice(-this.round.length);
    const errand = {
      requestId: randomUUID(),
      at: new Date().toISOString(),
      round,
      amount: FIRST_AMOUNT + round,
      ids: Object.fromEntries(recent.map((done) => [done.step.fact, done.mark])),
    };
    return { step, errand };
  }
}
