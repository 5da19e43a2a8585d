import { newId } from '@carrel/db';
import { Refused, say } from '@carrel/domain';
import {
  Rejection,
  type Entry,
  type EntryValues,
  type FileDescription,
  type ImportKind,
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
import { NO_COUNTS, type Counts, type Problem, type Sample } from './report';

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
  private readonly importer: Importer<EntryValues[Kind]>;
  private readonly unit: 'row' | 'record';
  private problems: Problem[] = [];

  constructor(
    { policy, now }: View,
    kind: Kind,
    options: ImportOptions,
    { columns }: FileDescription,
  ) {
    this.unit = columns.length > 0 ? 'row' : 'record';
    this.codes = new Codes(policy, options);
    this.importer = IMPORTERS[kind]({
      options,
      columns,
      codes: this.codes,
      startedAt: now,
      firstId: newId(),
    });
  }

  async prepare(view: View, entries: Entry<EntryValues[Kind]>[]): Promise<void> {
    const values = entries.flatMap((entry) => ('error' in entry ? [] : [entry.value]));
    await this.importer.prepare?.(view, values);
  }

  /** Undefined for an entry that is rejected. */
  async plan(view: View, entry: Entry<EntryValues[Kind]>): Promise<Plan | undefined> {
    const { position } = entry;
    this.counts.read += 1;
    if ('error' in entry) return this.reject(position, entry.error);
    const warnings = [...entry.warnings];
    try {
      const plan = await this.importer.plan(view, {
        value: entry.value,
        name: say('{unit, select, row {row} other {record}} {position, number, ::group-off}', {
          unit: this.unit,
          position,
        }),
        warn: (message) => warnings.push(message),
      });
      this.counts[plan.outcome] += 1;
      this.counts.copies += plan.copies ?? 0;
      if (plan.outcome !== 'unchanged' && this.counts[plan.outcome] <= SAMPLES_OF_EACH) {
        this.samples.push({ position, outcome: plan.outcome, summary: plan.summary?.() ?? '' });
      }
      this.warn(position, warnings);
      return plan;
    } catch (error) {
      if (!(error instanceof Rejection || error instanceof Refused)) throw error;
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
    this.warn(0, [...(this.importer.warnings?.() ?? []), ...this.codes.warnings()]);
  }

  /** The problems found since the last call. */
  takeProblems(): Problem[] {
    const { problems } = this;
    this.problems = [];
    return problems;
  }

  private reject(position: number, message: string): undefined {
    this.counts.rejected += 1;
    this.problems.push({ position, severity: 'error', message });
    return undefined;
  }
}
