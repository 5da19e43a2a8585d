/** Fails without HTTPS, and in some private windows. */
export async function registerServiceWorker(): Promise<void> {
  await navigator.serviceWorker.register('/service-worker.js');
}
