import { newId, type Db } from '@carrel/db';
import { sessions, staff } from '@carrel/db/schema/access';
import { branchOf, phrase, refuse, say } from '@carrel/domain';
import { and, eq, isNull } from 'drizzle-orm';
import { z } from 'zod';
import {
  changedFields,
  command,
  given,
  id,
  STAFF,
  text,
  type Input,
  type Tx,
  type View,
} from '../../kernel';
import { password } from './secrets';
import { endSessions } from './sessions';
import { staffEmail, staffNotFound, storePassword, type StaffRow } from './staff-sign-in';

export const staffFields = z.object({
  name: text(120),
  email: staffEmail.pipe(z.email(phrase('Enter an email address, such as name@example.org.'))),
  role: z.enum(STAFF),
  branchId: id.nullish(),
});

export const createStaffInput = command({ ...staffFields.shape, password });
export const updateStaffInput = command({
  staffId: id,
  ...staffFields.partial().shape,
  disabled: z.boolean().optional(),
});

export async function listStaff({ db }: View): Promise<Omit<StaffRow, 'passwordHash'>[]> {
  const rows = await db.select().from(staff).orderBy(staff.name);
  return rows.map(({ passwordHash: _passwordHash, ...account }) => account);
}

export async function hasAdmin(db: Db): Promise<boolean> {
  const isAdmin = and(eq(staff.role, 'admin'), isNull(staff.disabledAt));
  return (await db.select({ id: staff.id }).from(staff).where(isAdmin).limit(1)).length > 0;
}

export function findStaff(db: Db, email: string): Promise<StaffRow | undefined> {
  return db.select().from(staff).where(eq(staff.email, email)).get();
}

async function requireSound(tx: Tx, person: StaffRow): Promise<void> {
  branchOf(tx.policy, person.branchId);
  const namesake = await findStaff(tx.db, person.email);
  if (namesake && namesake.id !== person.id) {
    refuse(
      'EMAIL_TAKEN',
      say('{name} already signs in with that email. Use another.', { name: namesake.name }),
    );
  }
}

export async function createStaff(
  tx: Tx,
  fields: Input<typeof staffFields>,
  passwordHash: string,
): Promise<StaffRow> {
  const { name, email, role, branchId = null } = fields;
  const person = {
    id: newId(),
    name,
    email,
    role,
    passwordHash,
    branchId,
    createdAt: tx.now,
    disabledAt: null,
  };
  await requireSound(tx, person);
  await tx.db.insert(staff).values(person);
  await tx.emit({ type: 'staff.added', data: { staffId: person.id, name, role } });
  return person;
}

export async function updateStaff(
  tx: Tx,
  { staffId, disabled, ...edit }: Input<typeof updateStaffInput>,
): Promise<void> {
  const before =
    (await tx.db.select().from(staff).where(eq(staff.id, staffId)).get()) ?? staffNotFound();
  const after = { ...before, ...given(edit) };
  if (disabled !== undefined) after.disabledAt = disabled ? (before.disabledAt ?? tx.now) : null;
  await requireSound(tx, after);
  await tx.db.update(staff).set(after).where(eq(staff.id, staffId));
  if (before.role === 'admin' && !(await hasAdmin(tx.db))) {
    refuse('LAST_ADMIN', 'The library needs one administrator. Make someone else one first.');
  }

  const { name, role, branchId } = after;
  const theirs = eq(sessions.staffId, staffId);
  if (after.disabledAt !== null || role !== before.role) await endSessions(tx, theirs);
  else await tx.db.update(sessions).set({ name, branchId }).where(theirs);
  const fields = changedFields(before, after);
  await tx.emit({ type: 'staff.updated', data: { staffId, name, role, fields } });
}

/** For someone at the server's own keyboard, when no administrator can sign in. */
export async function recoverStaff(tx: Tx, email: string, passwordHash: string): Promise<void> {
  const { id: staffId } = (await findStaff(tx.db, staffEmail.parse(email))) ?? staffNotFound();
  await storePassword(tx, staffId, passwordHash);
}
