import { notices } from '@carrel/db/schema/notices';
import { addMillis, DAY, HOUR, refuse } from '@carrel/domain';
import { and, count, eq, gt, isNull } from 'drizzle-orm';
import type { z } from 'zod';
import {
  barcode,
  command,
  prepareAndTransactOnce,
  text,
  type Call,
  type Tx,
} from '../../../kernel';
import { findCard } from '../../../records';
import { countAttempt, findStaff } from '../../auth';
import { queueNotice, type Notice } from '../outbox/queue';
import { findAccount, type Secret } from './accounts';

const MOST_AN_HOUR = 3;

type Owner = Pick<Notice, 'memberId' | 'staffId'>;

export const requestPinInput = command({ card: barcode });
export const requestPasswordInput = command({ email: text(254).toLowerCase() });

async function queueReset(tx: Tx, secret: Secret, owner: Owner): Promise<null> {
  const account = await findAccount(tx.db, secret, owner.memberId ?? owner.staffId ?? '');
  if (!account) return null;
  const kind = `${secret}_reset` as const;
  const theirs = owner.memberId
    ? eq(notices.memberId, account.id)
    : and(isNull(notices.memberId), eq(notices.staffId, account.id));
  const lately = and(
    theirs,
    eq(notices.kind, kind),
    gt(notices.createdAt, addMillis(tx.now, -HOUR)),
  );
  const [asked] = await tx.db.select({ times: count() }).from(notices).where(lately);
  if ((asked?.times ?? 0) >= MOST_AN_HOUR) return null;
  // Someone is waiting for this one, so it goes ahead of any backlog of reminders.
  const gatherUntil = addMillis(tx.now, -DAY);
  await queueNotice(tx, { kind, ...owner, channels: ['email'], gatherUntil });
  return null;
}

/** The answer is the same whether or not there is such an account. */
async function requestReset(
  { ctx, input, path }: Call<{ requestId?: string }>,
  secret: Secret,
  findOwner: (tx: Tx) => Promise<Owner>,
): Promise<null> {
  const { library, actor, source } = ctx;
  if (!library.services.notices?.couriers.email) {
    refuse(
      'CHANNEL_NOT_SET_UP',
      'This library cannot send email. Please ask a librarian to reset it.',
    );
  }
  const request = { procedure: path, requestId: input.requestId, input, caller: source };
  return prepareAndTransactOnce(library, actor, request, async () => {
    await countAttempt(library, { kind: `${secret}_reset`, source });
    return async (tx) => queueReset(tx, secret, await findOwner(tx));
  });
}

export function requestPinReset(call: Call<z.infer<typeof requestPinInput>>): Promise<null> {
  return requestReset(call, 'pin', async (tx) => {
    const card = await findCard(tx, call.input.card);
    return { memberId: card && !card.replaced ? card.memberId : null, staffId: null };
  });
}

export function requestPasswordReset(
  call: Call<z.infer<typeof requestPasswordInput>>,
): Promise<null> {
  return requestReset(call, 'password', async ({ db }) => ({
    memberId: null,
    staffId: (await findStaff(db, call.input.email))?.id ?? null,
  }));
}
