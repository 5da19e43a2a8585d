import { once } from 'node:events';
import { createServer, type AddressInfo, type Socket } from 'node:net';

const BACKLOG = 4096;

const CURES: Record<string, string> = {
  EADDRINUSE: 'Another program has that port: stop it, or choose another with --port.',
  EACCES: 'That port needs special rights: choose one above 1023 with --port.',
};

export interface Listener {
  port: number;
  /** Takes no new connections. Those that it has go on. */
  close(): void;
}

/** With a port of 0 the system chooses one. With no host it listens on every address. */
export async function listen(
  host: string | undefined,
  port: number,
  accept: (socket: Socket) => void,
): Promise<Listener> {
  const server = createServer({ allowHalfOpen: true, noDelay: true }, accept);
  try {
    await once(server.listen({ host, port, backlog: BACKLOG }), 'listening');
  } catch (error) {
    const { code = '' } = error as NodeJS.ErrnoException;
    const cure = CURES[code] ?? 'Give --host an address of this machine, or 0.0.0.0 for all.';
    throw new Error(`Cannot listen on ${host ?? '*'}:${port} (${code}). ${cure}`);
  }
  return { port: (server.address() as AddressInfo).port, close: () => void server.close() };
}
