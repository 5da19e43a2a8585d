import { renameSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { temporaryFolder } from '@carrel/db/testing';

/** What simulation.js shows a Carrel process in place of this computer. */
export interface MachineState {
  /** The clock stands still at this time. Without it, the clock runs. */
  now?: number;
  aheadMillis?: number;
  hostname?: string;
  /** Each network adapter's address. One that a test connects to must be in 127.0.0.0/8. */
  adapters?: Record<string, string>;
  /** HTTPS requests for this public name go to a loopback port, which has this certificate. */
  standIn?: { name: string; port: number; ca?: string };
}

export interface Machine {
  file: string;
  /** A running server sees the change at once. */
  set(changes: MachineState): void;
}

export function newMachine(initial: MachineState = {}): Machine {
  const file = join(temporaryFolder(), 'machine.json');
  const state: MachineState = { hostname: 'Library-PC', adapters: { wlan0: '127.0.0.2' } };

  function set(changes: MachineState): void {
    writeFileSync(`${file}.new`, JSON.stringify(Object.assign(state, changes)));
    renameSync(`${file}.new`, file);
  }
  set(initial);
  return { file, set };
}
