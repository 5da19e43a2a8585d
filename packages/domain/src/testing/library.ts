import { setCopyStatus, type SettableStatus } from '../catalog/copy-status';
import type { Override } from '../decision/refusal';
import { endHold } from '../holds/end-hold';
import { pauseHold } from '../holds/hold-upkeep';
import { placeHold, type HoldCommand } from '../holds/place-hold';
import { checkIn, type CheckinCommand } from '../loans/checkin';
import { checkOut, type CheckoutCommand } from '../loans/checkout';
import { renew } from '../loans/renewal';
import { chargeMember, takePayment, waive, type PaymentCommand } from '../money/accounts';
import type { Money } from '../money/money';
import { MemoryLibrary } from './memory-library';
import { testPolicy, type PolicyOptions } from './policy';

/** The everyday commands. Unless told otherwise they are about the book, at the main branch. */
export class TestLibrary extends MemoryLibrary {
  lend(memberId: string, copyId = 'book', more: Partial<CheckoutCommand> = {}) {
    return this.run(checkOut, { memberId, copyId, branchId: 'main', ...more });
  }

  /** Lends the member so many new copies, each of a title of its own. */
  lendOthers(memberId: string, count: number): void {
    for (let lent = 0; lent < count; lent++) {
      const id = `other-${this.copies.size}`;
      this.putCopy(id, { titleId: id });
      this.lend(memberId, id);
    }
  }

  checkIn(copyId = 'book', more: Partial<CheckinCommand> = {}) {
    return this.run(checkIn, { copyId, branchId: 'main', ...more });
  }

  renew(copyId = 'book', override?: Override) {
    return this.run(renew, { loanId: this.loanOf(copyId).id, override });
  }

  mark(status: SettableStatus, copyId = 'book') {
    return this.run(setCopyStatus, { copyId, status });
  }

  hold(memberId: string, more: Partial<HoldCommand> = {}) {
    return this.run(placeHold, { memberId, titleId: 'novel', pickupBranchId: 'main', ...more });
  }

  pauseHold(memberId: string, resumeOn: string | null = null): void {
    this.run(pauseHold, this.holdOf(memberId).id, resumeOn);
  }

  cancelHold(memberId: string): void {
    this.run(endHold, this.holdOf(memberId).id, 'cancelled');
  }

  charge(memberId: string, amount: Money) {
    return this.run(chargeMember, { memberId, amount, branchId: 'main', category: 'fee' });
  }

  pay(memberId: string, amount: Money, more: Partial<PaymentCommand> = {}) {
    return this.run(takePayment, { memberId, amount, branchId: 'main', method: 'cash', ...more });
  }

  waive(memberId: string, amount: Money, chargeId?: string) {
    return this.run(waive, { memberId, amount, chargeId, branchId: 'main', reason: 'Hardship' });
  }
}

/** Noon on Monday 2 March 2026. Ann, Bob, Cai and Dee are Basic; the novel's one copy is `book`. */
export function library(options?: PolicyOptions): TestLibrary {
  const t = new TestLibrary(testPolicy(options));
  for (const id of ['ann', 'bob', 'cai', 'dee']) t.putMember(id);
  t.putCopy('book');
  return t;
}

/** Ann has the book, due at the end of Monday 16 March. */
export function withLoan(options?: PolicyOptions): TestLibrary {
  const t = library(options);
  t.lend('ann');
  return t;
}

/** Ann has the book, and Bob and then Cai wait for it. */
export function withQueue(options?: PolicyOptions): TestLibrary {
  const t = withLoan(options);
  t.hold('bob');
  t.hold('cai');
  return t;
}

/** The book is on the hold shelf for Bob until noon on 4 March, and Cai is next. */
export function withReadyHold(options?: PolicyOptions): TestLibrary {
  const t = withQueue(options);
  t.checkIn();
  return t;
}

/** The book has left main for east, where Bob will collect it. Cai is next, at main. */
export function withHoldInTransit(): TestLibrary {
  const t = withLoan();
  t.hold('bob', { pickupBranchId: 'east' });
  t.hold('cai');
  t.checkIn();
  return t;
}

/** The book is a licence seat, and Ann has it until the end of 16 March. */
export function withEbookLoan(options?: PolicyOptions): TestLibrary {
  const t = library(options);
  t.putCopy('book', { format: 'ebook', link: 'https://books.example/novel' });
  t.lend('ann');
  return t;
}
