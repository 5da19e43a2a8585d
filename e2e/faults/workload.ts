import { scryptSync } from 'node:crypto';
import { join } from 'node:path';
import { openDatabase, type DatabaseLocation } from '@carrel/db';
import { addBook, httpClient, type Client } from '@carrel/server/testing/clients';
import { expect, onTestFinished } from 'vitest';
import {
  startStripeStandIn,
  type StripeStandIn,
} from '../../apps/server/src/payments/testing/stripe-stand-in';
import { serve, type ServerProcess, type Site } from '../server/carrel';
import { residentOutputOf } from '../server/resident';
import { adminToken } from '../server/site';
import { Patron } from './patron';
import { ROUNDS, type Doors, type Step } from './rounds';
import { SIP2_LOGIN, SIP2_PASSWORD, Sip2Machine } from './sip2-machine';
import type { Tally } from './tally';
import { leavesEvent, readTraces, type Fact, type Traces } from './traces';

// A hash records its own cost. At the usual one, logging in would outlast the work between kills.
const QUICK_HASH = scryptSync(SIP2_PASSWORD, 'salt', 32, { N: 16, p: 1 }).toString('base64url');
// Optimising code and collecting garbage early never pay back in a life of two seconds.
const SHORT_LIVED = ['--no-opt', '--min-semi-space-size=32', '--max-semi-space-size=32'];

async function enrol(api: Client, round: Step[]): Promise<Patron> {
  const { titleId } = await api.titles.create.mutate({ title: 'On order' });
  const { barcode } = await addBook(api);
  const { memberId, card } = await api.members.register.mutate({ name: 'Sample Member' });
  const { token: kioskToken } = await api.tokens.create.mutate({ role: 'kiosk', name: memberId });
  const machine = new Sip2Machine();
  onTestFinished(() => machine.hangUp());
  return new Patron({ memberId, card: card ?? '', barcode, titleId, kioskToken, machine }, round);
}

async function open(
  site: Site,
  token: string,
  stripe: StripeStandIn,
): Promise<ServerProcess & Doors> {
  const server = await serve(site, '--sip2-port', '0');
  const api = httpClient(server.url, token);
  const listener = await api.sip2.status.query().catch(async (error: unknown) => {
    await server.stop('SIGKILL');
    throw error;
  });
  return { ...server, api, stripe, sip2Port: listener?.port ?? 0 };
}

/** The staff's view of the member, and the order of their events, are as they were told. */
async function expectAsTold(api: Client, patron: Patron, { events }: Traces): Promise<void> {
  const { memberId } = patron.account;
  const told = patron.acknowledged.map(({ step, mark }) => ({ memberId, fact: step.fact, mark }));
  const marks = (wanted: Fact): string[] =>
    told.filter(({ fact }) => fact === wanted).map(({ mark }) => mark);
  const total = (fact: Fact): number => marks(fact).reduce((sum, mark) => sum + Number(mark), 0);

  expect(await api.members.get.query({ memberId })).toMatchObject({
    loans: marks('loan.opened').length - marks('loan.returned').length,
    holds: marks('hold.placed').length - marks('hold.cancelled').length,
    balance: total('ledger.charged') - total('ledger.paid'),
  });
  expect(events.filter((event) => event.memberId === memberId).map(({ mark }) => mark)).toEqual(
    told.filter(({ fact }) => leavesEvent(fact)).map(({ mark }) => mark),
  );
}

/** A packed Carrel with desks, kiosks, payment machines and Stripe all at work on it. */
export class BusyLibrary {
  patrons: Patron[] = [];

  static async open(empty: Site, tally: Tally): Promise<BusyLibrary> {
    const stripe = await startStripeStandIn();
    const env = {
      ...empty.env,
      STRIPE_API_URL: stripe.settings.apiUrl ?? '',
      STRIPE_SECRET_KEY: stripe.settings.secretKey,
      STRIPE_WEBHOOK_SECRET: stripe.settings.webhookSecret,
    };
    const site = { ...empty, env, nodeFlags: SHORT_LIVED };
    const token = await adminToken(site);
    const library = new BusyLibrary(site, token, tally, await open(site, token, stripe));
    onTestFinished(() => library.kill());

    const { api } = library.server;
    await api.settings.update.mutate({ kioskOffline: true });
    await api.sip2.create.mutate({ name: 'Machines', login: SIP2_LOGIN, takesPayments: true });
    library.patrons = await Promise.all(ROUNDS.map((round) => enrol(api, round)));
    await library.tamper(
      `update sip2_accounts set password_hash = 'scrypt$16$1$salt$${QUICK_HASH}'`,
    );
    return library;
  }

  private constructor(
    private readonly site: Site,
    private readonly token: string,
    private readonly tally: Tally,
    public server: ServerProcess & Doors,
  ) {}

  async kill(): Promise<void> {
    await this.server.stop('SIGKILL');
  }

  async startAgain(): Promise<void> {
    for (const { account } of this.patrons) account.machine.hangUp();
    this.server = await open(this.site, this.token, this.server.stripe);
  }

  /** Changes the data behind Carrel's back. */
  async tamper(sql: string): Promise<void> {
    const { driver, write, close } = await openDatabase(this.location);
    await write(async () => driver.script(sql)).finally(close);
  }

  /** Everyone works until the fault, which strikes after so many answers. Gives their errors. */
  async workUntil(answers: number, fault: () => unknown): Promise<unknown[]> {
    let left = answers;
    let struck: unknown;
    const countDown = (): void => {
      if (--left === 0) struck = fault();
    };
    const early: unknown[] = [];
    const errors = await Promise.all(
      this.patrons.map(async (patron) => {
        const error = await patron.work(this.server, countDown);
        if (left > 0) early.push(error);
        return error;
      }),
    );
    await struck;
    expect(early, 'Calls failed before the fault').toEqual([]);
    return errors;
  }

  /** Counts what was lost or doubled, has everyone send again, and fails unless all is well. */
  async recover(): Promise<void> {
    const { tally, patrons, server } = this;
    tally.auditAfterFault(patrons, await readTraces(this.location));
    const resends = await Promise.allSettled(
      patrons.map(async (patron) => {
        // A fault seldom falls between a commit and its answer, so that case is made to happen.
        const isSame = await patron.repeatLastStep(server);
        await patron.step(server);
        return isSame;
      }),
    );
    const traces = await readTraces(this.location);
    tally.audit(patrons, traces);

    expect(tally.wrongWith(patrons)).toEqual({ lost: {}, doubled: {} });
    expect(resends).toEqual(patrons.map(() => ({ status: 'fulfilled', value: true })));
    await Promise.all(patrons.map((patron) => expectAsTold(server.api, patron, traces)));
    expect(await residentOutputOf(this.site, 'check')).toMatch(/^All \d+ checks passed/);
  }

  private get location(): DatabaseLocation {
    const url = this.site.env?.DATABASE_URL;
    return url ? { url } : { file: join(this.site.data, 'carrel.db') };
  }
}
