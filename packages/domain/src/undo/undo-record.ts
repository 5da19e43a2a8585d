import type { Copy } from '../catalog/copy';
import type { Changes } from '../decision/decide';
import type { Change } from '../decision/draft';
import type { Hold } from '../holds/hold';
import type { Loan } from '../loans/loan';

// The fields that a checkout, return or renewal changes. None of them names a member.
const COPY_FIELDS = ['status', 'currentBranchId', 'destinationBranchId', 'loanCount'] as const;
const LOAN_FIELDS = [
  'status',
  'dueOn',
  'dueAt',
  'renewals',
  'finePosted',
  'endedAt',
  'endedOn',
] as const;
const HOLD_FIELDS = ['status', 'copyId', 'rank', 'readyAt', 'expiresAt', 'endedAt'] as const;

export interface Trace<Row> {
  id: string;
  /** The earlier values of the fields that changed. Null for a row that the action made. */
  before: Partial<Row> | null;
  /** A row that no longer looks like this has been acted on since. */
  after: Partial<Row>;
}

/** What it takes to reverse one action, and to tell whether that is still safe. */
export interface UndoRecord {
  copies: Trace<Copy>[];
  loans: Trace<Loan>[];
  holds: Trace<Hold>[];
  entryIds: string[];
}

function pick<Row>(row: Row, fields: readonly (keyof Row)[]): Partial<Row> {
  const picked: Partial<Row> = {};
  for (const field of fields) picked[field] = row[field];
  return picked;
}

function traces<Row extends { id: string }>(
  changes: Change<Row>[],
  watched: readonly (keyof Row)[],
): Trace<Row>[] {
  return changes.flatMap(({ before, after }): Trace<Row>[] => {
    const trace = { id: after.id, after: pick(after, watched) };
    if (!before) return [{ ...trace, before: null }];
    // A row that was only kept in step, such as a new place on the pull list, needs no undoing.
    if (watched.every((field) => before[field] === after[field])) return [];
    const changed = (Object.keys(after) as (keyof Row)[]).filter((f) => before[f] !== after[f]);
    return [{ ...trace, before: pick(before, changed) }];
  });
}

export function recordUndo(changes: Changes): UndoRecord {
  return {
    copies: traces(changes.copies, COPY_FIELDS),
    loans: traces(changes.loans, LOAN_FIELDS),
    holds: traces(changes.holds, HOLD_FIELDS),
    entryIds: changes.ledger.map(({ id }) => id),
  };
}

// Closing a day moves these, and nothing depends on that. A renewal shows in `renewals`.
const MOVABLE_DATES = new Set(['dueOn', 'dueAt', 'previousDueOn', 'previousDueAt', 'expiresAt']);

function withoutMovableDates(fields: object): string {
  return JSON.stringify(fields, (name, value: unknown) =>
    MOVABLE_DATES.has(name) ? undefined : value,
  );
}

export function hasChangedSince<Row>(trace: Trace<Row>, row: Row): boolean {
  const current = pick(row, Object.keys(trace.after) as (keyof Row)[]);
  return withoutMovableDates(current) !== withoutMovableDates(trace.after);
}
