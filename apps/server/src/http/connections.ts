import { once } from 'node:events';
import { createServer, type IncomingMessage, type RequestListener, type Server } from 'node:http';
import type { Socket } from 'node:net';
import type { Certificates } from '../tls/certificates';
import { LIMITS } from './limits';

const DRAIN_MILLIS = 10_000;
const FIRST_BYTE_MILLIS = 60_000;
const TLS_HANDSHAKE = 0x16;

const OPTIONS = {
  maxHeaderSize: LIMITS.headerBytes,
  // Longer than a load balancer's usual minute, so that it never reuses a connection as we close it.
  keepAliveTimeout: 75_000,
  // A large import file on a slow network.
  requestTimeout: 30 * 60_000,
};

/** Speaks HTTP or HTTPS on each connection, as its first byte asks, so that one port serves both. */
export class Connections {
  readonly http: Server;
  private readonly open = new Set<Socket>();
  /** Browsers connect ahead of need. Stopping does not wait for these. */
  private readonly unused = new Set<Socket>();

  constructor(
    handler: RequestListener,
    private readonly certificates: Certificates,
  ) {
    const noteUse = ({ socket }: IncomingMessage): void => void this.unused.delete(socket);
    this.http = createServer(OPTIONS, handler).on('request', noteUse).on('upgrade', noteUse);
    // It has no port of its own, and starts its timeouts only on hearing this.
    this.http.emit('listening');
  }

  accept(socket: Socket, mayBeSecure: boolean): void {
    this.track(socket, this.open, this.unused);
    if (!mayBeSecure) return void this.http.emit('connection', socket);
    const hangUp = (): void => void socket.destroy();
    socket.on('error', hangUp).on('end', hangUp).setTimeout(FIRST_BYTE_MILLIS, hangUp);
    socket.once('data', (first: Buffer) => {
      socket.pause().off('end', hangUp).setTimeout(0, hangUp).unshift(first);
      if (first[0] !== TLS_HANDSHAKE) return void this.http.emit('connection', socket.resume());
      const secured = this.certificates.secure(socket);
      this.unused.delete(socket);
      this.track(secured, this.unused);
      this.http.emit('connection', secured);
    });
  }

  cutOff(isUnwanted: (socket: Socket) => boolean): void {
    for (const socket of this.open) if (isUnwanted(socket)) socket.destroy();
  }

  /** Lets the requests in hand finish. */
  async drain(): Promise<void> {
    const closed = [...this.open].map((socket) => once(socket, 'close').catch(() => undefined));
    const sweeper = setInterval(() => {
      this.http.closeIdleConnections();
      for (const socket of this.unused) socket.destroy();
    }, 25);
    const deadline = setTimeout(() => this.cutOff(() => true), DRAIN_MILLIS);
    await Promise.all(closed);
    clearInterval(sweeper);
    clearTimeout(deadline);
    this.http.close();
  }

  private track(socket: Socket, ...sets: Set<Socket>[]): void {
    for (const set of sets) set.add(socket);
    socket.once('close', () => sets.forEach((set) => set.delete(socket)));
  }
}
