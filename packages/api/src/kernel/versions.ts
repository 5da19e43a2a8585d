import { refuse } from '@carrel/domain';

/** Two people editing one record are told, not overwritten. A caller may leave `version` out. */
export function requireVersion(current: { version: number }, expected: number | undefined): void {
  if (expected === undefined || expected === current.version) return;
  refuse(
    'EDIT_CONFLICT',
    'Someone else changed this while you were editing. Load their version and try again.',
    { version: current.version },
  );
}

/** The names of the fields that an edit would really change. */
export function changedFields<Row extends object>(
  row: Row,
  edit: Partial<Row>,
): (keyof Row & string)[] {
  return (Object.keys(edit) as (keyof Row & string)[]).filter(
    (field) =>
      edit[field] !== undefined && JSON.stringify(edit[field]) !== JSON.stringify(row[field]),
  );
}
