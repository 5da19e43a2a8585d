import { ECDH } from 'node:crypto';
import { newId } from '@carrel/db';
import { pushSubscriptions } from '@carrel/db/schema/notices';
import { phrase, refuse } from '@carrel/domain';
import { and, eq } from 'drizzle-orm';
import { z } from 'zod';
import { command, forbid, memberIdFor, type Input, type Tx } from '../../kernel';
import { editMember, memberInQuestion } from '../../records';
import { phonesOf } from './outbox/queue';

const MOST_PHONES = 5;

function isPublicKey(key: string): boolean {
  try {
    const point = Buffer.from(key, 'base64url');
    return point.length === 65 && ECDH.convertKey(point, 'prime256v1').length === 65;
  } catch {
    return false;
  }
}

const endpoint = z.string().min(1).max(2000);
const key = z
  .string()
  .max(100)
  .overwrite((text) => Buffer.from(text, 'base64url').toString('base64url'));
const NOT_A_KEY = phrase('Pass the keys of the PushSubscription as the browser gave them.');

export const subscribePushInput = command({
  endpoint,
  keys: z.object({ p256dh: key.refine(isPublicKey, NOT_A_KEY), auth: key.length(22, NOT_A_KEY) }),
});
export const unsubscribePushInput = command({ endpoint });

/** Also turns the channel on. A phone that changes hands serves only its latest member. */
export async function subscribePush(
  tx: Tx,
  subscription: Input<typeof subscribePushInput>,
): Promise<null> {
  const { db, actor, library } = tx;
  if (actor.kioskId) forbid('Turn on notifications from your own phone.');
  const courier = library.services.notices?.couriers.push;
  if (!courier) refuse('CHANNEL_NOT_SET_UP', 'This library does not send notifications.');
  if (!courier.accepts(subscription.endpoint)) {
    refuse(
      'PUSH_ENDPOINT_REFUSED',
      'A push address must be an https address on the public internet.',
    );
  }
  const member = await memberInQuestion(tx);
  const { id: memberId, noticeChannels } = member;
  const { sessionId } = actor;
  await db
    .insert(pushSubscriptions)
    .values({ id: newId(), memberId, sessionId, ...subscription })
    .onConflictDoUpdate({
      target: pushSubscriptions.endpoint,
      set: { memberId, sessionId, keys: subscription.keys },
    });
  for (const { id } of (await phonesOf(db, memberId)).slice(0, -MOST_PHONES)) {
    await db.delete(pushSubscriptions).where(eq(pushSubscriptions.id, id));
  }
  await editMember(tx, member, {
    noticeChannels: [...new Set([...noticeChannels, 'push' as const])],
  });
  return null;
}

export async function unsubscribePush(
  { db, actor }: Tx,
  input: Input<typeof unsubscribePushInput>,
): Promise<null> {
  const theirs = eq(pushSubscriptions.memberId, memberIdFor(actor, undefined));
  await db
    .delete(pushSubscriptions)
    .where(and(theirs, eq(pushSubscriptions.endpoint, input.endpoint)));
  return null;
}
