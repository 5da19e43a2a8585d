import { randomBytes, randomInt, timingSafeEqual } from 'node:crypto';
import { phrase, PIN_CODE_DIGITS } from '@carrel/domain';
import { z } from 'zod';
import { SCRYPT_COST, slowHash, type SecretKind } from '../../kernel';

export const password = z
  .string()
  .min(10, phrase('Use at least 10 characters. A few words are easy to remember.'))
  .max(200);
export const pin = z.string().regex(/^\d{4,12}$/, phrase('A PIN is 4 to 12 digits.'));

/** Slow on purpose, so never call it inside a transaction. The hash records its own cost. */
export async function hashSecret(kind: SecretKind, secret: string): Promise<string> {
  const cost = SCRYPT_COST[kind];
  const salt = randomBytes(16).toString('base64url');
  const key = await slowHash(secret, salt, cost);
  return ['scrypt', cost.N, cost.p, salt, key.toString('base64url')].join('$');
}

/** Takes as long with no hash as with one, so that timing does not tell which accounts exist. */
export async function verifySecret(
  kind: SecretKind,
  secret: string,
  hash: string | null | undefined,
): Promise<boolean> {
  const [, N, p, salt, key] = hash?.split('$') ?? [];
  if (!salt || !key) return hashSecret(kind, secret).then(() => false);
  const derived = await slowHash(secret, salt, { N: Number(N), p: Number(p) });
  return timingSafeEqual(derived, Buffer.from(key, 'base64url'));
}

export function newToken(): string {
  return `carrel_${randomBytes(32).toString('base64url')}`;
}

// Nothing that is easily taken for something else: no 0, O, 1, I or L.
const READABLE = '23456789ABCDEFGHJKMNPQRSTUVWXYZ';

function randomText(alphabet: string, length: number): string {
  return Array.from({ length }, () => alphabet.charAt(randomInt(alphabet.length))).join('');
}

/** Groups of four characters, for people to copy by eye. */
export function randomCode(groups: number): string {
  return Array.from({ length: groups }, () => randomText(READABLE, 4)).join('-');
}

export function randomPinCode(): string {
  return randomText('0123456789', PIN_CODE_DIGITS);
}

export function randomPin(): string {
  return randomText('0123456789', 4);
}
