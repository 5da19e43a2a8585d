import { createHash } from 'node:crypto';

/** A fast hash, for values that are already unguessable. */
export function digest(value: string): string {
  return createHash('sha256').update(value).digest('base64url');
}
