import { attempts } from '@carrel/db/schema/access';
import { addMillis, HOUR, MINUTE, refuse, say } from '@carrel/domain';
import { and, eq, gt, inArray, sql } from 'drizzle-orm';
import { digest, type Library } from '../../kernel';

export interface Guess {
  /** What is being guessed at, as typed: an account that does not exist counts the same. */
  account?: string;
  /** The kiosk, or else the network address. */
  source: string;
}

interface Allowance {
  key: string;
  failures: number;
  windowMillis: number;
}

/** One source gets at most 25 tries an hour at an account, so alone it cannot lock others out. */
function allowancesFor({ account, source }: Guess): Allowance[] {
  const fromSource = { key: digest(`source\n${source}`), failures: 50, windowMillis: 5 * MINUTE };
  if (account === undefined) return [fromSource];
  return [
    { key: digest(`both\n${account}\n${source}`), failures: 5, windowMillis: 15 * MINUTE },
    { key: digest(`account\n${account}`), failures: 30, windowMillis: HOUR },
    fromSource,
  ];
}

/** Counts one try against every allowance, or refuses if any is used up. */
export async function countAttempt(library: Library, guess: Guess): Promise<void> {
  await library.database.write(async (db) => {
    const now = library.clock();
    for (const { key, failures, windowMillis } of allowancesFor(guess)) {
      const isCurrent = and(eq(attempts.key, key), gt(attempts.resetsAt, now));
      const current = await db.select().from(attempts).where(isCurrent).get();
      if (current && current.count >= failures) {
        const minutes = Math.ceil((Date.parse(current.resetsAt) - Date.parse(now)) / MINUTE);
        const message = say('Too many tries. Please wait {minutes} min, or ask at the desk.', {
          minutes,
        });
        refuse('TOO_MANY_ATTEMPTS', message, { minutes });
      }
      const next = {
        count: (current?.count ?? 0) + 1,
        resetsAt: current?.resetsAt ?? addMillis(now, windowMillis),
      };
      await db
        .insert(attempts)
        .values({ key, ...next })
        .onConflictDoUpdate({ target: attempts.key, set: next });
    }
  });
}

/**
 * Limits wrong guesses. The try is counted before it is checked, so that a burst cannot outrun the
 * count, and given back if it was right. Undefined from `check` means wrong.
 */
export async function throttled<Found>(
  library: Library,
  guess: Guess,
  check: () => Promise<Found | undefined>,
): Promise<Found | undefined> {
  await countAttempt(library, guess);
  const found = await check();
  if (found === undefined) return undefined;
  const keys = allowancesFor(guess).map(({ key }) => key);
  await library.database.write(async (db) => {
    const counted = and(inArray(attempts.key, keys), gt(attempts.count, 0));
    await db
      .update(attempts)
      .set({ count: sql`${attempts.count} - 1` })
      .where(counted);
  });
  return found;
}
