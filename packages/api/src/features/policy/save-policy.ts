import type { Db } from '@carrel/db';
import { kiosks, sessions, staff } from '@carrel/db/schema/access';
import { copies } from '@carrel/db/schema/catalog';
import { holds, loans } from '@carrel/db/schema/circulation';
import { stocktakes } from '@carrel/db/schema/inventory';
import { ledger } from '@carrel/db/schema/ledger';
import { members } from '@carrel/db/schema/members';
import { branches, loanRules, tiers } from '@carrel/db/schema/policy';
import { sip2Accounts } from '@carrel/db/schema/sip2';
import type { LibraryEvent, Policy } from '@carrel/domain';
import { eq, notInArray } from 'drizzle-orm';
import type { SQLiteColumn } from 'drizzle-orm/sqlite-core';
import type { Tx } from '../../kernel';
import { policyChanged, storedFormerHours, storedSettings } from '../../records';
import { digitsInDoubt } from './digits-question';

const STOCK = [copies.homeBranchId, copies.currentBranchId, copies.destinationBranchId];
const OTHER_USES = [
  members.homeBranchId,
  loans.branchId,
  holds.pickupBranchId,
  ledger.branchId,
  staff.branchId,
  kiosks.branchId,
  sessions.branchId,
  sip2Accounts.branchId,
  stocktakes.branchId,
];

async function isNamedIn(db: Db, columns: SQLiteColumn[], id: string): Promise<boolean> {
  for (const column of columns) {
    const query = db.select({ id: column }).from(column.table).where(eq(column, id));
    if (await query.limit(1).get()) return true;
  }
  return false;
}

export function branchHasCopies(db: Db, branchId: string): Promise<boolean> {
  return isNamedIn(db, STOCK, branchId);
}

export function branchIsUsed(db: Db, branchId: string): Promise<boolean> {
  return isNamedIn(db, [...STOCK, ...OTHER_USES], branchId);
}

export function tierHasMembers(db: Db, tierId: string): Promise<boolean> {
  return isNamedIn(db, [members.tierId], tierId);
}

async function saveBranches(db: Db, policy: Policy): Promise<void> {
  for (const [position, { formerHours, ...branch }] of policy.branches.entries()) {
    const row = { ...branch, position };
    await db.insert(branches).values(row).onConflictDoUpdate({ target: branches.id, set: row });
    const stored = storedFormerHours(branch.id);
    await (formerHours ? stored.set(db, formerHours) : stored.clear(db));
  }
  const ids = policy.branches.map(({ id }) => id);
  const gone = await db.delete(branches).where(notInArray(branches.id, ids)).returning();
  for (const { id } of gone) await storedFormerHours(id).clear(db);
}

async function saveTiers(db: Db, policy: Policy): Promise<void> {
  for (const [position, tier] of policy.tiers.entries()) {
    const row = { ...tier, position };
    await db.insert(tiers).values(row).onConflictDoUpdate({ target: tiers.id, set: row });
  }
  const ids = policy.tiers.map(({ id }) => id);
  await db.delete(tiers).where(notInArray(tiers.id, ids));
}

/** Stores a whole policy. It moves no due date, so it is for changes that no loan can feel. */
export async function savePolicy(tx: Tx, policy: Policy, event: LibraryEvent): Promise<void> {
  const { db } = tx;
  await db.delete(loanRules);
  await saveBranches(db, policy);
  await saveTiers(db, policy);
  for (const rule of policy.rules) await db.insert(loanRules).values(rule);
  await storedSettings.set(db, policy.settings);
  if (policy.settings.currency !== tx.policy.settings.currency) await digitsInDoubt.clear(db);
  await policyChanged(tx, event);
}
