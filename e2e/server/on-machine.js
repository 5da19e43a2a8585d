// Runs the packed Carrel on a simulated machine: see machine.ts.
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { clock } from './simulation.js';

const bundle = pathToFileURL(join(process.env.TEST_HOME, 'apps/server/dist/command-line.js'));
const { runCommandLine } = await import(bundle.href);
await runCommandLine(clock);
