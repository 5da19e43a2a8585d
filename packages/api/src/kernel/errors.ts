import { storageFault, type StorageFault } from '@carrel/db';
import { refusal, Refused, type Refusal } from '@carrel/domain';
import { TRPCError, type TRPC_ERROR_CODE_KEY } from '@trpc/server';
import { ZodError } from 'zod';

const STATUS_BY_CODE: Record<string, TRPC_ERROR_CODE_KEY> = {
  INVALID_INPUT: 'BAD_REQUEST',
  NOT_SIGNED_IN: 'UNAUTHORIZED',
  SIGN_IN_FAILED: 'UNAUTHORIZED',
  FORBIDDEN: 'FORBIDDEN',
  EDIT_CONFLICT: 'CONFLICT',
  TOO_MANY_ATTEMPTS: 'TOO_MANY_REQUESTS',
  RATE_LIMITED: 'TOO_MANY_REQUESTS',
  TOO_MANY_SUBSCRIPTIONS: 'TOO_MANY_REQUESTS',
  STORAGE_FULL: 'SERVICE_UNAVAILABLE',
  STORAGE_UNAVAILABLE: 'SERVICE_UNAVAILABLE',
  INTERNAL_ERROR: 'INTERNAL_SERVER_ERROR',
};

const STORAGE_REFUSALS: Record<StorageFault, Refusal> = {
  full: refusal(
    'STORAGE_FULL',
    'Carrel cannot save: its disk is full or failing. Free some space and try again.',
  ),
  unreachable: refusal(
    'STORAGE_UNAVAILABLE',
    'Carrel cannot reach its database just now. Try again in a moment.',
  ),
  busy: refusal(
    'STORAGE_UNAVAILABLE',
    'Another program is holding the database. Try again in a moment.',
  ),
};

/** The apps take the field's name off again before they translate the complaint. */
export function invalidField({ path, message }: ZodError['issues'][number]): Refusal {
  const field = path.join('.');
  const named = field ? `${field}: ${message}` : message;
  return refusal('INVALID_INPUT', named, { field });
}

/** Any error as refusals that are safe to show: no stacks, queries or parameters. */
export function refusalsFor(error: unknown): Refusal[] {
  const cause = error instanceof TRPCError ? (error.cause ?? error) : error;
  if (cause instanceof Refused) return cause.refusals;
  if (error instanceof TRPCError && error.code === 'BAD_REQUEST' && cause instanceof ZodError) {
    return cause.issues.slice(0, 10).map(invalidField);
  }
  const fault = storageFault(cause);
  if (fault) return [STORAGE_REFUSALS[fault]];
  if (error instanceof TRPCError && error.code !== 'INTERNAL_SERVER_ERROR') {
    return [refusal(error.code, error.message)];
  }
  return [refusal('INTERNAL_ERROR', 'Something went wrong in Carrel. The server log says what.')];
}

export function statusFor(refusals: Refusal[]): TRPC_ERROR_CODE_KEY {
  const code = refusals[0]?.code ?? '';
  return (
    STATUS_BY_CODE[code] ?? (code.endsWith('_NOT_FOUND') ? 'NOT_FOUND' : 'UNPROCESSABLE_CONTENT')
  );
}
