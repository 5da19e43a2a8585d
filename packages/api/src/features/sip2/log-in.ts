import { sip2Accounts } from '@carrel/db/schema/sip2';
import { eq } from 'drizzle-orm';
import type { Library } from '../../kernel';
import { throttled, verifySecret } from '../auth';
import { accountWithLogin, type Sip2Account } from './accounts';

/** The account, if it is enabled and the password is right. Guesses are limited. */
export async function logIn(
  library: Library,
  attempt: { login: string; password: string; source: string },
): Promise<Sip2Account | undefined> {
  const { login, password, source } = attempt;
  const named = await accountWithLogin(library.database.read, login);
  const guessedAt = { name: login, secretHash: named?.passwordHash };
  const account = await throttled(
    library,
    { kind: 'sip2', source, account: guessedAt },
    async () =>
      (await verifySecret('password', password, named?.passwordHash)) ? named : undefined,
  );
  if (!account?.enabled) return undefined;
  await library.database.write((db) =>
    db
      .update(sip2Accounts)
      .set({ lastLoginAt: library.clock() })
      .where(eq(sip2Accounts.id, account.id)),
  );
  return account;
}
