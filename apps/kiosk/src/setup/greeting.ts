import type { DeviceGreeting } from '@carrel/api/kernel';

const PATIENCE_MS = 3000;

/** Null if nothing answers there, or with a certificate that this device does not trust. */
export async function greetingFrom(origin: string): Promise<DeviceGreeting | null> {
  try {
    const signal = AbortSignal.timeout(PATIENCE_MS);
    const response = await fetch(`${origin}/connect.json`, { cache: 'no-store', signal });
    return response.ok ? await response.json() : null;
  } catch {
    return null;
  }
}

/** The server's address by name, if this device finds the same server there. */
export async function lastingOrigin(here: DeviceGreeting | null): Promise<string | undefined> {
  if (!here?.lastingUrl) return undefined;
  const there = await greetingFrom(here.lastingUrl);
  const isSame = there?.authority?.fingerprint === here.authority?.fingerprint;
  return isSame ? here.lastingUrl : undefined;
}
