import type { DatabaseLocation } from '@carrel/db';
import { migratedDatabase } from '@carrel/db/testing';
import { addMillis, DAY, HOUR, MINUTE, toInstant, type Instant, type Role } from '@carrel/domain';
import type { inferRouterInputs } from '@trpc/server';
import { onTestFinished } from 'vitest';
import { appRouter, openLibrary, type AppRouter } from '../app';
import { startSession, type NewSession } from '../features/auth';
import {
  createCallerFactory,
  refusalsFor,
  systemActor,
  transact,
  type Library,
  type Log,
} from '../kernel';
import { insertMember, type MemberEdit } from '../records';

export { allRows } from './tables';

const createCaller = createCallerFactory(appRouter);
const TEST = systemActor('Test');

export type Caller = ReturnType<typeof createCaller>;
type CopyInput = Omit<inferRouterInputs<AppRouter>['copies']['create'], 'titleId'>;

export interface TestMember {
  memberId: string;
  card: string;
}

export interface TestBook {
  titleId: string;
  copyId: string;
  barcode: string;
}

export interface TestLibrary {
  library: Library;
  location: DatabaseLocation;
  admin: Caller;
  librarian: Caller;
  kiosk: Caller;
  visitor: Caller;
  /** A member on their own phone, or signed in at a kiosk. */
  as(member: { memberId: string }, where?: 'phone' | 'kiosk'): Promise<Caller>;
  withToken(token: string | undefined, source?: string): Caller;
  addMember(details?: MemberEdit & { card?: string; pinHash?: string }): Promise<TestMember>;
  /** A copy of the given title, or of a new one. */
  addBook(
    details?: CopyInput & {
      title?: string;
      authors?: string[];
      isbns?: string[];
      titleId?: string;
    },
  ): Promise<TestBook>;
  setTime(time: string): void;
  advance(by: { days?: number; hours?: number; minutes?: number }): void;
}

const testLog: Log = {
  info() {},
  warn() {},
  error: (fields, message) => console.error(message, fields),
};

/** An empty library on the engine under test, in UTC, at noon on Monday 2 March 2026. */
export async function testLibrary(
  options: { location?: DatabaseLocation } = {},
): Promise<TestLibrary> {
  let now: Instant = '2026-03-02T12:00:00.000Z';
  let made = 0;
  const location = options.location ?? (await migratedDatabase());
  const library = await openLibrary({ location, log: testLog, clock: () => now });
  onTestFinished(() => library.close());

  const withToken: TestLibrary['withToken'] = (credential, source = '127.0.0.1') =>
    createCaller({ library, credential, source, subscribe() {} });
  async function signedIn(session: NewSession): Promise<Caller> {
    return withToken((await transact(library, TEST, (tx) => startSession(tx, session))).token);
  }
  const inRole = (role: Role): Promise<Caller> => signedIn({ kind: 'token', role, name: role });
  const admin = await inRole('admin');
  await admin.branches.update({ branchId: 'main', timeZone: 'UTC' });

  return {
    library,
    location,
    admin,
    librarian: await inRole('librarian'),
    kiosk: await inRole('kiosk'),
    visitor: withToken(undefined),
    withToken,
    as: ({ memberId }, where) =>
      signedIn({
        kind: 'member',
        role: 'member',
        memberId,
        device: where === 'kiosk' ? 'Kiosk' : null,
      }),
    async addMember(details) {
      const fields = { name: `Sample Member ${++made}`, ...details };
      const { id, card } = await transact(library, TEST, (tx) => insertMember(tx, fields));
      return { memberId: id, card: card ?? '' };
    },
    async addBook({ title = `Sample Title ${++made}`, authors, isbns, ...copy } = {}) {
      const titleId =
        copy.titleId ?? (await admin.titles.create({ title, authors, isbns })).titleId;
      const { copyId, barcode } = await admin.copies.create({ ...copy, titleId });
      return { titleId, copyId, barcode };
    },
    setTime(time) {
      now = toInstant(time);
    },
    advance({ days = 0, hours = 0, minutes = 0 }) {
      now = addMillis(now, days * DAY + hours * HOUR + minutes * MINUTE);
    },
  };
}

/** The codes with which a call is refused. Empty if it succeeds. */
export function refusalCodes(call: Promise<unknown>): Promise<string[]> {
  return call.then(
    () => [],
    (error: unknown) => refusalsFor(error).map(({ code }) => code),
  );
}
