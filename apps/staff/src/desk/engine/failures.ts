import { refusal, type Refusal } from '@carrel/domain';
import { errorCodeOf, isUnreachable, refusalsOf } from '@carrel/ui/errors';

/** Whether an error means that the server takes nothing just now, and why. */
export function outageIn(error: unknown): 'offline' | 'signed-out' | undefined {
  const code = errorCodeOf(error);
  if (code === 'UNAUTHORIZED') return 'signed-out';
  return isUnreachable(error) || code === 'TOO_MANY_REQUESTS' ? 'offline' : undefined;
}

export function hasCode(error: unknown, ...codes: string[]): boolean {
  return refusalsOf(error).some(({ code }) => codes.includes(code));
}

/** Why something failed. An outage is not a failure, and is thrown again. */
export function refusalsIn(error: unknown): Refusal[] {
  if (outageIn(error)) throw error;
  const given = refusalsOf(error);
  if (given.length > 0) return given;
  return [refusal('FAILED', error instanceof Error ? error.message : String(error))];
}
