import { newId } from '@carrel/db';
import {
  branchOf,
  say,
  tierOf,
  type CustomField,
  type LibraryEvent,
  type Policy,
} from '@carrel/domain';
import { digest, type Tx } from '../../kernel';
import { addCustomChoice, createCustomField } from '../custom-fields';
import { savePolicy } from '../policy';
import type { Change } from './undo/change';

interface Step {
  policy: Policy;
  /** For the report. It reads the same in a dry run. */
  note?: string;
  /** Answers with what undo needs. */
  save(tx: Tx): Promise<Change | undefined>;
}

/** Without `made`, the step is undone by putting the whole policy back. */
function policyStep(policy: Policy, event: LibraryEvent, note: string, made?: Change): Step {
  return {
    policy,
    note,
    async save(tx) {
      const before = tx.policy;
      await savePolicy(tx, policy, event);
      return made ?? { type: 'policy', id: policyDigest(tx.policy), before };
    },
  };
}

export function policyDigest({ settings, tiers, rules, branches }: Policy): string {
  return digest(JSON.stringify([settings, tiers, rules, branches]));
}

/** What an import changes in the policy. Rows are planned as if that were saved already. */
export class PolicyPlan {
  private readonly steps: Step[] = [];
  private savedSteps = 0;

  constructor(public stored: Policy) {}

  get current(): Policy {
    const isAhead = this.steps.length > this.savedSteps;
    return (isAhead && this.steps.at(-1)?.policy) || this.stored;
  }

  get notes(): string[] {
    return this.steps.flatMap(({ note }) => note ?? []);
  }

  get size(): number {
    return this.steps.length;
  }

  /** Drops what a row planned before it was rejected, or found to change nothing. */
  keepFirst(size: number): void {
    this.steps.length = size;
  }

  replace(policy: Policy, note: string): void {
    this.steps.push(policyStep(policy, { type: 'settings.imported' }, note));
  }

  /** Always open, in the first branch's time zone. */
  addBranch(name: string): string {
    const { current } = this;
    const id = newId();
    const { timeZone } = branchOf(current);
    const branch = { id, name, address: null, timeZone, weeklyHours: null, closedDates: [] };
    this.steps.push(
      policyStep(
        { ...current, branches: [...current.branches, branch] },
        { type: 'branch.added', branchId: id, data: { name } },
        say('This import makes the branch "{name}".', { name }),
        { type: 'branch', id },
      ),
    );
    return id;
  }

  addTier(name: string): string {
    const { current } = this;
    const first = tierOf(current);
    const tier = { ...first, id: newId(), name };
    this.steps.push(
      policyStep(
        { ...current, tiers: [...current.tiers, tier] },
        { type: 'tier.added', data: { id: tier.id, name } },
        say('This import makes the tier "{name}", with the limits and fines of {first}.', {
          name,
          first: first.name,
        }),
        { type: 'tier', id: tier.id },
      ),
    );
    return tier.id;
  }

  addField(wanted: Pick<CustomField, 'of' | 'name' | 'type'> & Partial<CustomField>): CustomField {
    const { current } = this;
    const { of, name, type, choices = [], shownToPatrons = false } = wanted;
    const field = { id: newId(), of, name, type, choices, shownToPatrons };
    this.steps.push({
      policy: { ...current, customFields: [...current.customFields, field] },
      note: say(
        'This import gives {of, select, title {titles} copy {copies} other {members}} the custom field "{name}".',
        { of, name },
      ),
      async save(tx) {
        await createCustomField(tx, field);
        return { type: 'custom_field', id: field.id };
      },
    });
    return field;
  }

  addChoice(before: CustomField, name: string): CustomField {
    const { current } = this;
    const choice = { id: newId(), name };
    const field = { ...before, choices: [...before.choices, choice] };
    const customFields = current.customFields.map((each) => (each.id === field.id ? field : each));
    this.steps.push({
      policy: { ...current, customFields },
      async save(tx) {
        await addCustomChoice(tx, { ...choice, fieldId: field.id });
        return undefined;
      },
    });
    return field;
  }

  /** In the transaction in which the steps were planned. */
  async save(tx: Tx): Promise<Change[]> {
    const changes: Change[] = [];
    for (const step of this.steps.slice(this.savedSteps)) {
      const change = await step.save(tx);
      if (change) changes.push(change);
    }
    this.savedSteps = this.steps.length;
    this.stored = tx.policy;
    return changes;
  }
}
