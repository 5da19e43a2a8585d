import { newId, rootCause } from '@carrel/db';
import { branches, loanRules } from '@carrel/db/schema/policy';
import {
  branchOf,
  dateAt,
  datesFrom,
  daysBetween,
  isTimeZone,
  phrase,
  refuse,
  say,
  withClosedDates,
  type Branch,
  type LocalDate,
  type Moves,
} from '@carrel/domain';
import { eq, sql } from 'drizzle-orm';
import { z } from 'zod';
import {
  command,
  date,
  given,
  id,
  text,
  textOrNone,
  type Input,
  type Tx,
  type View,
} from '../../kernel';
import { policyChanged, storedFormerHours } from '../../records';
import { countMoves, followCalendar, withFormerHours } from './closing';
import { requireFreeName } from './tiers';

const LONGEST_CLOSURE_DAYS = 366;
const MOST_CLOSED_DATES = 3660;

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

export const branchFields = z
  .object({
    name: text(120),
    address: textOrNone(500),
    timeZone,
    weeklyHours: z.array(openingHours.nullable()).length(7).nullable(),
    closedDates: z
      .array(date)
      .max(MOST_CLOSED_DATES)
      .overwrite((dates) => [...new Set(dates)].toSorted()),
  })
  .partial();

export const createBranchInput = command({ ...branchFields.shape, name: text(120) });
export const updateBranchInput = command({ branchId: id, ...branchFields.shape });

/** Today, unless it says otherwise. */
const days = z.object({ from: date.optional(), to: date.optional() });

export const closeBranchInput = command({ branchId: id, ...days.shape });
export const previewClosingInput = z.object({
  branchId: id,
  ...branchFields.pick({ timeZone: true, weeklyHours: true, closedDates: true }).shape,
  /** Closed as well. A query travels in its address, which a long list of dates would not fit. */
  close: z.array(days).max(200).default([]),
});

export interface UpdatedBranch extends Branch {
  /** What was moved off the days that the edit closed. */
  moved: Moves;
}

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
  const { formerHours } = withFormerHours(tx, { ...branch, weeklyHours: null }, branch);
  if (formerHours) await storedFormerHours(branch.id).set(tx.db, formerHours);
  await policyChanged(tx, { type: 'branch.added', branchId: branch.id, data: fields });
  return branchOf(tx.policy, branch.id);
}

export async function updateBranch(
  tx: Tx,
  { branchId, ...edit }: Input<typeof updateBranchInput>,
): Promise<UpdatedBranch> {
  const before = branchOf(tx.policy, branchId);
  const branch = withFormerHours(tx, before, { ...before, ...given(edit) });
  requireFreeName(tx.policy.branches, branch);
  const { formerHours, ...row } = branch;
  await tx.db.update(branches).set(row).where(eq(branches.id, branchId));
  if (formerHours) await storedFormerHours(branchId).set(tx.db, formerHours);
  await policyChanged(tx, { type: 'branch.updated', branchId, data: edit });
  return { ...branch, moved: await followCalendar(tx, before) };
}

function datesIn(view: View, branchId: string, range: z.infer<typeof days>): LocalDate[] {
  const { from = dateAt(view.policy, branchId, view.now), to = from } = range;
  if (to < from || daysBetween(from, to) >= LONGEST_CLOSURE_DAYS) {
    refuse('INVALID_INPUT', 'Choose a later day, within a year.', { field: 'to' });
  }
  return datesFrom(from, to);
}

/** Adds to the closed dates, so it cannot undo what another administrator has just added. */
export function closeBranch(
  tx: Tx,
  { branchId, ...range }: Input<typeof closeBranchInput>,
): Promise<UpdatedBranch> {
  const { closedDates } = withClosedDates(
    branchOf(tx.policy, branchId),
    datesIn(tx, branchId, range),
  );
  if (closedDates.length > MOST_CLOSED_DATES) {
    refuse('TOO_MANY_CLOSED_DATES', 'There are too many closed dates. Remove some old ones first.');
  }
  return updateBranch(tx, { branchId, closedDates });
}

export function previewClosing(
  view: View,
  { branchId, close, ...edit }: Input<typeof previewClosingInput>,
): Promise<Moves> {
  const edited = { ...branchOf(view.policy, branchId), ...given(edit) };
  const dates = close.flatMap((range) => datesIn(view, branchId, range));
  return countMoves(view, withClosedDates(edited, dates));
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
  await storedFormerHours(branchId).clear(tx.db);
  await policyChanged(tx, { type: 'branch.removed', data: { id: branchId, name } });
}
