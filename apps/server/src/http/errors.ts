import { refusalsFor, statusFor, type Log } from '@carrel/api/kernel';
import { refusal } from '@carrel/domain';
import { TRPCError } from '@trpc/server';
import { getHTTPStatusCodeFromError } from '@trpc/server/http';
import type { ErrorRequestHandler } from 'express';

/** Express and its parsers mark what is the client's fault with a status. */
function clientFault(error: unknown): { status: number; message: string } | undefined {
  if (!(error instanceof Error)) return undefined;
  const status = Number(Reflect.get(error, 'status'));
  return status >= 400 && status < 500 ? { status, message: error.message } : undefined;
}

/** Answers a plain route's error in the shape of a tRPC error. */
export function answerErrors(log: Log): ErrorRequestHandler {
  return (error: unknown, _request, response, _next) => {
    const fault = clientFault(error);
    const refusals = fault ? [refusal('INVALID_INPUT', fault.message)] : refusalsFor(error);
    const code = statusFor(refusals);
    const httpStatus = fault?.status ?? getHTTPStatusCodeFromError(new TRPCError({ code }));
    if (httpStatus >= 500) log.error({ err: error }, 'A request failed');
    if (response.headersSent) return void response.destroy();
    const message = refusals.map((each) => each.message).join(' ');
    response.status(httpStatus).json({ error: { message, data: { code, httpStatus, refusals } } });
  };
}
