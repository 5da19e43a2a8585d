import type { Db } from '@carrel/db';
import { MINUTE, refuse, say } from '@carrel/domain';
import { Turns, type Library } from '../../kernel';
import { countWrongGuess, forgiveMistypes, reopeningTimes, type Guess } from './allowances';
import { SprayedPins } from './sprayed-pins';

type Attempt = Guess & { pin?: string };

// Node.js hashes on four threads, so a crowd at one source leaves one for everybody else.
const sameSource = new Turns(3);
const sprayedPins = new WeakMap<Library, SprayedPins>();

function sprayedPinsOf(library: Library): SprayedPins {
  const pins = sprayedPins.get(library) ?? new SprayedPins();
  sprayedPins.set(library, pins);
  return pins;
}

async function requireAllowance(library: Library, db: Db, attempt: Attempt): Promise<void> {
  const now = library.clock();
  const { source, pin } = attempt;
  const sprayed = pin === undefined ? undefined : sprayedPinsOf(library).stoppedUntil(source, pin);
  const times = [sprayed ?? now, ...(await reopeningTimes(db, now, attempt))];
  const waitMillis = Math.max(...times.map(Date.parse)) - Date.parse(now);
  if (waitMillis <= 0) return;
  const minutes = Math.ceil(waitMillis / MINUTE);
  const message = say('Too many tries. Please wait {minutes} min, or ask at the desk.', {
    minutes,
  });
  refuse('TOO_MANY_ATTEMPTS', message, { minutes });
}

/** Counts one try as a wrong guess, or refuses if an allowance is used up. */
export function countAttempt(library: Library, attempt: Attempt): Promise<void> {
  return library.database.write(async (db) => {
    await requireAllowance(library, db, attempt);
    const now = library.clock();
    await countWrongGuess(db, now, attempt);
    const { source, pin, account } = attempt;
    if (pin !== undefined) sprayedPinsOf(library).countWrong(now, source, pin, account?.name ?? '');
  });
}

/**
 * Limits wrong guesses. `check` must change nothing, and undefined from it means wrong. Guesses are
 * judged one at a time after their check, and past an allowance a right one is refused like a wrong
 * one. So a burst learns no more than a queue would, and right guesses use nothing up.
 */
export function throttled<Found>(
  library: Library,
  attempt: Attempt,
  check: () => Promise<Found | undefined>,
): Promise<Found | undefined> {
  return sameSource.take(library, `${attempt.kind} ${attempt.source}`, async () => {
    // Only to save the slow hash.
    await requireAllowance(library, library.database.read, attempt);
    const found = await check();
    if (found === undefined) {
      await countAttempt(library, attempt);
      return undefined;
    }
    await library.database.write(async (db) => {
      await requireAllowance(library, db, attempt);
      await forgiveMistypes(db, library.clock(), attempt);
    });
    return found;
  });
}
