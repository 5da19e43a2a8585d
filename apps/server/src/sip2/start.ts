import { once } from 'node:events';
import { createServer, type AddressInfo, type Server, type Socket } from 'node:net';
import { listenerOf, Sip2Session, type LastExchanges } from '@carrel/api/sip2';
import { rootCause } from '@carrel/db';
import { FrameTooLongError } from '@carrel/formats/sip2';
import { isLoopback } from '../network/addresses';
import type { Host, Part } from '../part';
import { converse } from './connection';

const MOST_CONNECTIONS = 500;
const PARTING_MILLIS = 5000;
// A device may send its last message and close its side before the answer has come.
const SOCKET_OPTIONS = { allowHalfOpen: true, noDelay: true, keepAlive: true };

function createListener(
  { settings, certificates }: Host,
  accept: (socket: Socket) => void,
): Server {
  if (!settings.env.CARREL_SIP2_TLS) return createServer(SOCKET_OPTIONS, accept);
  if (!certificates.areReady)
    throw new Error(
      'CARREL_SIP2_TLS needs a certificate: add --https, --domain, or --tls-cert and --tls-key.',
    );
  // Many devices name no host in their handshake. One that never finishes it misses its login.
  return createServer(SOCKET_OPTIONS, (socket) =>
    accept(certificates.secure(socket, settings.env.CARREL_DOMAIN)),
  );
}

async function listen(server: Server, host: string, port: number): Promise<AddressInfo> {
  try {
    await once(server.listen({ host, port }), 'listening');
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    throw new Error(`Cannot answer SIP2 on ${host}:${port} (${code}). Choose another --sip2-port.`);
  }
  return server.address() as AddressInfo;
}

export async function startSip2(host: Host): Promise<Part> {
  const { library, settings } = host;
  if (settings.sip2Port === undefined) return { stop() {} };
  const lastExchanges: LastExchanges = new Map();
  const conversations = new Map<Socket, Promise<void>>();
  const stopping = new AbortController();
  const limits = {
    idleMillis: settings.env.CARREL_SIP2_IDLE_SECONDS * 1000,
    stopping: stopping.signal,
  };

  function accept(socket: Socket): void {
    const source = socket.remoteAddress ?? 'unknown';
    const conversation = converse(socket, new Sip2Session(library, source, lastExchanges), limits)
      .catch((error: unknown) => {
        const isTheLine =
          socket.errored !== null || socket.readableAborted || error instanceof FrameTooLongError;
        if (!isTheLine)
          library.log.error({ err: rootCause(error), source }, 'A SIP2 message failed');
      })
      .finally(() => conversations.delete(socket));
    // The conversation hears of errors while it lasts. One after that is of no interest.
    conversations.set(
      socket.on('error', () => undefined),
      conversation,
    );
  }

  const server = createListener(host, accept);
  server.maxConnections = MOST_CONNECTIONS;
  const { address, port } = await listen(server, settings.host, settings.sip2Port);
  const tls = settings.env.CARREL_SIP2_TLS;
  listenerOf.set(library, { port, tls, loopbackOnly: isLoopback(address) });
  library.log.info({ port, tls }, 'Answering SIP2');

  return {
    async stop() {
      stopping.abort();
      server.close();
      // Ends each stream of messages. One that is being answered still gets its answer.
      for (const socket of conversations.keys()) {
        socket.setTimeout(PARTING_MILLIS, () => socket.destroy()).push(null);
      }
      await Promise.all(conversations.values());
    },
  };
}
