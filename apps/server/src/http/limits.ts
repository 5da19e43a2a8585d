import type { Actor, Clock } from '@carrel/api/kernel';
import { refuse, say } from '@carrel/domain';

export const LIMITS = {
  bodyBytes: 1024 * 1024,
  headerBytes: 16 * 1024,
  callsInBatch: 20,
  messageBytes: 128 * 1024,
  subscriptionsOnSocket: 100,
  callsInMessage: 120,
  unsentBytes: 1024 * 1024,
  socketsFromSource: 5000,
  sockets: 20_000,
};

const CALLS_FROM_MEMBER = 6000;
/** A whole school may be behind one address. */
const CALLS_FROM_ADDRESS = 60_000;
const TRUSTED_MULTIPLE = 100;

/** Counts calls in each minute: a visitor's by address, everyone else's by member or session. */
export class RateLimit {
  private readonly calls = new Map<string, number>();
  private minute = '';

  constructor(
    /** In place of both defaults. */
    private readonly perMinute: number | undefined,
    private readonly clock: Clock,
  ) {}

  admit(actor: Actor, source: string): void {
    const minute = this.clock().slice(0, 16);
    if (minute !== this.minute) this.calls.clear();
    this.minute = minute;

    const key = actor.memberId ?? actor.sessionId ?? source;
    const count = (this.calls.get(key) ?? 0) + 1;
    this.calls.set(key, count);
    const limit = this.limitFor(actor);
    if (count > limit) {
      refuse(
        'RATE_LIMITED',
        say('That is more than {limit} calls in a minute. Wait for the next one.', { limit }),
        { limit },
      );
    }
  }

  private limitFor({ role }: Actor): number {
    if (role === null) return this.perMinute ?? CALLS_FROM_ADDRESS;
    return (this.perMinute ?? CALLS_FROM_MEMBER) * (role === 'member' ? 1 : TRUSTED_MULTIPLE);
  }
}
