import { scrypt } from 'node:crypto';

export type SecretKind = 'password' | 'pin';

interface Cost {
  N: number;
  p: number;
}

// A PIN has too few digits for any hash to protect; the limit on guesses does that.
export const SCRYPT_COST: Record<SecretKind, Cost> = {
  password: { N: 2 ** 15, p: 3 },
  pin: { N: 2 ** 14, p: 1 },
};

/** For values that can be guessed. Never call it inside a transaction. */
export function slowHash(secret: string, salt: string, cost: Cost): Promise<Buffer> {
  return new Promise((resolve, reject) => {
    const options = { ...cost, r: 8, maxmem: 256 * 1024 * 1024 };
    scrypt(secret.normalize('NFKC'), salt, 32, options, (error, key) =>
      error ? reject(error) : resolve(key),
    );
  });
}
