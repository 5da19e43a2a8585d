import { newId } from '@carrel/db';
import { branchOf, say, tierOf, type LibraryEvent, type Policy } from '@carrel/domain';
import { digest, type Tx } from '../../kernel';
import { savePolicy } from '../policy';
import type { Change } from './undo/change';

interface Step {
  policy: Policy;
  event: LibraryEvent;
  /** For the report. It reads the same in a dry run. */
  note: string;
  /** None for a step that is undone by putting the whole policy back. */
  made?: Change;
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
    return this.steps.map(({ note }) => note);
  }

  get size(): number {
    return this.steps.length;
  }

  /** Drops what a row planned before it was rejected, or found to change nothing. */
  keepFirst(size: number): void {
    this.steps.length = size;
  }

  replace(policy: Policy, note: string): void {
    this.steps.push({ policy, note, event: { type: 'settings.imported' } });
  }

  /** Always open, in the first branch's time zone. */
  addBranch(name: string): string {
    const { current } = this;
    const id = newId();
    const { timeZone } = branchOf(current);
    const branch = { id, name, address: null, timeZone, weeklyHours: null, closedDates: [] };
    this.steps.push({
      policy: { ...current, branches: [...current.branches, branch] },
      event: { type: 'branch.added', branchId: id, data: { name } },
      note: say('This import makes the branch "{name}".', { name }),
      made: { type: 'branch', id },
    });
    return id;
  }

  addTier(name: string): string {
    const { current } = this;
    const first = tierOf(current);
    const tier = { ...first, id: newId(), name };
    this.steps.push({
      policy: { ...current, tiers: [...current.tiers, tier] },
      event: { type: 'tier.added', data: { id: tier.id, name } },
      note: say('This import makes the tier "{name}", with the limits and fines of {first}.', {
        name,
        first: first.name,
      }),
      made: { type: 'tier', id: tier.id },
    });
    return tier.id;
  }

  /** In the transaction in which the steps were planned. */
  async save(tx: Tx): Promise<Change[]> {
    const changes: Change[] = [];
    for (const { policy, event, made } of this.steps.slice(this.savedSteps)) {
      const before = tx.policy;
      await savePolicy(tx, policy, event);
      changes.push(made ?? { type: 'policy', id: policyDigest(tx.policy), before });
    }
    this.savedSteps = this.steps.length;
    this.stored = tx.policy;
    return changes;
  }
}
