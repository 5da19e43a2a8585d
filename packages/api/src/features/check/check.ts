import type { Db } from '@carrel/db';
import { sql } from 'drizzle-orm';
import { INVARIANTS } from './invariants';

const MAX_EXAMPLES = 20;

export interface Violation {
  invariant: string;
  /** The first few records that break it. */
  ids: string[];
}

export interface CheckResult {
  checked: number;
  violations: Violation[];
}

/** Give it a snapshot, and it is safe while the library is open. */
export async function checkInvariants(db: Db): Promise<CheckResult> {
  const violations: Violation[] = [];
  for (const { name, violations: query, isBroken } of INVARIANTS) {
    const found = await db.values<[string]>(
      sql.raw(isBroken ? query : `${query} limit ${MAX_EXAMPLES}`),
    );
    const rows = isBroken ? found.filter(isBroken).slice(0, MAX_EXAMPLES) : found;
    if (rows.length > 0) violations.push({ invariant: name, ids: rows.map(([id]) => id) });
  }
  return { checked: INVARIANTS.length, violations };
}
