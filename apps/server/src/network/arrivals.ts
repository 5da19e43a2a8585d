import type { IncomingMessage } from 'node:http';
import type { RequestHandler } from 'express';
import type { Settings } from '../settings';
import { hostnameOf, isFromThisMachine, urlOf } from './addresses';
import type { Network } from './network';

/** All that the page which helps to trust the certificate loads. None of it is about anyone. */
const FOR_THE_UNTRUSTING =
  /^\/(connect|connect\.json|carrel\.crt|icon\.svg|icon-512\.png|manifest\.webmanifest|trpc\/library\.get|(assets|images)\/[\w.-]+)$/;
const FORWARDING_HEADERS = ['x-forwarded-for', 'x-forwarded-host', 'x-forwarded-proto'];

/** Undefined when the Host header is missing or is no host. */
export function askedHost({ headers }: IncomingMessage): URL | undefined {
  const address = `http://${headers.host ?? ''}`;
  return URL.canParse(address) ? new URL(address) : undefined;
}

export function needsHttps({ reach }: Network, { socket }: IncomingMessage): boolean {
  if (reach.plainFor === 'everyone' || 'encrypted' in socket) return false;
  return reach.plainFor === 'nobody' || !isFromThisMachine(socket);
}

/** With no `--host`, a proxy can only be on this machine: a device that was let in is never one. */
export function dropHearsay({ env }: Settings, { socket, headers }: IncomingMessage): void {
  if (env.CARREL_TRUST_PROXY === 0 || env.CARREL_HOST || isFromThisMachine(socket)) return;
  for (const name of FORWARDING_HEADERS) delete headers[name];
}

function secureOrigin(network: Network, asked: URL): string {
  const name = hostnameOf(asked.href);
  const { publicUrl, port } = network;
  if (publicUrl.startsWith('https:') && hostnameOf(publicUrl) === name && !asked.port)
    return publicUrl;
  return urlOf('https', name, Number(asked.port || port));
}

/** Sends plain HTTP on to HTTPS. A person is first helped to trust Carrel's own certificate. */
export function greetArrivals(network: Network, settings: Settings): RequestHandler {
  const { certificates } = network;

  return (request, response, next) => {
    dropHearsay(settings, request);
    network.usedNames.note(request.headers.host?.replace(/:\d+$/, '') ?? '');

    const proof = certificates.domain?.proofAt(request.path);
    if (proof) return void response.type('text').send(proof);
    if (!needsHttps(network, request)) return next();

    const asked = askedHost(request);
    if (!asked || !request.url.startsWith('/'))
      // not translated: a bare page, outside the apps
      return void response.status(400).type('text').send('Use https:// for this address.');
    const isRead = request.method === 'GET' || request.method === 'HEAD';
    const mayNeedTrust = certificates.authority && asked.hostname !== certificates.domain?.name;
    if (isRead && mayNeedTrust && FOR_THE_UNTRUSTING.test(request.path)) return next();

    // Not for good: the choice and the flags can be taken back.
    response.set('Cache-Control', 'no-store');
    if (isRead && mayNeedTrust && request.headers.accept?.includes('text/html'))
      response.redirect(302, `/connect?then=${encodeURIComponent(request.url)}`);
    else response.redirect(307, secureOrigin(network, asked) + request.url);
  };
}
