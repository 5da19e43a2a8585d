import type { Checkout } from '../features/circulation';
import type { HoldView } from '../features/holds';
import { testLibrary, type TestBook, type TestLibrary, type TestMember } from './index';

export interface LoanScene {
  t: TestLibrary;
  member: TestMember;
  book: TestBook;
  loan: Checkout;
}

/** A Basic member has one copy out, due at the end of Monday 16 March 2026. */
export async function withLoan(copy?: Parameters<TestLibrary['addBook']>[0]): Promise<LoanScene> {
  const t = await testLibrary();
  const member = await t.addMember();
  const book = await t.addBook(copy);
  return { t, member, book, loan: await t.librarian.circulation.checkout({ ...member, ...book }) };
}

export interface QueueScene extends LoanScene {
  queue: (TestMember & { holdId: string })[];
  /** The holds as they stand now, in the order in which they were placed. */
  holds(): Promise<HoldView[]>;
}

/** The same, with so many members waiting for the title. */
export async function withQueue(length: number): Promise<QueueScene> {
  const scene = await withLoan();
  const { t, book } = scene;
  const queue: QueueScene['queue'] = [];
  while (queue.length < length) {
    const member = await t.addMember();
    const { holdId } = await t.librarian.holds.place({ ...member, titleId: book.titleId });
    queue.push({ ...member, holdId });
  }
  return {
    ...scene,
    queue,
    holds: () => Promise.all(queue.map((hold) => t.librarian.holds.get(hold))),
  };
}

export const OPEN_HOURS = { opens: '09:00', closes: '17:00' };
