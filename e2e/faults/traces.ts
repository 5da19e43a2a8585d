import { openDatabase, type DatabaseLocation } from '@carrel/db';

/** Something that happened, as the library has it written down. */
export interface Trace {
  memberId: string;
  fact: Fact;
  /** Tells it from the member's other traces of that fact: an id, or an amount. */
  mark: string;
}

export type Fact = keyof typeof RECORDS;

/** The records and the event log must each tell the whole story. */
export interface Traces {
  records: Trace[];
  /** In the order of their happening. */
  events: Trace[];
}

// Each gives a member and a mark. A conflict names no member, so each kiosk is named after its own.
const RECORDS = {
  'loan.opened': 'select member_id, id from loans',
  'loan.renewed': `select member_id, id, renewals from loans where renewals <> '[]'`,
  'loan.returned': `select member_id, id from loans where status = 'returned'`,
  'hold.placed': 'select member_id, id from holds',
  'hold.cancelled': `select member_id, id from holds where status = 'cancelled'`,
  'ledger.charged': `select member_id, amount from ledger where kind = 'charge'`,
  'ledger.paid': `select member_id, -amount from ledger where kind = 'payment'`,
  'offline.conflicted': 'select device_name, id from offline_conflicts',
  'payment.started': 'select member_id, id from online_payments',
};
const EVENTS = `select type, coalesce(member_id, actor_name), coalesce(hold_id, loan_id), data
  from events order by seq`;

export function leavesEvent(fact: Fact): boolean {
  return fact !== 'payment.started';
}

function fromRecord(fact: Fact, [memberId, mark, renewals]: unknown[]): Trace[] {
  const trace = { memberId: String(memberId), fact, mark: String(mark) };
  return renewals ? JSON.parse(String(renewals)).map(() => trace) : [trace];
}

function fromEvent([type, memberId, id, data]: unknown[]): Trace[] {
  if (!Object.hasOwn(RECORDS, String(type))) return [];
  const { conflictId, amount } = JSON.parse(String(data));
  const mark = conflictId ?? id ?? Math.abs(amount);
  return [{ memberId: String(memberId), fact: type as Fact, mark: String(mark) }];
}

/** Connects afresh: a connection kept through a kill would spare SQLite its recovery. */
export async function readTraces(location: DatabaseLocation): Promise<Traces> {
  const { driver, close } = await openDatabase(location);
  try {
    const records: Trace[][] = [];
    for (const [fact, query] of Object.entries(RECORDS)) {
      const rows = await driver.read(query, []);
      records.push(rows.flatMap((row) => fromRecord(fact as Fact, row)));
    }
    return { records: records.flat(), events: (await driver.read(EVENTS, [])).flatMap(fromEvent) };
  } finally {
    await close();
  }
}
