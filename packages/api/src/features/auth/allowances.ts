import type { Db } from '@carrel/db';
import { attempts } from '@carrel/db/schema/access';
import { addMillis, HOUR, MINUTE, type Instant } from '@carrel/domain';
import { and, eq, gt } from 'drizzle-orm';
import { digest } from '../../kernel';

/**
 * How many wrong guesses a source may have against it. Each kind is counted apart, so that pupils
 * who mistype their PINs cannot keep staff out.
 */
const SOURCE_ALLOWANCES = {
  pin: 300,
  pin_code: 300,
  card: 50,
  password: 50,
  pairing: 50,
  sip2: 50,
  pin_reset: 1000,
  password_reset: 50,
};
/** One of them is forgotten this often, so a source that has run out never waits longer. */
const FORGET_MILLIS = 6000;
const PAIR_WINDOW_MILLIS = 15 * MINUTE;

export interface Guess {
  kind: keyof typeof SOURCE_ALLOWANCES;
  /** The kiosk or SIP2 device, or else the network address. */
  source: string;
  /** What is being guessed at. An account that does not exist counts the same. */
  account?: {
    /** As typed. */
    name: string;
    /** Guesses count against one secret, so setting a new one by any means lifts a lock. */
    secretHash: string | null | undefined;
  };
}

interface Allowance {
  key: string;
  failures: number;
  windowMillis: number;
}

type Count = typeof attempts.$inferSelect;

function sourceKey({ kind, source }: Guess): string {
  return digest(`source\n${kind}\n${source}`);
}

function accountKey({ kind, account }: Guess, scope: string): string {
  return digest(JSON.stringify([kind, account?.name, account?.secretHash, scope]));
}

/** The wrong guesses that the account's owner takes back by then getting it right. */
function mistypesKey(guess: Guess): string {
  return accountKey(guess, `mistypes ${guess.source}`);
}

/** One source gets at most 25 tries an hour at an account, so alone it cannot lock others out. */
function accountAllowances(guess: Guess): Allowance[] {
  if (!guess.account) return [];
  const fromSource = accountKey(guess, `from ${guess.source}`);
  return [
    { key: fromSource, failures: 5, windowMillis: PAIR_WINDOW_MILLIS },
    { key: accountKey(guess, 'anywhere'), failures: 30, windowMillis: HOUR },
  ];
}

function currentCount(db: Db, now: Instant, key: string): Promise<Count | undefined> {
  const isCurrent = and(eq(attempts.key, key), gt(attempts.resetsAt, now));
  return db.select().from(attempts).where(isCurrent).get();
}

async function saveCount(db: Db, { key, ...count }: Count): Promise<void> {
  await db
    .insert(attempts)
    .values({ key, ...count })
    .onConflictDoUpdate({ target: attempts.key, set: count });
}

async function countInWindow(db: Db, now: Instant, key: string, millis: number): Promise<void> {
  const { count = 0, resetsAt = addMillis(now, millis) } = (await currentCount(db, now, key)) ?? {};
  await saveCount(db, { key, count: count + 1, resetsAt });
}

/** A source's count is kept as the time by which all of it will have been forgotten. */
async function addToSource(db: Db, now: Instant, guess: Guess, guesses: number): Promise<void> {
  const key = sourceKey(guess);
  const { resetsAt = now } = (await currentCount(db, now, key)) ?? {};
  await saveCount(db, { key, count: 0, resetsAt: addMillis(resetsAt, guesses * FORGET_MILLIS) });
}

/** When each allowance that may be used up will let this guess be made. */
export async function reopeningTimes(db: Db, now: Instant, guess: Guess): Promise<Instant[]> {
  const times: Instant[] = [];
  for (const { key, failures } of accountAllowances(guess)) {
    const current = await currentCount(db, now, key);
    if (current && current.count >= failures) times.push(current.resetsAt);
  }
  const source = await currentCount(db, now, sourceKey(guess));
  const roomMillis = (SOURCE_ALLOWANCES[guess.kind] - 1) * FORGET_MILLIS;
  if (source) times.push(addMillis(source.resetsAt, -roomMillis));
  return times;
}

export async function countWrongGuess(db: Db, now: Instant, guess: Guess): Promise<void> {
  for (const { key, windowMillis } of accountAllowances(guess)) {
    await countInWindow(db, now, key, windowMillis);
  }
  if (guess.account) await countInWindow(db, now, mistypesKey(guess), PAIR_WINDOW_MILLIS);
  await addToSource(db, now, guess, 1);
}

/** They still count against the account, or a guesser would gain by each sign-in of its owner. */
export async function forgiveMistypes(db: Db, now: Instant, guess: Guess): Promise<void> {
  const mistypes = guess.account && (await currentCount(db, now, mistypesKey(guess)));
  if (!mistypes) return;
  await db.delete(attempts).where(eq(attempts.key, mistypes.key));
  await addToSource(db, now, guess, -mistypes.count);
}
