import { BLANK_COPY, type Copy } from '../catalog/copy';
import { shelvedCopy } from '../catalog/copy-upkeep';
import { decide, type Changes } from '../decision/decide';
import { Draft, type Moment, type Records } from '../decision/draft';
import type { CirculationEvent, CirculationEventType } from '../decision/events';
import { Refused } from '../decision/refusal';
import type { Hold } from '../holds/hold';
import type { Loan } from '../loans/loan';
import type { Borrower } from '../members/member';
import type { LedgerEntry } from '../money/ledger';
import type { Policy } from '../policy/policy';
import { toInstant, type Instant } from '../time/dates';

type Command<Args extends unknown[], Result> = (draft: Draft, ...args: Args) => Result;

/** Rows are frozen, so that a rule which writes to its input fails whichever test runs it. */
function store<Row extends { id: string }>(table: Map<string, Row>, row: Row): void {
  table.set(row.id, Object.freeze(row));
}

function found<Row>(row: Row | undefined, what: string): Row {
  if (row === undefined) throw new Error(`The test library has no ${what}.`);
  return row;
}

/** Stands in for the database and the clock: it keeps what `decide` answers. */
export class MemoryLibrary {
  readonly members = new Map<string, Borrower>();
  readonly copies = new Map<string, Copy>();
  readonly loans = new Map<string, Loan>();
  readonly holds = new Map<string, Hold>();
  readonly ledger = new Map<string, LedgerEntry>();
  /** What the last command that was not refused did. */
  changes: Changes = { members: [], copies: [], loans: [], holds: [], ledger: [], events: [] };
  now: Instant = '2026-03-02T12:00:00.000Z';
  private idsMade = 0;

  constructor(public policy: Policy) {}

  /** In UTC. A bare date means noon. */
  setTime(time: string): void {
    this.now = toInstant(time.includes('T') ? `${time}Z` : `${time}T12:00Z`);
  }

  /** Adds or edits a member without asking the rules. */
  putMember(id: string, fields: Partial<Borrower> = {}): void {
    const member = this.members.get(id) ?? {
      id,
      tierId: 'basic',
      status: 'active',
      blockReason: null,
      expiresOn: null,
      balance: 0,
      keepsHistory: true,
    };
    store(this.members, { ...member, ...fields });
  }

  /** Adds or edits a copy without asking the rules. A new one is of the novel, shelved at main. */
  putCopy(id: string, fields: Partial<Copy> = {}): void {
    const homeBranchId = fields.homeBranchId ?? 'main';
    const details = { ...BLANK_COPY, barcode: id, titleId: 'novel', homeBranchId };
    store(this.copies, { ...(this.copies.get(id) ?? shelvedCopy(id, details)), ...fields });
  }

  /** Decides a command and keeps its changes. A refusal is thrown. */
  run<Args extends unknown[], Result>(command: Command<Args, Result>, ...args: Args): Result {
    const decision = decide(this.records(), this.moment(), (draft) => command(draft, ...args));
    if (!decision.ok) throw new Refused(decision.refusals);
    this.changes = decision.changes;
    for (const { after } of this.changes.members) store(this.members, after);
    for (const { after } of this.changes.copies) store(this.copies, after);
    for (const { after } of this.changes.loans) store(this.loans, after);
    for (const { after } of this.changes.holds) store(this.holds, after);
    for (const entry of this.changes.ledger) store(this.ledger, entry);
    return decision.result;
  }

  /** For questions that change nothing. */
  draft(): Draft {
    return new Draft(this.records(), this.moment());
  }

  member(id: string): Borrower {
    return found(this.members.get(id), `member ${id}`);
  }

  copy(id = 'book'): Copy {
    return found(this.copies.get(id), `copy ${id}`);
  }

  /** The copy's latest loan, open or not. */
  loanOf(copyId = 'book'): Loan {
    const loan = [...this.loans.values()].findLast((each) => each.copyId === copyId);
    return found(loan, `loan of ${copyId}`);
  }

  /** The member's latest hold, live or not. */
  holdOf(memberId: string): Hold {
    const hold = [...this.holds.values()].findLast((each) => each.memberId === memberId);
    return found(hold, `hold for ${memberId}`);
  }

  /** The members with a live hold on the novel, first in line first. */
  queue(): (string | null)[] {
    const holds = this.draft().queueOf('novel');
    return holds.map(({ memberId }) => memberId);
  }

  /** The types of the last command's events, in order. */
  eventTypes(): CirculationEventType[] {
    return this.changes.events.map(({ type }) => type);
  }

  /** The last command's event of that type. */
  event(type: CirculationEventType): CirculationEvent {
    const event = this.changes.events.find((each) => each.type === type);
    return found(event, `${type} event`);
  }

  private records(): Records {
    return {
      members: this.members.values(),
      copies: this.copies.values(),
      loans: this.loans.values(),
      holds: this.holds.values(),
      ledger: this.ledger.values(),
    };
  }

  private moment(): Moment {
    const newId = () => `id-${String(++this.idsMade).padStart(4, '0')}`;
    return { now: this.now, policy: this.policy, newId };
  }
}
