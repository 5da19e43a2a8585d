import type { Db } from '@carrel/db';
import { staff } from '@carrel/db/schema/access';
import { and, eq, isNull } from 'drizzle-orm';
import { digest } from '../../../kernel';
import { findMember } from '../outbox/queue';

export type Secret = 'pin' | 'password';

export interface Account {
  id: string;
  name: string;
  email: string | null;
  language: string | null;
  hasSecret: boolean;
  /** Changes with the address or the secret. */
  stamp: string;
}

export async function findAccount(
  db: Db,
  secret: Secret,
  id: string,
): Promise<Account | undefined> {
  if (secret === 'password') {
    const person = await db
      .select()
      .from(staff)
      .where(and(eq(staff.id, id), isNull(staff.disabledAt)))
      .get();
    return (
      person && {
        ...person,
        language: null,
        hasSecret: true,
        stamp: digest(`${person.email} ${person.passwordHash}`),
      }
    );
  }
  const member = await findMember(db, id);
  if (!member?.email || member.status === 'closed') return undefined;
  return {
    ...member,
    hasSecret: member.pinHash !== null,
    stamp: digest(`${member.email} ${member.pinHash}`),
  };
}
