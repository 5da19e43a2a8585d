import { sessions, staff } from '@carrel/db/schema/access';
import { eq } from 'drizzle-orm';
import { changedFields, type Tx } from '../../kernel';
import { endSessions, findStaff, hasAdmin, type StaffRow } from '../auth';
import { lastWordOn, type LaterStaff, type Sequel } from './sequel';

/** Takes away what was taken away since, and gives nothing. A reset link would go to the email. */
async function narrow(tx: Tx, person: StaffRow, later: LaterStaff): Promise<boolean> {
  const edit = {
    disabledAt: person.disabledAt ?? later.disabledAt,
    role: later.role === 'admin' ? person.role : later.role,
    email: (await findStaff(tx.db, later.email)) ? person.email : later.email,
  };
  const fields = changedFields(person, edit);
  if (fields.length === 0) return false;
  const { id: staffId, name } = person;
  await tx.db.update(staff).set(edit).where(eq(staff.id, staffId));
  await tx.emit({ type: 'staff.updated', data: { staffId, name, role: edit.role, fields } });
  await endSessions(tx, eq(sessions.staffId, staffId));
  return true;
}

/** Sessions that the change ended go with the others that the sequel lacks. */
async function changePassword(tx: Tx, person: StaffRow, later: LaterStaff): Promise<boolean> {
  const { id: staffId, name } = person;
  const { passwordHash } = later;
  if (passwordHash === person.passwordHash) return false;
  await tx.db.update(staff).set({ passwordHash }).where(eq(staff.id, staffId));
  await tx.emit({ type: 'staff.password_changed', data: { staffId, name } });
  return true;
}

/** Those who took over from the backup's administrators. Answers with their emails. */
async function bringAdministrators(tx: Tx, sequels: Sequel[]): Promise<string[]> {
  const brought: string[] = [];
  for (const id of new Set(sequels.flatMap((sequel) => [...sequel.staff.keys()]))) {
    const later = lastWordOn(sequels, 'staff', id)?.staff.get(id);
    if (later?.role !== 'admin' || later.disabledAt !== null) continue;
    if (((await findStaff(tx.db, later.email))?.id ?? id) !== id) continue;
    await tx.db.insert(staff).values(later).onConflictDoUpdate({ target: staff.id, set: later });
    await tx.emit({ type: 'staff.added', data: { staffId: id, name: later.name, role: 'admin' } });
    brought.push(later.email);
  }
  return brought;
}

export interface ClosedStaff {
  /** Disabled, made librarians, or given another email. */
  staff: string[];
  passwords: string[];
  administratorsBrought: string[];
}

export async function closeStaff(tx: Tx, sequels: Sequel[]): Promise<ClosedStaff> {
  const closed: ClosedStaff = { staff: [], passwords: [], administratorsBrought: [] };
  const hadAdmin = await hasAdmin(tx.db);
  for (const person of await tx.db.select().from(staff)) {
    const edited = lastWordOn(sequels, 'staff', person.id)?.staff.get(person.id);
    if (edited && (await narrow(tx, person, edited))) closed.staff.push(person.name);
    const rekeyed = lastWordOn(sequels, 'password', person.id)?.staff.get(person.id);
    if (rekeyed && (await changePassword(tx, person, rekeyed))) closed.passwords.push(person.name);
  }
  if (hadAdmin && !(await hasAdmin(tx.db)))
    closed.administratorsBrought = await bringAdministrators(tx, sequels);
  return closed;
}
