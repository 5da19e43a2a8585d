import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Log } from '@carrel/api/kernel';
import { z } from 'zod';
import { writePrivateFile } from '../private-file';

const shape = z.object({
  /** The administrator's choice. */
  devicesAllowed: z.boolean().default(false),
  /** This machine's names and addresses that devices have used or been told to use. */
  usedNames: z.array(z.string()).default([]),
});

type Remembered = z.infer<typeof shape>;

/** Kept beside the database and not in it: a library restored on another computer starts closed. */
export class NetworkMemory {
  state: Remembered = shape.parse({});
  private readonly file: string;

  constructor(dataDir: string, log: Log) {
    this.file = join(dataDir, 'network.json');
    if (!existsSync(this.file)) return;
    try {
      this.state = shape.parse(JSON.parse(readFileSync(this.file, 'utf8').trim()));
    } catch {
      log.warn(
        { file: this.file },
        'The file cannot be read, so other devices are kept out. Let them in under Settings, Kiosks',
      );
    }
  }

  save(changes: Partial<Remembered>): void {
    const state = { ...this.state, ...changes };
    writePrivateFile(this.file, `${JSON.stringify(state, null, 2)}\n`);
    this.state = state;
  }
}
