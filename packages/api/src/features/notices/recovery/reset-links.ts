import { resetLinks } from '@carrel/db/schema/notices';
import { addMillis, HOUR, refuse } from '@carrel/domain';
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
import { findAccount, type Account, type Secret } from './accounts';

const LIFE_MS = HOUR;
const PAGES: Record<Secret, string> = { pin: '/reset-pin', password: '/staff/reset-password' };
const token = z.string().min(1).max(200);

export const resetPinInput = command({ token, pin });
export const resetPasswordInput = command({ token, password });

/** Made as the mail leaves, so that the database never holds a link that works. */
export async function mintResetLink(
  { db, now, library }: Tx,
  notice: Notice,
): Promise<{ account: Account; link: string } | undefined> {
  const secret = notice.memberId ? 'pin' : 'password';
  const account = await findAccount(db, secret, notice.memberId ?? notice.staffId ?? '');
  if (!account || addMillis(notice.createdAt, LIFE_MS) <= now) return undefined;
  const minted = newToken();
  await db.insert(resetLinks).values({
    tokenHash: digest(minted),
    accountId: account.id,
    accountStamp: account.stamp,
    expiresAt: addMillis(now, LIFE_MS),
  });
  // After the "#", the token reaches no server log and no Referer header.
  return { account, link: `${library.services.notices?.publicUrl}${PAGES[secret]}#${minted}` };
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
