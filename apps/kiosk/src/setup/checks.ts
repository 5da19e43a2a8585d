import type { DeviceGreeting } from '@carrel/api/kernel';
import { queue } from '../kiosk/device/queue';
import { registerServiceWorker } from '../shell/register-service-worker';
import { greetingFrom, lastingOrigin } from './greeting';

const KEEP_FILES_MS = 60_000;

export type Arrival =
  | { state: 'trusted' }
  | { state: 'untrusted'; authority: NonNullable<DeviceGreeting['authority']> }
  | { state: 'moving'; to: string };

/** Someone can tap past a certificate warning, but Chrome then allows no service worker. */
async function isPastAWarning(): Promise<boolean> {
  try {
    await registerServiceWorker();
    return false;
  } catch (error) {
    return /certificate|SSL/i.test(String(error));
  }
}

/** Whether this address will do for a kiosk, or there is a better one. */
export async function checkArrival(): Promise<Arrival> {
  if (!isSecureContext) return { state: 'moving', to: `/connect${location.hash}` };
  const here = await greetingFrom(location.origin);
  // Scans that are waiting can be sent only from the address that they were made at.
  const hasScans = (await queue.length().catch(() => 0)) > 0;
  const lasting = hasScans ? undefined : await lastingOrigin(here);
  if (lasting) return { state: 'moving', to: lasting + location.pathname + location.hash };
  if (here?.authority && (await isPastAWarning()))
    return { state: 'untrusted', authority: here.authority };
  return { state: 'trusted' };
}

/** Resolves once the device holds every file of the app, and has somewhere to keep scans. */
export async function checkOffline(): Promise<true> {
  await queue.length();
  await registerServiceWorker();
  const { port1, port2 } = new MessageChannel();
  return new Promise<true>((resolve, reject) => {
    const fail = (): void => reject(new Error('The app could not be kept on this device.'));
    port1.onmessage = ({ data: isKept }) => (isKept ? resolve(true) : fail());
    setTimeout(fail, KEEP_FILES_MS);
    void navigator.serviceWorker.ready.then(({ active }) =>
      active?.postMessage('keep-decoders', [port2]),
    );
  }).finally(() => port1.close());
}
