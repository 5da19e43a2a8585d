import type { IncomingMessage } from 'node:http';
import {
  APPS,
  authenticate,
  requireAccess,
  type Actor,
  type App,
  type Library,
} from '@carrel/api/kernel';
import type { Role } from '@carrel/domain';
import { parse } from 'cookie';

export function cookieName(app: App): string {
  return `carrel_${app}`;
}

/** Browsers say where a request comes from, in headers that no page can set. Programs say nothing. */
export function isFromAnotherSite({ headers }: IncomingMessage): boolean {
  const site = headers['sec-fetch-site'];
  if (site !== undefined) return site !== 'same-origin' && site !== 'none';
  if (headers.origin === undefined) return false;
  const host = URL.canParse(headers.origin) && new URL(headers.origin).host;
  return host !== headers.host && host !== headers['x-forwarded-host'];
}

/** A link or a WebSocket cannot carry a header, so a GET may name its app in the address. */
export function appOf({ headers, method, url = '' }: IncomingMessage): App | undefined {
  const query = method === 'GET' ? url.split('?')[1] : undefined;
  const named = headers['x-carrel-app'] ?? new URLSearchParams(query).get('app');
  return APPS.find((app) => app === named);
}

export function bearerToken(authorization: string | undefined): string | undefined {
  return /^Bearer +(\S+)/i.exec(authorization ?? '')?.[1];
}

/** A cookie counts only when one of our own pages asks for it, which is what stops CSRF. */
export function credentialOf(request: IncomingMessage): string | undefined {
  const { authorization, cookie } = request.headers;
  if (authorization !== undefined) return bearerToken(authorization);
  const app = cookie === undefined ? undefined : appOf(request);
  if (!app || isFromAnotherSite(request)) return undefined;
  return parse(cookie ?? '')[cookieName(app)];
}

/** Who calls a plain HTTP route. Refuses anyone in another role. */
export async function actorOf(
  library: Library,
  request: IncomingMessage,
  roles: readonly Role[],
): Promise<Actor> {
  const actor = await authenticate(library, credentialOf(request));
  requireAccess(actor, roles);
  return actor;
}
