import type { Instant } from '@carrel/domain';
import type { Column } from '@carrel/formats';
import type { Tx, View } from '../../kernel';
import type { Codes } from './codes';
import type { ImportOptions } from './options';
import type { PolicyPlan } from './policy-plan';
import type { StaffEdits } from './staff-edits';
import type { Change } from './undo/change';

/** What an importer is told about one pass over a file. */
export interface Pass {
  options: ImportOptions;
  startedAt: Instant;
  /** Sorts after the id of everything that was there before the pass. */
  firstId: string;
  codes: Codes;
  columns: readonly Column[];
  edits: StaffEdits;
  policy: PolicyPlan;
}

export interface Row<Value> {
  value: Value;
  /** "row 12" or "record 12", for messages about later ones. */
  name: string;
  warn(message: string): void;
}

/** What one row would do. A dry run counts plans and never saves them. */
export interface Plan {
  outcome: 'created' | 'updated' | 'unchanged';
  copies?: number;
  /** What it is about, in a line, for a preview. */
  summary?(): string;
  save?(tx: Tx): Promise<Change[]>;
}

export const UNCHANGED: Plan = { outcome: 'unchanged' };

/** Work that changes no record, such as noting what the file says. */
export type Chore = (tx: Tx) => Promise<void>;

export function unchangedBut(chores: (Chore | undefined)[]): Plan {
  if (!chores.some(Boolean)) return UNCHANGED;
  return {
    outcome: 'unchanged',
    async save(tx) {
      for (const chore of chores) await chore?.(tx);
      return [];
    },
  };
}

/**
 * Imports one kind of file. An importer remembers what earlier rows planned, and does not rely on
 * finding it in the database, so a dry run and a real one come to the same result.
 */
export interface Importer<Value> {
  /** Slow work that must stay outside transactions. A dry run skips it. */
  prepare?(view: View, values: Value[]): Promise<void>;
  /** Only reads. Throws a `Rejection` or a refusal for a row that cannot be imported. */
  plan(view: View, row: Row<Value>): Promise<Plan>;
  /** What holds for the file as a whole, once it has been read. */
  warnings?(): string[];
}
