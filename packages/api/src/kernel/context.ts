import type { Actor } from './actor';
import type { Library } from './library';

export const APPS = ['staff', 'patron', 'kiosk'] as const;
/** Each app has a cookie of its own, so that one browser can be all three. */
export type App = (typeof APPS)[number];

/** What the transport knows about a call. */
export interface Context {
  library: Library;
  /** The bearer token or session cookie. It is looked up on every call, so revoking is instant. */
  credential: string | undefined;
  /** The client's network address. */
  source: string;
  browser?: string;
  /** Sets an app's cookie, or clears it given null. Absent on a WebSocket. */
  setCookie?: (app: App, token: string | null, expiresAt?: string | null) => void;
  /** Hears of each call before it runs, and refuses a caller who is over a limit. */
  admit?: (actor: Actor) => void;
  /** Hears of each subscription, which lasts until the signal aborts, and may refuse it. Absent on HTTP. */
  subscribe?: (signal: AbortSignal | undefined) => void;
}
