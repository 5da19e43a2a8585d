import type { Log } from '@carrel/api/kernel';
import type { Part } from '../part';
import { repeat } from '../repeat';
import type { Network } from './network';

/** A laptop that wakes with a new address has a certificate for it this soon. */
const EVERY_MILLIS = 3000;

export function watchNetwork(network: Network, log: Log): Part {
  const { domain } = network.certificates;
  let lastFault: string | undefined;

  /** A fault that lasts is logged once. */
  async function refresh(): Promise<void> {
    try {
      await network.refresh();
      lastFault = undefined;
    } catch (error) {
      if (String(error) === lastFault) return;
      lastFault = String(error);
      throw error;
    }
  }

  const chores = [
    repeat(log, {
      name: 'Renewing the certificate',
      firstAfterMillis: EVERY_MILLIS,
      everyMillis: EVERY_MILLIS,
      run: refresh,
    }),
    domain &&
      repeat(log, {
        name: 'Renewing the domain’s certificate',
        firstAfterMillis: 0,
        everyMillis: EVERY_MILLIS,
        run: (signal) => domain.renewIfDue(signal),
      }),
  ];
  return { stop: async () => void (await Promise.all(chores.map((chore) => chore?.stop()))) };
}
