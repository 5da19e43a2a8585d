import { resetLinks } from '@carrel/db/schema/notices';
import { addMillis, DAY, HOUR, refuse } from '@carrel/domain';
import { eq } from 'drizzle-orm';
import { z } from 'zod';
import {
  command,
  digest,
  prepareAndTransactOnce,
  viewOf,
  type Call,
  type Tx,
  type View,
} from '../../../kernel';
import { hashSecret, newToken, password, pin, storePassword } from '../../auth';
import { storePin } from '../../members';
import type { Notice } from '../outbox/queue';
import type { ResetKind } from '../wording/kinds';
import { findAccount, type Account, type Secret } from './accounts';

const LINKS: Record<ResetKind, { secret: Secret; page: string; lifeMs: number }> = {
  // Nobody is waiting for this one, so it may lie unread for days.
  first_pin: { secret: 'pin', page: '/choose-pin', lifeMs: 7 * DAY },
  pin_reset: { secret: 'pin', page: '/reset-pin', lifeMs: HOUR },
  password_reset: { secret: 'password', page: '/staff/reset-password', lifeMs: HOUR },
};
const token = z.string().min(1).max(200);

export const resetPinInput = command({ token, pin });
export const resetPasswordInput = command({ token, password });

/** Made as the mail leaves, so that the database never holds a link that works. */
export async function mintResetLink(
  { db, now, library }: Tx,
  notice: Notice,
  kind: ResetKind,
): Promise<{ account: Account; link: string } | undefined> {
  const { secret, page, lifeMs } = LINKS[kind];
  const account = await findAccount(db, secret, notice.memberId ?? notice.staffId ?? '');
  if (!account || addMillis(notice.createdAt, lifeMs) <= now) return undefined;
  if (kind === 'first_pin' && account.hasSecret) return undefined;
  const minted = newToken();
  await db.insert(resetLinks).values({
    tokenHash: digest(minted),
    accountId: account.id,
    accountStamp: account.stamp,
    expiresAt: addMillis(now, lifeMs),
  });
  // After the "#", the token reaches no server log and no Referer header.
  return { account, link: `${library.services.notices?.publicUrl}${page}#${minted}` };
}

async function requireLinkedAccount(
  { db, now }: View,
  secret: Secret,
  presented: string,
): Promise<string> {
  const link = await db
    .select()
    .from(resetLinks)
    .where(eq(resetLinks.tokenHash, digest(presented)))
    .get();
  const account =
    link && link.expiresAt > now ? await findAccount(db, secret, link.accountId) : undefined;
  if (account && account.stamp === link?.accountStamp) return account.id;
  return refuse(
    'RESET_LINK_INVALID',
    'This link has been used or has expired. Please ask for a new one.',
  );
}

function reset(
  { ctx: { library, actor }, input, path }: Call<{ token: string; requestId?: string }>,
  secret: Secret,
  chosen: string,
): Promise<null> {
  const { token: presented, requestId } = input;
  const request = { procedure: path, requestId, input, caller: presented };
  return prepareAndTransactOnce(library, { ...actor, sessionId: null }, request, async () => {
    // Checked once before the slow hash, and again where it counts.
    await requireLinkedAccount(await viewOf(library, actor), secret, presented);
    const hash = await hashSecret(secret, chosen);
    return async (tx) => {
      const accountId = await requireLinkedAccount(tx, secret, presented);
      await tx.db.delete(resetLinks).where(eq(resetLinks.accountId, accountId));
      await (secret === 'pin' ? storePin : storePassword)(tx, accountId, hash);
      return null;
    };
  });
}

export function resetPin(call: Call<z.infer<typeof resetPinInput>>): Promise<null> {
  return reset(call, 'pin', call.input.pin);
}

export function resetPassword(call: Call<z.infer<typeof resetPasswordInput>>): Promise<null> {
  return reset(call, 'password', call.input.password);
}
