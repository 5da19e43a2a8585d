import { randomUUID } from 'node:crypto';
import { addBook, addMember, type Client } from '@carrel/server/testing/clients';
import { expect } from 'vitest';

interface Account {
  memberId: string;
  card: string;
  barcode: string;
  /** A title with no copies, so that a hold on it just waits. */
  titleId: string;
  holdId: string;
}

type Step = (api: Client, account: Account, requestId: string) => Promise<unknown>;

/** What each patron does, round and round, by the event that each step must leave. */
const ROUND: [event: string, step: Step][] = [
  [
    'loan.opened',
    (api, { card, barcode }, requestId) =>
      api.circulation.checkout.mutate({ card, barcode, requestId }),
  ],
  [
    'ledger.charged',
    (api, { memberId }, requestId) =>
      api.ledger.charge.mutate({ memberId, amount: 1_25, requestId }),
  ],
  [
    'hold.placed',
    async (api, account, requestId) => {
      const { memberId, titleId } = account;
      account.holdId = (await api.holds.place.mutate({ memberId, titleId, requestId })).holdId;
    },
  ],
  [
    'loan.renewed',
    (api, { barcode }, requestId) => api.circulation.renew.mutate({ barcode, requestId }),
  ],
  [
    'ledger.paid',
    (api, { memberId }, requestId) => api.ledger.pay.mutate({ memberId, amount: 1_25, requestId }),
  ],
  [
    'hold.cancelled',
    (api, { holdId }, requestId) => api.holds.cancel.mutate({ holdId, requestId }),
  ],
  [
    'loan.returned',
    (api, { barcode }, requestId) => api.circulation.checkin.mutate({ barcode, requestId }),
  ],
];

/** One client, who remembers what was acknowledged and repeats what was not under the same id. */
export class Patron {
  acknowledged = 0;
  private requestId = randomUUID();
  private lastRequestId: string | undefined;

  static async enrol(api: Client): Promise<Patron> {
    const { titleId } = await api.titles.create.mutate({ title: 'On order' });
    const { barcode } = await addBook(api);
    return new Patron({ ...(await addMember(api)), barcode, titleId, holdId: '' });
  }

  private constructor(private readonly account: Account) {}

  async step(api: Client): Promise<void> {
    await ROUND[this.acknowledged % ROUND.length]?.[1](api, this.account, this.requestId);
    this.acknowledged += 1;
    this.lastRequestId = this.requestId;
    this.requestId = randomUUID();
  }

  /** As if the last answer had been lost on its way. */
  async repeatLastStep(api: Client): Promise<void> {
    if (this.lastRequestId === undefined) return;
    await ROUND[(this.acknowledged - 1) % ROUND.length]?.[1](api, this.account, this.lastRequestId);
  }

  /** Works until a call fails, and answers with that error. */
  async work(api: Client, afterEach?: () => void): Promise<unknown> {
    try {
      for (;;) {
        await this.step(api);
        afterEach?.();
      }
    } catch (error) {
      return error;
    }
  }

  /** The library holds what was acknowledged, in order, and at most the one call that was cut off. */
  async expectRecorded(api: Client, cutOff: 0 | 1): Promise<void> {
    const { memberId } = this.account;
    const recorded: string[] = [];
    let cursor: string | null = null;
    do {
      const page = await api.audit.list.query({ memberId, cursor, limit: 200 });
      recorded.push(
        ...page.items
          .map(({ type }) => type)
          .filter((type) => ROUND.some(([event]) => event === type)),
      );
      cursor = page.nextCursor as string | null;
    } while (cursor);
    expect([0, cutOff]).toContain(recorded.length - this.acknowledged);
    expect(recorded.toReversed()).toEqual(
      recorded.map((_, index) => ROUND[index % ROUND.length]?.[0]),
    );

    const count = (event: string): number => recorded.filter((type) => type === event).length;
    expect(await api.members.get.query({ memberId })).toMatchObject({
      loans: count('loan.opened') - count('loan.returned'),
      holds: count('hold.placed') - count('hold.cancelled'),
      balance: (count('ledger.charged') - count('ledger.paid')) * 1_25,
    });
  }
}

export function enrolPatrons(api: Client): Promise<Patron[]> {
  return Promise.all(Array.from({ length: 8 }, () => Patron.enrol(api)));
}

/** Everyone works until the fault, which strikes after so many answers. Gives their errors. */
export async function workUntil(
  api: Client,
  patrons: Patron[],
  answers: number,
  fault: () => unknown,
): Promise<unknown[]> {
  let left = answers;
  let struck: unknown;
  const errors = await Promise.all(
    patrons.map((patron) => patron.work(api, () => --left === 0 && (struck = fault()))),
  );
  expect(left, `Calls failed before the fault: ${errors.join()}`).toBeLessThanOrEqual(0);
  await struck;
  return errors;
}

/** Nothing acknowledged is lost, and repeating the call that was cut off does it exactly once. */
export async function expectRecovered(api: Client, patrons: Patron[]): Promise<void> {
  await Promise.all(
    patrons.map(async (patron) => {
      await patron.expectRecorded(api, 1);
      // A fault seldom falls between a commit and its answer, so that case is made to happen.
      await patron.repeatLastStep(api);
      await patron.step(api);
      await patron.expectRecorded(api, 0);
    }),
  );
}
