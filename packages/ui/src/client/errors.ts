import type { Refusal } from '@carrel/domain';
import { isTRPCClientError } from '@trpc/client';

interface ErrorData {
  code?: string;
  refusals?: Refusal[];
}

function dataOf(error: unknown): ErrorData | undefined {
  return isTRPCClientError(error) ? ((error.data as ErrorData | null) ?? undefined) : undefined;
}

/** Why the library said no. Empty for any other kind of error. */
export function refusalsOf(error: unknown): Refusal[] {
  return dataOf(error)?.refusals ?? [];
}

/** The API puts an input's name before its complaint about it: `isbns.0: `. */
export function fieldPrefix({ message, details }: Refusal): string {
  const prefix = `${details?.field}: `;
  return message.startsWith(prefix) ? prefix : '';
}

/** tRPC's name for the error, such as `UNAUTHORIZED` or `NOT_FOUND`. */
export function errorCodeOf(error: unknown): string | undefined {
  return dataOf(error)?.code;
}

/** Carrel gave no answer, or none yet. A mutation may or may not have been carried out. */
export function isUnreachable(error: unknown): boolean {
  if (!isTRPCClientError(error)) return false;
  const code = errorCodeOf(error);
  return code === undefined || code === 'SERVICE_UNAVAILABLE';
}
