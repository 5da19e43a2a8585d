import { newId, rootCause } from '@carrel/db';
import { branches, loanRules } from '@carrel/db/schema/policy';
import { branchOf, isTimeZone, phrase, refuse, say, type Branch } from '@carrel/domain';
import { eq, sql } from 'drizzle-orm';
import { z } from 'zod';
import { command, date, given, id, text, textOrNone, type Input, type Tx } from '../../kernel';
import { policyChanged } from '../../records';
import { requireFreeName } from './tiers';

const clockTime = z.iso.time({ precision: -1, error: phrase('Write the time as HH:MM.') });
const openingHours = z
  .object({ opens: clockTime, closes: clockTime })
  .refine(
    ({ opens, closes }) => opens < closes,
    phrase('Closing time must come after opening time.'),
  );

export const timeZone = z
  .string()
  .max(64)
  .refine(isTimeZone, phrase('Use a time zone such as America/New_York.'));

const branchFields = z
  .object({
    name: text(120),
    address: textOrNone(500),
    timeZone,
    weeklyHours: z.array(openingHours.nullable()).length(7).nullable(),
    closedDates: z
      .array(date)
      .max(3660)
      .overwrite((dates) => [...new Set(dates)].toSorted()),
  })
  .partial();

export const createBranchInput = command({ ...branchFields.shape, name: text(120) });
export const updateBranchInput = command({ branchId: id, ...branchFields.shape });

export async function createBranch(
  tx: Tx,
  fields: Input<typeof createBranchInput>,
): Promise<Branch> {
  const branch: Branch = {
    address: null,
    timeZone: branchOf(tx.policy).timeZone,
    weeklyHours: null,
    closedDates: [],
    ...given(fields),
    name: fields.name,
    id: newId(),
  };
  requireFreeName(tx.policy.branches, branch);
  const position = sql`(select max(position) + 1 from branches)`;
  await tx.db.insert(branches).values({ ...branch, position });
  await policyChanged(tx, { type: 'branch.added', branchId: branch.id, data: fields });
  return branch;
}

export async function updateBranch(
  tx: Tx,
  { branchId, ...edit }: Input<typeof updateBranchInput>,
): Promise<Branch> {
  const branch = { ...branchOf(tx.policy, branchId), ...given(edit) };
  requireFreeName(tx.policy.branches, branch);
  await tx.db.update(branches).set(branch).where(eq(branches.id, branchId));
  await policyChanged(tx, { type: 'branch.updated', branchId, data: edit });
  return branch;
}

/** Only a branch that nothing refers to, such as one added by mistake. */
export async function removeBranch(tx: Tx, { branchId }: { branchId: string }): Promise<void> {
  const { name } = branchOf(tx.policy, branchId);
  if (tx.policy.branches.length === 1) refuse('BRANCH_IN_USE', 'A library needs one branch.');
  await tx.db.delete(loanRules).where(eq(loanRules.branchId, branchId));
  try {
    await tx.db.delete(branches).where(eq(branches.id, branchId));
  } catch (error) {
    if (!/foreign key/i.test(String(rootCause(error)))) throw error;
    refuse(
      'BRANCH_IN_USE',
      say('{name} has copies, members, staff, kiosks or history, so it must stay.', { name }),
    );
  }
  await policyChanged(tx, { type: 'branch.removed', data: { id: branchId, name } });
}
