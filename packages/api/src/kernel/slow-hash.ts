import { scrypt } from 'node:crypto';

export type SecretKind = 'password' | 'pin' | 'code';

interface Cost {
  N: number;
  p: number;
}

// Node has four threads for hashes, files and new database connections alike. A class signing in
// must leave some for the rest.
const MOST_AT_ONCE = 2;
const lanes: Promise<unknown>[] = Array.from({ length: MOST_AT_ONCE }, () => Promise.resolve());

function derive(secret: string, salt: string, cost: Cost): Promise<Buffer> {
  return new Promise((resolve, reject) => {
    const options = { ...cost, r: 8, maxmem: 256 * 1024 * 1024 };
    scrypt(secret.normalize('NFKC'), salt, 32, options, (error, key) =>
      error ? reject(error) : resolve(key),
    );
  });
}

/** For values that can be guessed. Never call it inside a transaction. */
export function slowHash(secret: string, salt: string, cost: Cost): Promise<Buffer> {
  const hash = Promise.resolve(lanes.shift()).then(() => derive(secret, salt, cost));
  lanes.push(hash.catch(() => undefined));
  return hash;
}
