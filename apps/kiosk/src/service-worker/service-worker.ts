import { keepApp } from '@carrel/ui/service-worker';

declare const self: ServiceWorkerGlobalScope;

interface Notice {
  id: string;
  title: string;
  body: string;
  url: string;
}

const NOT_OUR_PAGES =
  /^\/(staff|trpc|files|images|webhooks)(\/|$)|^\/(readyz|healthz|metrics|carrel\.crt)$/;

keepApp({ prefix: 'carrel-', home: '/', isPage: (path) => !NOT_OUR_PAGES.test(path) });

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
