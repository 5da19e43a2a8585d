import { httpClient, type Client } from '@carrel/server/testing/clients';
import {
  signedEvent,
  type StripeStandIn,
} from '../../apps/server/src/payments/testing/stripe-stand-in';
import type { Sip2Machine } from './sip2-machine';
import type { Fact } from './traces';

/** The ways in to the server that is running now. */
export interface Doors {
  url: string;
  api: Client;
  sip2Port: number;
  stripe: StripeStandIn;
}

/** A member, with a copy, a kiosk and a machine that nobody else uses. */
export interface Account {
  memberId: string;
  card: string;
  barcode: string;
  /** A title with no copies, so that a hold on it just waits. */
  titleId: string;
  kioskToken: string;
  machine: Sip2Machine;
}

/** All that is settled before the first try, so that a resend is the same in every byte. */
export interface Errand {
  requestId: string;
  at: string;
  round: number;
  /** Different in each round, so that it marks its entries in the ledger. */
  amount: number;
  /** What the member's last hold or online payment was answered with. */
  ids: Partial<Record<Fact, string>>;
}

export interface Step {
  /** Its row in the summary. */
  kind: string;
  fact: Fact;
  /** Answers with the mark of the trace that it must have left. */
  send(doors: Doors, job: Account & Errand): Promise<string | number | null | undefined>;
}

const checkout: Step = {
  kind: 'desk checkout',
  fact: 'loan.opened',
  send: async ({ api }, { card, barcode, requestId }) =>
    (await api.circulation.checkout.mutate({ card, barcode, requestId })).loanId,
};

const renewal: Step = {
  kind: 'desk renewal',
  fact: 'loan.renewed',
  send: async ({ api }, { barcode, requestId }) =>
    (await api.circulation.renew.mutate({ barcode, requestId })).loanId,
};

const checkin: Step = {
  kind: 'desk return',
  fact: 'loan.returned',
  send: async ({ api }, { barcode, requestId }) =>
    (await api.circulation.checkin.mutate({ barcode, requestId })).loanId,
};

const hold: Step = {
  kind: 'desk hold',
  fact: 'hold.placed',
  send: async ({ api }, { memberId, titleId, requestId }) =>
    (await api.holds.place.mutate({ memberId, titleId, requestId })).holdId,
};

const cancellation: Step = {
  kind: 'desk hold cancelled',
  fact: 'hold.cancelled',
  async send({ api }, { ids, requestId }) {
    const holdId = ids['hold.placed'] ?? '';
    await api.holds.cancel.mutate({ holdId, requestId });
    return holdId;
  },
};

const charge: Step = {
  kind: 'desk charge',
  fact: 'ledger.charged',
  async send({ api }, { memberId, amount, requestId }) {
    await api.ledger.charge.mutate({ memberId, amount, requestId });
    return amount;
  },
};

const deskPayment: Step = {
  kind: 'desk payment',
  fact: 'ledger.paid',
  async send({ api }, { memberId, amount, requestId }) {
    // With credit allowed, nothing but its id keeps a resend from being taken.
    await api.ledger.pay.mutate({ memberId, amount, requestId, allowCredit: true });
    return amount;
  },
};

const machinePayment: Step = {
  kind: 'SIP2 payment',
  fact: 'ledger.paid',
  async send({ sip2Port }, { machine, card, amount, at, round }) {
    const transactionId = round % 2 === 0 ? `T${round}` : undefined;
    await machine.pay(sip2Port, { card, amount, paidAt: at, sequence: round, transactionId });
    return amount;
  },
};

const paymentPage: Step = {
  kind: 'Stripe page opened',
  fact: 'payment.started',
  send: async ({ api }, { memberId, amount, requestId }) =>
    (await api.payments.start.mutate({ memberId, amount, requestId })).paymentId,
};

const webhook: Step = {
  kind: 'Stripe webhook',
  fact: 'ledger.paid',
  async send({ url, stripe }, { ids, amount }) {
    const paid = { ...stripe.sessions.get(ids['payment.started'] ?? ''), payment_status: 'paid' };
    const event = signedEvent('checkout.session.completed', paid);
    const response = await fetch(`${url}/webhooks/stripe`, event);
    const answer = await response.text();
    if (!response.ok) throw new Error(`The webhook got ${response.status}: ${answer}`);
    return amount;
  },
};

function replay(kind: string, fact: Fact, barcodeInstead?: string): Step {
  return {
    kind,
    fact,
    async send({ url }, { kioskToken, card, barcode, at, requestId }) {
      const replayed = await httpClient(url, kioskToken).offline.replay.mutate({
        ...(fact === 'loan.returned' ? { kind: 'checkin' } : { kind: 'checkout', card }),
        barcode: barcodeInstead ?? barcode,
        occurredAt: at,
        requestId,
      });
      if (replayed.outcome === 'conflict') return replayed.conflictId;
      return (replayed.checkout ?? replayed.checkin)?.loanId;
    },
  };
}

const DESK = [checkout, charge, hold, renewal, deskPayment, cancellation, checkin];
const MACHINE = [charge, machinePayment];
const ONLINE = [charge, paymentPage, webhook];
const KIOSK = [
  replay('replayed checkout', 'loan.opened'),
  replay('replayed conflict', 'offline.conflicted', 'MISREAD'),
  replay('replayed return', 'loan.returned'),
];

/** What each client does, round and round. No round has a fact twice. */
export const ROUNDS: Step[][] = [DESK, DESK, DESK, DESK, MACHINE, MACHINE, KIOSK, KIOSK, ONLINE];
