import type { Tx } from '../../../kernel';

/** How to take one change back, or a sentence that says what is in the way. */
export type Reversal = { obstacle: string } | { reverse(tx: Tx): Promise<void> };

export const ALREADY_GONE: Reversal = { reverse: async () => undefined };
