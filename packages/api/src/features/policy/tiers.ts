import { newId } from '@carrel/db';
import { members } from '@carrel/db/schema/members';
import { loanRules, tiers } from '@carrel/db/schema/policy';
import { phrase, refuse, say, textKey, tierOf, type Tier } from '@carrel/domain';
import { eq, sql } from 'drizzle-orm';
import { z } from 'zod';
import { command, given, id, money, text, type Input, type Tx } from '../../kernel';
import { policyChanged } from '../../records';

export const loanDays = z.int().min(1).max(3650);
export const graceDays = z.int().min(0).max(365);
export const itemLimit = z.int().min(0).max(10_000);
export const fineSteps = z
  .array(z.object({ fromDay: z.int().min(2).max(3650), perDay: money }))
  .max(20)
  .refine(
    (steps) => steps.every((step, index) => step.fromDay > (steps[index - 1]?.fromDay ?? 1)),
    phrase('Each step must start on a later day than the one before.'),
  );

export const tierFields = z.object({
  name: text(60),
  maxLoans: itemLimit,
  maxHolds: itemLimit,
  loanDays,
  finePerDay: money,
  fineSteps: fineSteps.optional(),
  graceDays,
});

export const createTierInput = command(tierFields.shape);
export const updateTierInput = command({ tierId: id, ...tierFields.partial().shape });

type Named = Pick<Tier, 'id' | 'name'>;

/** Imports find tiers and branches by name, so no two may be spelled alike. */
export function requireFreeName(others: Named[], own: Named): void {
  if (others.some((other) => other.id !== own.id && textKey(other.name) === textKey(own.name))) {
    refuse(
      'NAME_TAKEN',
      say('There is already one called “{name}”. Choose another name.', { name: own.name }),
    );
  }
}

export async function createTier(tx: Tx, fields: Input<typeof createTierInput>): Promise<Tier> {
  const tier = { id: newId(), ...fields, fineSteps: fields.fineSteps ?? [] };
  requireFreeName(tx.policy.tiers, tier);
  await tx.db
    .insert(tiers)
    .values({ ...tier, position: sql`(select max(position) + 1 from tiers)` });
  await policyChanged(tx, { type: 'tier.added', data: tier });
  return tier;
}

export async function updateTier(
  tx: Tx,
  { tierId, ...edit }: Input<typeof updateTierInput>,
): Promise<Tier> {
  const tier = { ...tierOf(tx.policy, tierId), ...given(edit) };
  requireFreeName(tx.policy.tiers, tier);
  await tx.db.update(tiers).set(tier).where(eq(tiers.id, tierId));
  await policyChanged(tx, { type: 'tier.updated', data: { id: tierId, name: tier.name, ...edit } });
  return tier;
}

export async function removeTier(tx: Tx, { tierId }: { tierId: string }): Promise<void> {
  const { name } = tierOf(tx.policy, tierId);
  if (tx.policy.tiers.length === 1) refuse('TIER_IN_USE', 'A library needs at least one tier.');
  if (await tx.db.select().from(members).where(eq(members.tierId, tierId)).limit(1).get()) {
    refuse(
      'TIER_IN_USE',
      say('{name} still has members. Move them to another tier first.', { name }),
    );
  }
  await tx.db.delete(loanRules).where(eq(loanRules.tierId, tierId));
  await tx.db.delete(tiers).where(eq(tiers.id, tierId));
  await policyChanged(tx, { type: 'tier.removed', data: { id: tierId, name } });
}
