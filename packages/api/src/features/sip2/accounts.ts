import { newId } from '@carrel/db';
import { sip2Accounts } from '@carrel/db/schema/sip2';
import { branchOf, phrase, refuse } from '@carrel/domain';
import { eq } from 'drizzle-orm';
import { z } from 'zod';
import {
  command,
  given,
  id,
  text,
  writes,
  type Call,
  type Input,
  type Tx,
  type View,
} from '../../kernel';
import { hashSecret, randomCode } from '../auth';

export type Sip2Account = typeof sip2Accounts.$inferSelect;

// A device sends these before its character set is known, and a bar would end the field.
const PLAIN = /^[!-{}~]+$/;
const PLAIN_HINT = phrase('Use plain letters, digits and signs, without spaces or |.');
const login = text(60).regex(PLAIN, PLAIN_HINT);
const password = z
  .string()
  .min(10, phrase('Use at least 10 characters.'))
  .max(200)
  .regex(PLAIN, PLAIN_HINT);

const fields = z
  .object({
    name: text(60),
    login,
    branchId: id,
    charset: z.enum(['cp850', 'utf-8']),
    /** Members must give their PIN to see or use their account. */
    requiresPin: z.boolean(),
    takesPayments: z.boolean(),
    enabled: z.boolean(),
  })
  .partial();

/** With no password, one is made. */
export const createAccountInput = command({
  ...fields.shape,
  name: text(60),
  login,
  password: password.optional(),
});
export const updateAccountInput = command({ accountId: id, ...fields.shape });
export const resetPasswordInput = command({ accountId: id, password: password.optional() });

export async function listAccounts({ db }: View): Promise<Omit<Sip2Account, 'passwordHash'>[]> {
  const accounts = await db.select().from(sip2Accounts).orderBy(sip2Accounts.id);
  return accounts.map(({ passwordHash: _hash, ...account }) => account);
}

export function findAccount(db: View['db'], accountId: string): Promise<Sip2Account | undefined> {
  return db.select().from(sip2Accounts).where(eq(sip2Accounts.id, accountId)).get();
}

export function accountWithLogin(db: View['db'], name: string): Promise<Sip2Account | undefined> {
  return db.select().from(sip2Accounts).where(eq(sip2Accounts.login, name)).get();
}

async function requireAccount({ db }: View, accountId: string): Promise<Sip2Account> {
  return (
    (await findAccount(db, accountId)) ??
    refuse('ACCOUNT_NOT_FOUND', 'There is no such SIP2 account.')
  );
}

async function requireSound({ db, policy }: View, account: Sip2Account): Promise<void> {
  branchOf(policy, account.branchId);
  if (((await accountWithLogin(db, account.login))?.id ?? account.id) !== account.id) {
    refuse('NAME_TAKEN', 'Another device has that login. Choose a different one.', {
      field: 'login',
    });
  }
}

/** Wires a use case that sets a password, which is in the answer once and is not stored. */
export function writesPassword<Fields extends { password?: string; requestId?: string }>(
  setPassword: (
    tx: Tx,
    input: Omit<Fields, 'password' | 'requestId'> & { passwordHash: string },
  ) => Promise<string>,
): (call: Call<Fields>) => Promise<{ accountId: string; password: string }> {
  return async (call) => {
    const { password: chosen = randomCode(4), requestId: _requestId, ...input } = call.input;
    const passwordHash = await hashSecret('password', chosen);
    const save = async (tx: Tx): Promise<{ accountId: string; password: string }> => ({
      accountId: await setPassword(tx, { ...input, passwordHash }),
      password: chosen,
    });
    return writes(save, { secret: true })(call);
  };
}

export async function createAccount(
  tx: Tx,
  input: Omit<Input<typeof createAccountInput>, 'password'> & { passwordHash: string },
): Promise<string> {
  const account: Sip2Account = {
    branchId: branchOf(tx.policy).id,
    charset: 'cp850',
    requiresPin: true,
    takesPayments: false,
    enabled: true,
    ...given(input),
    id: newId(),
    name: input.name,
    login: input.login,
    passwordHash: input.passwordHash,
    createdAt: tx.now,
    lastLoginAt: null,
  };
  await requireSound(tx, account);
  await tx.db.insert(sip2Accounts).values(account);
  await tx.emit({
    type: 'sip2_account.added',
    data: { accountId: account.id, name: account.name },
  });
  return account.id;
}

export async function updateAccount(
  tx: Tx,
  { accountId, ...edit }: Input<typeof updateAccountInput> & { passwordHash?: string },
): Promise<string> {
  const account = { ...(await requireAccount(tx, accountId)), ...given(edit) };
  await requireSound(tx, account);
  await tx.db.update(sip2Accounts).set(account).where(eq(sip2Accounts.id, accountId));
  const data = { accountId, name: account.name, fields: Object.keys(given(edit)) };
  await tx.emit({ type: 'sip2_account.updated', data });
  return accountId;
}

export async function removeAccount(tx: Tx, { accountId }: { accountId: string }): Promise<void> {
  const { name } = await requireAccount(tx, accountId);
  await tx.db.delete(sip2Accounts).where(eq(sip2Accounts.id, accountId));
  await tx.emit({ type: 'sip2_account.removed', data: { accountId, name } });
}
