import { newId } from '@carrel/db';
import { Refused, say } from '@carrel/domain';
import {
  Rejection,
  type Entry,
  type EntryValues,
  type FileDescription,
  type ImportKind,
  type MayBeOwn,
} from '@carrel/formats';
import type { View } from '../../kernel';
import { balanceImporter } from './balances';
import { catalogImporter } from './catalog/catalog-importer';
import { Codes } from './codes';
import { holdImporter } from './holds';
import type { Importer, Pass, Plan } from './importer';
import { loanImporter } from './loans';
import { memberImporter } from './members';
import type { ImportOptions } from './options';
import { adoptFromExport } from './own/adopt';
import { PolicyPlan } from './policy-plan';
import { NO_COUNTS, type Counts, type Problem, type Sample } from './report';
import { StaffEdits } from './staff-edits';

const IMPORTERS: { [Kind in ImportKind]: (pass: Pass) => Importer<EntryValues[Kind]> } = {
  catalog: catalogImporter,
  members: memberImporter,
  loans: loanImporter,
  holds: holdImporter,
  balances: balanceImporter,
};

const SAMPLES_OF_EACH = 5;

/** One pass over a file: plans each entry, and keeps the counts and the problems. */
export class FilePass<Kind extends ImportKind> {
  readonly counts: Counts = { ...NO_COUNTS };
  readonly samples: Sample[] = [];
  readonly codes: Codes;
  readonly policy: PolicyPlan;
  private readonly edits: StaffEdits;
  /** Whether the currency and rules of Carrel's own export are still to be looked at. */
  mayAdopt = true;
  private readonly importer: Importer<EntryValues[Kind]>;
  private readonly unit: string;
  private problems: Problem[] = [];

  constructor(
    { policy, now }: View,
    private readonly kind: Kind,
    options: ImportOptions,
    { columns }: FileDescription,
  ) {
    // Formatted once, as that takes longer than planning a row.
    const first = { unit: columns.length > 0 ? 'row' : 'record', position: 1 };
    this.unit = say(
      '{unit, select, row {row} other {record}} {position, number, ::group-off}',
      first,
    ).replace(' 1', '');
    const firstId = newId();
    this.policy = new PolicyPlan(policy);
    this.codes = new Codes(this.policy, options);
    this.edits = new StaffEdits(firstId);
    this.importer = IMPORTERS[kind]({
      options,
      columns,
      codes: this.codes,
      startedAt: now,
      firstId,
      edits: this.edits,
      policy: this.policy,
    });
  }

  async prepare(view: View, entries: Entry<EntryValues[Kind]>[]): Promise<void> {
    const values = entries.flatMap((entry) => ('error' in entry ? [] : [entry.value]));
    await this.importer.prepare?.(view, values);
  }

  /** Undefined for an entry that is rejected. */
  async plan(stored: View, entry: Entry<EntryValues[Kind]>): Promise<Plan | undefined> {
    const { position } = entry;
    this.counts.read += 1;
    if ('error' in entry) return this.reject(position, entry.error);
    const warnings = [...entry.warnings];
    const view = await this.viewFor(stored, entry.value);
    const policySteps = this.policy.size;
    try {
      const plan = await this.importer.plan(view, {
        value: entry.value,
        name: `${this.unit} ${position}`,
        warn: (message) => warnings.push(message),
      });
      if (plan.outcome === 'unchanged') this.policy.keepFirst(policySteps);
      this.counts[plan.outcome] += 1;
      this.counts.copies += plan.copies ?? 0;
      if (plan.outcome !== 'unchanged' && this.counts[plan.outcome] <= SAMPLES_OF_EACH) {
        this.samples.push({ position, outcome: plan.outcome, summary: plan.summary?.() ?? '' });
      }
      this.warn(position, warnings);
      return plan;
    } catch (error) {
      if (!(error instanceof Rejection || error instanceof Refused)) throw error;
      this.policy.keepFirst(policySteps);
      return this.reject(position, error.message);
    }
  }

  warn(position: number, messages: string[]): void {
    for (const message of new Set(messages)) {
      this.problems.push({ position, severity: 'warning', message });
      this.counts.warnings += 1;
    }
  }

  finish(): void {
    this.warn(0, [
      ...(this.importer.warnings?.() ?? []),
      ...this.codes.warnings(),
      ...this.edits.warnings(),
    ]);
  }

  /** The problems found since the last call. */
  takeProblems(): Problem[] {
    const { problems } = this;
    this.problems = [];
    return problems;
  }

  /** The library with the branches, tiers and rules that the import makes, saved or not. */
  private async viewFor(stored: View, { own }: MayBeOwn): Promise<View> {
    const { policy: plan, kind } = this;
    plan.stored = stored.policy;
    if (own && this.mayAdopt) this.warn(0, await adoptFromExport(stored, plan, { kind, own }));
    this.mayAdopt = false;
    const { library, db, now, actor } = stored;
    return {
      library,
      db,
      now,
      actor,
      get policy() {
        return plan.current;
      },
    };
  }

  private reject(position: number, message: string): undefined {
    this.counts.rejected += 1;
    this.problems.push({ position, severity: 'error', message });
    return undefined;
  }
}
