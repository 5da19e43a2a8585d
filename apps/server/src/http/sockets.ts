import { STATUS_CODES, type IncomingMessage, type Server } from 'node:http';
import type { Duplex } from 'node:stream';
import { appRouter } from '@carrel/api';
import { liveSessionIds, SESSIONS_ENDED } from '@carrel/api/auth';
import { authenticate, type Context } from '@carrel/api/kernel';
import { MINUTE, refuse, say } from '@carrel/domain';
import { getWSConnectionHandler } from '@trpc/server/adapters/ws';
import { WebSocketServer, type WebSocket } from 'ws';
import type { Gate } from './api-route';
import { BoundedSocket } from './bounded-socket';
import { appOf, bearerToken, credentialOf, isFromAnotherSite } from './caller';
import { LIMITS } from './limits';
import { sourceOf } from './source';

const POLICY_VIOLATION = 1008;
const SERVICE_RESTART = 1012;
const CLOSE_GRACE_MILLIS = 1000;

type ConnectionParams = Record<string, string | undefined> | null;

function closeSoon(socket: WebSocket, code: number, reason: string): void {
  socket.close(code, reason);
  setTimeout(() => socket.terminate(), CLOSE_GRACE_MILLIS).unref();
}

/** tRPC over WebSocket at /trpc. */
export class Sockets {
  private readonly server = new WebSocketServer({
    noServer: true,
    maxPayload: LIMITS.messageBytes,
    WebSocket: BoundedSocket,
  });
  private readonly sessions = new Map<WebSocket, string>();
  private readonly countBySource = new Map<string, number>();
  private readonly stopListening: () => void;
  private readonly timer: NodeJS.Timeout;

  constructor(private readonly gate: Gate) {
    this.stopListening = gate.library.feed.listen(async (events) => {
      if (events.some(({ type }) => type === SESSIONS_ENDED)) await this.closeEndedSessions();
    });
    this.timer = setInterval(() => void this.patrol(), MINUTE / 2).unref();
  }

  get count(): number {
    return this.server.clients.size;
  }

  attach(http: Server, admits: (request: IncomingMessage) => boolean): void {
    const serve = getWSConnectionHandler({
      wss: this.server,
      router: appRouter,
      createContext: ({ req, res, info }) => this.contextOf(req, res, info.connectionParams),
    });
    http.on('upgrade', (request: IncomingMessage, stream: Duplex, head: Buffer) => {
      const isAdmitted = admits(request);
      const source = sourceOf(request, this.gate.trustedProxies);
      const status = isAdmitted ? this.refusalStatus(request, source) : 403;
      if (status) {
        stream.on('error', () => stream.destroy());
        stream.end(`HTTP/1.1 ${status} ${STATUS_CODES[status]}\r\nConnection: close\r\n\r\n`, () =>
          stream.destroy(),
        );
        return;
      }
      this.server.handleUpgrade(request, stream, head, (socket) => {
        this.track(socket, source);
        serve(socket, request);
      });
    });
  }

  close(): void {
    clearInterval(this.timer);
    this.stopListening();
    for (const socket of this.server.clients)
      closeSoon(socket, SERVICE_RESTART, 'Carrel is stopping');
    this.server.close();
  }

  private refusalStatus(request: IncomingMessage, source: string): number | undefined {
    if (!/^\/trpc\/?(\?|$)/.test(request.url ?? '')) return 404;
    // Another site may watch availability, but not ask for a visitor's cookie to be used.
    if (appOf(request) && isFromAnotherSite(request)) return 403;
    const isCrowded = (this.countBySource.get(source) ?? 0) >= LIMITS.socketsFromSource;
    return isCrowded || this.count >= LIMITS.sockets ? 429 : undefined;
  }

  private track(socket: WebSocket, source: string): void {
    this.countBySource.set(source, (this.countBySource.get(source) ?? 0) + 1);
    socket.once('close', () => {
      const left = (this.countBySource.get(source) ?? 1) - 1;
      if (left > 0) this.countBySource.set(source, left);
      else this.countBySource.delete(source);
      this.sessions.delete(socket);
    });
  }

  private async contextOf(
    request: IncomingMessage,
    socket: WebSocket,
    params: ConnectionParams,
  ): Promise<Context> {
    const { library, rateLimit, trustedProxies } = this.gate;
    const source = sourceOf(request, trustedProxies);
    const credential = params?.token ?? bearerToken(params?.authorization) ?? credentialOf(request);
    const { sessionId } = await authenticate(library, credential);
    if (sessionId !== null && socket.readyState === socket.OPEN)
      this.sessions.set(socket, sessionId);
    let subscriptions = 0;
    return {
      library,
      source,
      credential,
      admit: (actor) => rateLimit.admit(actor, source),
      subscribe(signal) {
        const limit = LIMITS.subscriptionsOnSocket;
        if (subscriptions >= limit) {
          refuse(
            'TOO_MANY_SUBSCRIPTIONS',
            say('A socket can hold {limit} subscriptions. End some first.', { limit }),
            { limit },
          );
        }
        if (signal?.aborted) return;
        subscriptions += 1;
        signal?.addEventListener('abort', () => (subscriptions -= 1), { once: true });
      },
    };
  }

  private async closeEndedSessions(): Promise<void> {
    const { database, clock } = this.gate.library;
    const signedIn = [...this.sessions];
    const live = await liveSessionIds(database.read, [...new Set(this.sessions.values())], clock());
    for (const [socket, sessionId] of signedIn) {
      if (!live.has(sessionId)) closeSoon(socket, POLICY_VIOLATION, 'The session has ended');
    }
  }

  /** Drops peers that have gone silent, and sessions that have run out. */
  private async patrol(): Promise<void> {
    for (const socket of this.server.clients) socket.checkAlive();
    // While the database is away, its trouble is reported by the calls that need it.
    await this.closeEndedSessions().catch(() => undefined);
  }
}
