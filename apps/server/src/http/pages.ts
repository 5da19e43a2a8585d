import { existsSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import type { IncomingMessage } from 'node:http';
import { extname, join, sep } from 'node:path';
import { loadImage } from '@carrel/api/catalog';
import type { Library } from '@carrel/api/kernel';
import { refuse } from '@carrel/domain';
import compression from 'compression';
import express, { Router, type RequestHandler } from 'express';
import helmet from 'helmet';
import { KIOSK_APP, STAFF_APP } from '../installation';

const FOR_EVER = 'public, max-age=31536000, immutable';
const FILE_TYPES = new Set([
  '.js',
  '.css',
  '.wasm',
  '.map',
  '.json',
  '.png',
  '.svg',
  '.ico',
  '.woff2',
  '.txt',
]);

/** The pages that set a device up try this server's other addresses. */
function connectSources({ url = '' }: IncomingMessage): string {
  return /^\/(connect|kiosk\/setup)\/?(\?|$)/.test(url) ? "'self' https:" : "'self'";
}

export function securityHeaders(): RequestHandler[] {
  const policy = helmet({
    contentSecurityPolicy: {
      useDefaults: false,
      directives: {
        defaultSrc: ["'self'"],
        scriptSrc: ["'self'", "'wasm-unsafe-eval'"],
        connectSrc: [connectSources],
        imgSrc: ["'self'", 'blob:', 'data:'],
        mediaSrc: ["'self'", 'blob:'],
        objectSrc: ["'none'"],
        baseUri: ["'none'"],
        formAction: ["'self'"],
        frameAncestors: ["'none'"],
      },
    },
    // With a generated certificate this would lock out a device that does not trust it yet.
    strictTransportSecurity: false,
    xFrameOptions: { action: 'deny' },
  });
  const permissions: RequestHandler = (_request, response, next) => {
    response.setHeader('Permissions-Policy', 'camera=(self), microphone=(), geolocation=()');
    next();
  };
  return [policy, permissions];
}

/** A single-page app: its files, and its page for every address that is not a file's. */
function appRoutes(folder: string): Router {
  const files = express.static(folder, {
    index: false,
    redirect: false,
    setHeaders(response, path) {
      const isHashed = path.startsWith(join(folder, 'assets') + sep);
      response.setHeader('Cache-Control', isHashed ? FOR_EVER : 'no-cache');
      // A worker's scope would otherwise end in a slash, and leave out the address /staff itself.
      if (path === join(STAFF_APP, 'service-worker.js'))
        response.setHeader('Service-Worker-Allowed', '/staff');
    },
  });
  return Router().use(compression(), files, (request, response, next) => {
    const isPage =
      ['GET', 'HEAD'].includes(request.method) && !FILE_TYPES.has(extname(request.path));
    if (!isPage) return next();
    if (!existsSync(join(folder, 'index.html')))
      refuse('APP_NOT_FOUND', 'This app is not built. Run `npm run build`.');
    response.sendFile('index.html', { root: folder, headers: { 'Cache-Control': 'no-cache' } });
  });
}

function notFound(): never {
  return refuse('ADDRESS_NOT_FOUND', 'There is nothing at this address.');
}

/** The installed patron app carries the library's name and colour. */
function brandedManifest(library: Library): RequestHandler {
  return async (_request, response) => {
    const shipped = await readFile(join(KIOSK_APP, 'manifest.webmanifest'), 'utf8').catch(notFound);
    const { name, brandColor } = (await library.policies.current(library.database.read)).settings;
    response.set('Cache-Control', 'no-cache').type('application/manifest+json');
    response.json({ ...JSON.parse(shipped), name, short_name: name, theme_color: brandColor });
  };
}

export function pageRoutes(library: Library): Router {
  return Router()
    .get('/images/:id', async (request, response) => {
      const image = (await loadImage(library.database.read, request.params.id)) ?? notFound();
      response.set({
        'Content-Type': image.mediaType,
        'Cache-Control': FOR_EVER,
        'Content-Security-Policy': "default-src 'none'; sandbox",
        'Cross-Origin-Resource-Policy': 'cross-origin',
      });
      response.send(image.bytes);
    })
    .get('/manifest.webmanifest', brandedManifest(library))
    .use(['/images', '/files', '/webhooks', '/carrel.crt', '/.well-known'], notFound)
    .use('/staff', appRoutes(STAFF_APP), notFound)
    .use(appRoutes(KIOSK_APP), notFound);
}
