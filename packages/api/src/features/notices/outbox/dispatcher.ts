import { blank, prepared, rootCause, storageFault } from '@carrel/db';
import { deliveries, notices, pushSubscriptions } from '@carrel/db/schema/notices';
import { addMillis, HOUR, phrase, type Instant, type NoticeChannel } from '@carrel/domain';
import { and, eq, isNotNull, lte } from 'drizzle-orm';
import { systemActor, transact, type Library, type SendResult, type Tx } from '../../../kernel';
import { editMember } from '../../../records';
import { attempt, type Send } from './envelope';
import { prepare, type Unsent } from './prepare';
import { findMember, updateDelivery, type Delivery, type Notice } from './queue';

const ACTOR = systemActor('notices');
const AT_ONCE: Record<NoticeChannel, number> = { email: 3, sms: 2, push: 10 };
/** Longer than any attempt. A delivery whose server died is taken up again after it. */
const LEASE_MS = 75_000;
const FIRST_RETRY_MS = 15_000;
const LONGEST_RETRY_MS = 6 * HOUR;
/** About three days' worth. */
const MOST_ATTEMPTS = 19;
const BREATHER_MS = 2000;
const GRACE_MS = 2000;

interface Claim {
  delivery: Delivery;
  memberId: string | null;
  send: Send;
}

const nextDue = prepared((db) =>
  db
    .select()
    .from(deliveries)
    .where(
      and(
        eq(deliveries.channel, blank('channel')),
        isNotNull(deliveries.dueAt),
        lte(deliveries.dueAt, blank('now')),
      ),
    )
    .orderBy(deliveries.dueAt)
    .limit(1)
    .prepare(),
);

/** One notice that cannot be put into words must not hold up those behind it. */
function setAside({ library }: Tx, error: unknown): Unsent {
  if (storageFault(error)) throw error;
  library.log.error({ err: rootCause(error) }, 'A notice could not be written');
  return {
    state: 'failed',
    dueAt: null,
    problem: phrase('Carrel could not write it. The server log says why.'),
  };
}

/** Takes the next delivery for this server, or settles it if there is nothing to send. */
async function claimNext(tx: Tx, channel: NoticeChannel): Promise<Claim | undefined> {
  const delivery = await nextDue(tx.db).get({ channel, now: tx.now });
  if (!delivery) return undefined;
  const notice = (await tx.db
    .select()
    .from(notices)
    .where(eq(notices.id, delivery.noticeId))
    .get()) as Notice;
  const send = await prepare(tx, delivery, notice).catch((error: unknown) => setAside(tx, error));
  if (typeof send !== 'function') return void (await updateDelivery(tx.db, delivery.id, send));
  const attempts = delivery.attempts + 1;
  await updateDelivery(tx.db, delivery.id, {
    attempts,
    dueAt: addMillis(tx.now, LEASE_MS),
    problem: null,
  });
  return { delivery: { ...delivery, attempts }, memberId: notice.memberId, send };
}

function outcomeOf(result: SendResult, attempts: number, now: Instant): Partial<Delivery> {
  if (result.outcome === 'sent') return { state: 'sent', sentAt: now, dueAt: null, problem: null };
  const problem = result.reason.slice(0, 300);
  if (result.outcome !== 'retry' || attempts >= MOST_ATTEMPTS)
    return { state: 'failed', dueAt: null, problem };
  const wait = Math.max(FIRST_RETRY_MS * 3 ** (attempts - 1), result.afterMs ?? 0);
  return { dueAt: addMillis(now, Math.min(wait, LONGEST_RETRY_MS)), problem };
}

async function stopWritingTo(tx: Tx, { delivery, memberId }: Claim): Promise<void> {
  if (delivery.channel === 'push') {
    await tx.db
      .delete(pushSubscriptions)
      .where(eq(pushSubscriptions.id, delivery.subscriptionId ?? ''));
    return;
  }
  const member = await findMember(tx.db, memberId ?? '');
  if (!member || member.erasedAt) return;
  const noticeChannels = member.noticeChannels.filter((channel) => channel !== delivery.channel);
  await editMember(tx, member, { noticeChannels });
}

/** Sends one channel's deliveries. No transaction is open while a provider is waited for. */
export class Dispatcher {
  private readonly workers = new Set<Promise<void>>();
  private readonly giveUp = new AbortController();
  private stopped = false;
  private pausedUntil: Instant = '';

  constructor(
    private readonly library: Library,
    private readonly channel: NoticeChannel,
  ) {}

  /** Starts on whatever is due, and returns at once. */
  wake(): void {
    if (this.stopped || this.workers.size >= AT_ONCE[this.channel]) return;
    const worker = this.work()
      .catch((error: unknown) =>
        this.library.log.error(
          { err: rootCause(error), channel: this.channel },
          'Notices could not be sent',
        ),
      )
      .finally(() => this.workers.delete(worker));
    this.workers.add(worker);
  }

  async idle(): Promise<void> {
    while (this.workers.size > 0) await Promise.all(this.workers);
  }

  /** What is in flight gets a moment to finish, so that a restart seldom sends it twice. */
  async stop(): Promise<void> {
    this.stopped = true;
    const timer = setTimeout(() => this.giveUp.abort(), GRACE_MS);
    await this.idle();
    clearTimeout(timer);
  }

  private async hasWork(): Promise<boolean> {
    const now = this.library.clock();
    if (this.stopped || now < this.pausedUntil) return false;
    return (
      (await nextDue(this.library.database.read).get({ channel: this.channel, now })) !== undefined
    );
  }

  private async work(): Promise<void> {
    while (await this.hasWork()) {
      const claim = await transact(this.library, ACTOR, (tx) => claimNext(tx, this.channel));
      if (!claim) continue;
      this.wake();
      const result = await attempt(claim.send, this.giveUp.signal);
      await transact(this.library, ACTOR, (tx) => this.record(tx, claim, result));
    }
  }

  private async record(tx: Tx, claim: Claim, result: SendResult): Promise<void> {
    const { id, attempts } = claim.delivery;
    await updateDelivery(tx.db, id, outcomeOf(result, attempts, tx.now));
    if (result.outcome === 'gone') await stopWritingTo(tx, claim);
    // Push has many providers, and one member's must not hold up the rest.
    if (result.outcome === 'retry' && this.channel !== 'push') {
      this.pausedUntil = addMillis(tx.now, Math.min(result.afterMs ?? BREATHER_MS, HOUR));
    }
  }
}
