import { appRouter } from '@carrel/api';
import type { Context } from '@carrel/api/kernel';
import {
  callTRPCProcedure,
  getTRPCErrorFromUnknown,
  getTRPCErrorShape,
  TRPCError,
  type AnyTRPCProcedure,
} from '@trpc/server';
import type { Request, RequestHandler, Response } from 'express';
import { LIMITS } from './limits';

const TYPES_BY_METHOD: Record<string, 'query' | 'mutation' | undefined> = {
  GET: 'query',
  POST: 'mutation',
};

export const PROCEDURES = new Map<string, AnyTRPCProcedure>(
  Object.entries(appRouter._def.procedures as object),
);

function hasPlainBody({ headers }: Request): boolean {
  return (
    headers['content-type'] === 'application/json' &&
    Number(headers['content-length']) <= LIMITS.bodyBytes
  );
}

function readBody(request: Request): Promise<string> {
  return new Promise((resolve, reject) => {
    const chunks: Buffer[] = [];
    request.on('data', (chunk: Buffer) => chunks.push(chunk)).on('error', reject);
    // Like the adapter, this drops a byte-order mark.
    request.on('end', () => resolve(new TextDecoder().decode(Buffer.concat(chunks))));
  });
}

async function parseInput(text: Promise<string> | string | null): Promise<unknown> {
  try {
    const json = await text;
    return json ? JSON.parse(json) : undefined;
  } catch (cause) {
    throw new TRPCError({ code: 'BAD_REQUEST', cause });
  }
}

function answer(response: Response, status: number, body: object): void {
  const json = JSON.stringify(body);
  response.writeHead(status, {
    'Content-Type': 'application/json',
    'Content-Length': Buffer.byteLength(json),
  });
  response.end(json);
}

/**
 * Answers one plain query or mutation just as tRPC's adapter would, but without the fetch Request,
 * streams and signals that are most of its cost on Node.js 20. Anything else is passed on to it.
 */
export function singleCalls(
  contextOf: (request: Request, response: Response) => Context,
): RequestHandler {
  return async (request, response, next) => {
    const path = request.path.slice(1);
    const type = TYPES_BY_METHOD[request.method];
    const query = new URLSearchParams(request.url.slice(request.path.length));
    const isPlain =
      !query.has('batch') &&
      !request.headers['trpc-accept'] &&
      (type === 'query' || hasPlainBody(request));
    if (!type || !isPlain || PROCEDURES.get(path)?._def.type !== type) return next();

    const ctx = contextOf(request, response);
    const call = { router: appRouter, ctx, path, type, signal: undefined, batchIndex: 0 };
    try {
      const input = await parseInput(type === 'query' ? query.get('input') : readBody(request));
      const data = await callTRPCProcedure({ getRawInput: async () => input, ...call });
      answer(response, 200, { result: { data } });
    } catch (cause) {
      const error = getTRPCErrorFromUnknown(cause);
      const shape = getTRPCErrorShape({
        config: appRouter._def._config,
        error,
        input: undefined,
        ctx,
        path,
        type,
      });
      answer(response, shape.data.httpStatus, { error: shape });
    }
  };
}
