import type { TRPCLink } from '@trpc/client';
import type { AnyTRPCRouter } from '@trpc/server';
import { tap } from '@trpc/server/observable';
import { isUnreachable } from './errors';

const RETRY_WITHIN_MS = 10 * 60_000;

/** Browsers offer `crypto.randomUUID` only over HTTPS. */
export function newRequestId(): string {
  const bytes = crypto.getRandomValues(new Uint8Array(16));
  return Array.from(bytes, (byte) => byte.toString(16).padStart(2, '0')).join('');
}

/**
 * Gives each mutation an id unless it has one, so that sending it again changes nothing. When one
 * gets no answer and the very next is the same, somebody has pressed the button again: it keeps its id.
 */
export function requestIdLink<Router extends AnyTRPCRouter>(now = Date.now): TRPCLink<Router> {
  let unanswered: { call: string; requestId: string; until: number } | undefined;
  return () =>
    ({ op, next }) => {
      if (op.type !== 'mutation') return next(op);
      const input = (op.input ?? {}) as { requestId?: string };
      const call = JSON.stringify([op.path, input]);
      const retried =
        unanswered?.call === call && now() < unanswered.until ? unanswered : undefined;
      const requestId = input.requestId ?? retried?.requestId ?? newRequestId();
      unanswered = undefined;
      return next({ ...op, input: { ...input, requestId } }).pipe(
        tap({
          error(error) {
            if (isUnreachable(error))
              unanswered = { call, requestId, until: now() + RETRY_WITHIN_MS };
          },
        }),
      );
    };
}
