let loaded: Promise<ReadonlySet<string>> | undefined;

/**
 * Everyday words. A small catalog lacks most of them, which does not make "horses" a typo.
 * They are loaded by the first search, so that no command waits for them.
 */
export function ordinaryWords(): Promise<ReadonlySet<string>> {
  return (loaded ??= import('./word-lists').then(({ WORDS }) => WORDS));
}
