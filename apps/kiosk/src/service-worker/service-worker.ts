declare const self: ServiceWorkerGlobalScope;
/** Put at the top of this file by vite.config.js. */
declare const BUILD: { version: string; files: string[] };

interface Notice {
  id: string;
  title: string;
  body: string;
  url: string;
}

const CACHE = `carrel-${BUILD.version}`;
const NOT_OUR_PAGES =
  /^\/(staff|trpc|files|images|webhooks)(\/|$)|^\/(readyz|healthz|metrics|carrel\.crt)$/;
/** A phone has no use for these; a kiosk asks for them. */
const DECODERS = /\.wasm$|barcode\.worker|quagga/;
const PAGE_WAIT_MS = 3000;

/** Only the app's own files are ever kept: never an answer about a member. */
async function keep(paths: string[]): Promise<void> {
  const cache = await caches.open(CACHE);
  const kept = new Set((await cache.keys()).map(({ url }) => new URL(url).pathname));
  await cache.addAll(paths.filter((path) => !kept.has(path)));
}

async function dropOldBuilds(): Promise<void> {
  for (const name of await caches.keys()) {
    if (name !== CACHE) await caches.delete(name);
  }
}

function kept(path: string): Promise<Response | undefined> {
  return caches.match(path, { cacheName: CACHE, ignoreVary: true });
}

/** The server's page, unless the server is gone, silent or behind a proxy that cannot find it. */
async function page(request: Request): Promise<Response> {
  const fresh = fetch(request);
  const silence = new Promise<undefined>((resolve) => setTimeout(resolve, PAGE_WAIT_MS));
  const answer = await Promise.race([fresh.catch(() => undefined), silence]);
  if (answer && answer.status < 500) return answer;
  return (await kept('/')) ?? fresh;
}

self.addEventListener('install', (event) => {
  const shell = ['/', ...BUILD.files.filter((path) => !DECODERS.test(path))];
  event.waitUntil(keep(shell).then(() => self.skipWaiting()));
});

self.addEventListener('activate', (event) => {
  event.waitUntil(dropOldBuilds().then(() => self.clients.claim()));
});

self.addEventListener('message', (event) => {
  if (event.data !== 'keep-decoders') return;
  // A page that sends a port is told whether every file is kept.
  const tell = (isKept: boolean): void => event.ports[0]?.postMessage(isKept);
  event.waitUntil(
    keep(['/', ...BUILD.files]).then(
      () => tell(true),
      () => tell(false),
    ),
  );
});

self.addEventListener('fetch', (event) => {
  const { request } = event;
  const { pathname } = new URL(request.url);
  if (BUILD.files.includes(pathname)) {
    event.respondWith(kept(pathname).then((file) => file ?? fetch(request)));
  } else if (request.mode === 'navigate' && !NOT_OUR_PAGES.test(pathname)) {
    event.respondWith(page(request));
  }
});

self.addEventListener('push', (event) => {
  if (!event.data) return;
  const { id, title, body, url } = event.data.json() as Notice;
  // A notice that is delivered twice replaces itself, by its tag.
  const options = { body, tag: id, data: url, icon: '/icon-512.png' };
  event.waitUntil(self.registration.showNotification(title, options));
});

self.addEventListener('notificationclick', (event) => {
  event.notification.close();
  event.waitUntil(self.clients.openWindow(String(event.notification.data)));
});
