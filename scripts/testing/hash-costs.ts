import type * as real from '../../packages/api/src/kernel/hash-costs';

/** For tests of the source. The packed Carrel keeps the real costs, which commands.test.ts pins. */
export const SCRYPT_COST: typeof real.SCRYPT_COST = {
  password: { N: 2 ** 8, p: 2 },
  pin: { N: 2 ** 7, p: 1 },
  code: { N: 2 ** 4, p: 1 },
};
