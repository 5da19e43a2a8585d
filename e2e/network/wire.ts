import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { request as plainRequest, type IncomingMessage } from 'node:http';
import { request as secureRequest, type RequestOptions } from 'node:https';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { connect, type ConnectionOptions } from 'node:tls';
import type { Site } from '../server/carrel';

/** The simulated machine's address on the library's network. */
export const LAN = '127.0.0.2';
export const AS_A_BROWSER = { headers: { accept: 'text/html' } };

export function authorityOf({ data }: Site): string {
  return readFileSync(join(data, 'tls/authority.crt'), 'utf8');
}

/** One request on a new connection. No redirect is followed. */
export async function ask(url: string, options: RequestOptions = {}) {
  const send = url.startsWith('https:') ? secureRequest : plainRequest;
  const call = send(url, { agent: false, ...options }).end();
  const [response] = (await once(call, 'response')) as [IncomingMessage];
  const { statusCode: status, headers } = response;
  return { status, location: headers.location, body: await text(response) };
}

/** The certificate that a loopback port serves. It throws if that is not trusted for the name. */
export async function certificateAt(port: number, options: ConnectionOptions = {}) {
  const socket = connect({ host: '127.0.0.1', port, ...options });
  await once(socket, 'secureConnect');
  const certificate = socket.getPeerX509Certificate()!;
  socket.destroy();
  return certificate;
}

/** From the server's log. */
export function sip2PortIn({ stderr }: { stderr: string }): number {
  return Number(/"port":(\d+).*Answering SIP2/.exec(stderr)?.[1]);
}
