// Runs the packed Carrel on a simulated machine: see machine.ts.
import { readFileSync } from 'node:fs';
import https from 'node:https';
import { syncBuiltinESMExports } from 'node:module';
import os from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';

const machine = () => JSON.parse(readFileSync(process.env.TEST_MACHINE, 'utf8'));

function clock() {
  const { now = Date.now(), aheadMillis = 0 } = machine();
  return new Date(now + aheadMillis).toISOString();
}

os.hostname = () => machine().hostname;
os.networkInterfaces = () =>
  Object.fromEntries(
    Object.entries(machine().adapters).map(([name, address]) => [
      name,
      [{ address, family: 'IPv4', internal: false }],
    ]),
  );

const { request } = https;
https.request = (target, options, ...rest) => {
  const { standIn } = machine();
  const url = URL.canParse(target) && new URL(target);
  if (!url || url.hostname !== standIn?.name) return request(target, options, ...rest);
  return request(`https://127.0.0.1:${standIn.port}${url.pathname}`, {
    ...options,
    ca: standIn.ca,
    servername: '',
    headers: { ...options.headers, host: url.host },
  });
};
syncBuiltinESMExports();

const bundle = pathToFileURL(join(process.env.TEST_HOME, 'apps/server/dist/command-line.js'));
const { runCommandLine } = await import(bundle.href);
await runCommandLine(clock);
