declare const self: ServiceWorkerGlobalScope;
/** Put at the top of the worker by vite.js. */
declare const BUILD: { version: string; files: string[] };

/** A phone has no use for these; a kiosk or a desk asks for them. */
const DECODERS = /\.wasm$|barcode\.worker|quagga/;
const PAGE_WAIT_MS = 3000;

interface App {
  /** Starts the names of its caches, and of no other app's: they share an origin. */
  prefix: string;
  /** The address of its one page. */
  home: string;
  isPage(path: string): boolean;
}

/** Has a service worker keep an app's own files, so that it opens with no server. */
export function keepApp({ prefix, home, isPage }: App): void {
  const cacheName = `${prefix}${BUILD.version}`;

  /** Only the app's own files are ever kept: never an answer about a member. */
  async function keep(paths: string[]): Promise<void> {
    const cache = await caches.open(cacheName);
    const present = new Set((await cache.keys()).map(({ url }) => new URL(url).pathname));
    await cache.addAll(paths.filter((path) => !present.has(path)));
  }

  async function dropOldBuilds(): Promise<void> {
    for (const name of await caches.keys()) {
      if (name.startsWith(prefix) && name !== cacheName) await caches.delete(name);
    }
  }

  function kept(path: string): Promise<Response | undefined> {
    return caches.match(path, { cacheName, ignoreVary: true });
  }

  /** The server's page, unless the server is gone, silent or behind a proxy that cannot find it. */
  async function page(request: Request): Promise<Response> {
    const fresh = fetch(request);
    const silence = new Promise<undefined>((resolve) => setTimeout(resolve, PAGE_WAIT_MS));
    const answer = await Promise.race([fresh.catch(() => undefined), silence]);
    if (answer && answer.status < 500) return answer;
    return (await kept(home)) ?? fresh;
  }

  self.addEventListener('install', (event) => {
    const shell = [home, ...BUILD.files.filter((path) => !DECODERS.test(path))];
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
      keep([home, ...BUILD.files]).then(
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
    } else if (request.mode === 'navigate' && isPage(pathname)) {
      event.respondWith(page(request));
    }
  });
}
