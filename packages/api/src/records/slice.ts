import { blank, prepared, type Db } from '@carrel/db';
import { copies } from '@carrel/db/schema/catalog';
import { holdIsLive, holds, loanIsOpen, loans } from '@carrel/db/schema/circulation';
import { ledger } from '@carrel/db/schema/ledger';
import { members } from '@carrel/db/schema/members';
import {
  refuse,
  type Borrower,
  type Copy,
  type Hold,
  type Instant,
  type LedgerEntry,
  type Loan,
  type Records,
} from '@carrel/domain';
import { and, eq, gte, isNull, type SQL } from 'drizzle-orm';

const id = blank('id');

const borrowerColumns = {
  id: members.id,
  tierId: members.tierId,
  status: members.status,
  blockReason: members.blockReason,
  expiresOn: members.expiresOn,
  balance: members.balance,
  keepsHistory: members.keepsHistory,
};

type ById<Row> = (db: Db) => { all(values: { id: string }): Promise<Row[]> };

function loansWhere(where: SQL | undefined): ById<Loan> {
  return prepared((db) => db.select().from(loans).where(where).prepare());
}

function holdsWhere(where: SQL | undefined): ById<Hold> {
  return prepared((db) => db.select().from(holds).where(where).prepare());
}

const borrowerById = prepared((db) =>
  db.select(borrowerColumns).from(members).where(eq(members.id, id)).prepare(),
);
const copiesOfTitle = prepared((db) =>
  db.select().from(copies).where(eq(copies.titleId, id)).prepare(),
);
const ledgerOfMember = prepared((db) =>
  db.select().from(ledger).where(eq(ledger.memberId, id)).orderBy(ledger.id).prepare(),
);
const queueOfTitle = prepared((db) =>
  db
    .select({ hold: holds, member: borrowerColumns })
    .from(holds)
    .innerJoin(members, eq(members.id, holds.memberId))
    .where(and(eq(holds.titleId, id), holdIsLive))
    .prepare(),
);
const loanById = loansWhere(eq(loans.id, id));
const openLoansOfMember = loansWhere(and(eq(loans.memberId, id), isNull(loans.endedAt)));
const openLoanOfCopy = loansWhere(and(eq(loans.copyId, id), loanIsOpen));
const lostLoanOfCopy = loansWhere(and(eq(loans.copyId, id), eq(loans.status, 'lost')));
const loansOfCopySince = prepared((db) =>
  db
    .select()
    .from(loans)
    .where(and(eq(loans.copyId, id), gte(loans.endedAt, blank('since'))))
    .prepare(),
);
const holdById = holdsWhere(eq(holds.id, id));
const liveHoldsOfMember = holdsWhere(and(eq(holds.memberId, id), holdIsLive));

export function memberNotFound(): never {
  return refuse('MEMBER_NOT_FOUND', 'There is no such member.');
}

function keep<Row extends { id: string }>(rows: Map<string, Row>, found: Row[]): void {
  for (const row of found) rows.set(row.id, row);
}

/** Loads the records that a command needs. Whatever adds a copy, loan or hold adds its title's queue. */
export class Slice {
  readonly members = new Map<string, Borrower>();
  readonly copies = new Map<string, Copy>();
  readonly loans = new Map<string, Loan>();
  readonly holds = new Map<string, Hold>();
  readonly ledger = new Map<string, LedgerEntry>();
  private readonly queues = new Set<string>();

  constructor(private readonly db: Db) {}

  records(): Records {
    return {
      members: this.members.values(),
      copies: this.copies.values(),
      loans: this.loans.values(),
      holds: this.holds.values(),
      ledger: this.ledger.values(),
    };
  }

  /** A member with their open loans, which decide debt and limits. */
  async addMember(memberId: string): Promise<this> {
    await this.addBorrower(memberId);
    keep(this.loans, await openLoansOfMember(this.db).all({ id: memberId }));
    return this;
  }

  async addLedgerOf(memberId: string): Promise<this> {
    await this.addBorrower(memberId);
    keep(this.ledger, await ledgerOfMember(this.db).all({ id: memberId }));
    return this;
  }

  async addHoldsOf(memberId: string): Promise<this> {
    for (const hold of await liveHoldsOfMember(this.db).all({ id: memberId })) {
      await this.addQueue(hold.titleId);
    }
    return this;
  }

  /** A title's live holds and, if there are any, the copies that they compete for. */
  async addQueue(titleId: string): Promise<this> {
    if (this.queues.has(titleId)) return this;
    this.queues.add(titleId);
    const queue = await queueOfTitle(this.db).all({ id: titleId });
    for (const { hold, member } of queue) {
      this.holds.set(hold.id, hold);
      this.members.set(member.id, member);
    }
    if (queue.length > 0) keep(this.copies, await copiesOfTitle(this.db).all({ id: titleId }));
    return this;
  }

  /** A title's queue, with every copy and its loan. */
  async addTitle(titleId: string): Promise<this> {
    for (const copy of await copiesOfTitle(this.db).all({ id: titleId })) await this.addCopy(copy);
    return this.addQueue(titleId);
  }

  /** A copy with the loan on which it is out, or was lost. */
  async addCopy(copy: Copy): Promise<this> {
    this.copies.set(copy.id, copy);
    const mayBeLost = copy.status === 'lost' || copy.status === 'withdrawn';
    if (mayBeLost || copy.status === 'on_loan') {
      const query = mayBeLost ? lostLoanOfCopy : openLoanOfCopy;
      for (const loan of await query(this.db).all({ id: copy.id })) await this.keepLoan(loan);
    }
    return this.addQueue(copy.titleId);
  }

  /** A copy with every loan that it has been on since that time. */
  async addPastOf(copy: Copy, since: Instant): Promise<this> {
    for (const loan of await loansOfCopySince(this.db).all({ id: copy.id, since })) {
      this.loans.set(loan.id, loan);
      if (loan.memberId !== null) await this.addLedgerOf(loan.memberId);
    }
    return this.addCopy(copy);
  }

  async addLoan(loanId: string): Promise<Loan | undefined> {
    const [loan] = await loanById(this.db).all({ id: loanId });
    if (!loan) return undefined;
    await this.keepLoan(loan);
    if (loan.memberId !== null) await this.addMember(loan.memberId);
    keep(this.copies, await copiesOfTitle(this.db).all({ id: loan.titleId }));
    await this.addQueue(loan.titleId);
    return loan;
  }

  async addHold(holdId: string): Promise<Hold | undefined> {
    const [hold] = await holdById(this.db).all({ id: holdId });
    if (!hold) return undefined;
    this.holds.set(hold.id, hold);
    await this.addQueue(hold.titleId);
    return hold;
  }

  private async addBorrower(memberId: string): Promise<void> {
    if (this.members.has(memberId)) return;
    this.members.set(
      memberId,
      (await borrowerById(this.db).get({ id: memberId })) ?? memberNotFound(),
    );
  }

  private async keepLoan(loan: Loan): Promise<void> {
    this.loans.set(loan.id, loan);
    if (loan.memberId === null) return;
    // Only charges that exist can be lowered, by a backdated return or a found copy.
    const hasCharges = loan.finePosted > 0 || loan.status === 'lost';
    await (hasCharges ? this.addLedgerOf(loan.memberId) : this.addBorrower(loan.memberId));
  }
}
