import { phrase, say, tidyWording, wordingKey } from '@carrel/domain';
import { z } from 'zod';

const MOST_ENTRIES = 20;
const LONGEST_ENTRY = 60;

const entry = z
  .string()
  .overwrite(tidyWording)
  .max(LONGEST_ENTRY, {
    error: say('Use at most {limit} characters in each word or phrase.', { limit: LONGEST_ENTRY }),
    abort: true,
  })
  .refine((text) => wordingKey(text) !== '', {
    error: phrase('Each word or phrase needs a letter or a digit.'),
    abort: true,
  });

function withoutRepeats(entries: string[]): string[] {
  const byKey = new Map<string, string>();
  for (const text of entries) {
    if (!byKey.has(wordingKey(text))) byKey.set(wordingKey(text), text);
  }
  return [...byKey.values()];
}

/** The words or phrases of one list. */
export const words = z
  .array(entry)
  .overwrite(withoutRepeats)
  .min(
    2,
    phrase('Give at least two different words or phrases. Capitals and accents do not count.'),
  )
  .max(
    MOST_ENTRIES,
    say('Put at most {limit} words or phrases in a list.', { limit: MOST_ENTRIES }),
  );
