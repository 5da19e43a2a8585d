import { appRouter } from '@carrel/api';
import type { Context, Library } from '@carrel/api/kernel';
import { DAY } from '@carrel/domain';
import { createExpressMiddleware } from '@trpc/server/adapters/express';
import { serialize } from 'cookie';
import type { NextFunction, Request, RequestHandler, Response } from 'express';
import { cookieName, credentialOf, isFromAnotherSite } from './caller';
import { LIMITS, type RateLimit } from './limits';
import { singleCalls } from './single-calls';
import { browserOf, sourceOf } from './source';

// The longest that browsers keep a cookie.
const LONGEST_COOKIE_MILLIS = 400 * DAY;

/** What HTTP and WebSocket calls share. */
export interface Gate {
  library: Library;
  rateLimit: RateLimit;
  trustedProxies: number;
}

/** Any site may call, but never with cookies: credentials are not allowed, nor is our app header. */
function allowOtherSites(request: Request, response: Response, next: NextFunction): void {
  response.setHeader('Access-Control-Allow-Origin', '*');
  response.setHeader('Cache-Control', 'no-store');
  response.setHeader('X-Content-Type-Options', 'nosniff');
  if (request.method !== 'OPTIONS') return next();
  response.setHeader('Access-Control-Allow-Methods', 'GET, POST');
  response.setHeader('Access-Control-Allow-Headers', 'authorization, content-type, trpc-accept');
  response.setHeader('Access-Control-Max-Age', '86400');
  response.status(204).end();
}

function contextOf(
  { library, rateLimit, trustedProxies }: Gate,
  request: Request,
  response: Response,
): Context {
  const source = sourceOf(request, trustedProxies);
  return {
    library,
    source,
    credential: credentialOf(request),
    browser: browserOf(request),
    admit: (actor) => rateLimit.admit(actor, source),
    setCookie(app, token, expiresAt) {
      if (isFromAnotherSite(request)) return;
      const life = expiresAt
        ? Date.parse(expiresAt) - Date.parse(library.clock())
        : LONGEST_COOKIE_MILLIS;
      const secure = request.secure || request.headers.origin?.startsWith('https:');
      const maxAge = token === null ? 0 : Math.floor(life / 1000);
      const options = { path: '/', httpOnly: true, sameSite: 'strict', secure, maxAge } as const;
      response.append('Set-Cookie', serialize(cookieName(app), token ?? '', options));
    },
  };
}

export function apiRoute(gate: Gate): RequestHandler[] {
  return [
    allowOtherSites,
    singleCalls((request, response) => contextOf(gate, request, response)),
    createExpressMiddleware({
      router: appRouter,
      maxBodySize: LIMITS.bodyBytes,
      maxBatchSize: LIMITS.callsInBatch,
      createContext: ({ req, res }) => contextOf(gate, req, res),
    }),
  ];
}
