// Shows this process the machine that TEST_MACHINE names, while it names one: see machine.ts.
import { readFileSync } from 'node:fs';
import https from 'node:https';
import { syncBuiltinESMExports } from 'node:module';
import os from 'node:os';

function machine() {
  const file = process.env.TEST_MACHINE;
  return file ? JSON.parse(readFileSync(file, 'utf8')) : {};
}

export function clock() {
  const { now = Date.now(), aheadMillis = 0 } = machine();
  return new Date(now + aheadMillis).toISOString();
}

const { hostname, networkInterfaces } = os;
os.hostname = () => machine().hostname ?? hostname();
os.networkInterfaces = () => {
  const { adapters } = machine();
  if (!adapters) return networkInterfaces();
  return Object.fromEntries(
    Object.entries(adapters).map(([name, address]) => [
      name,
      [{ address, family: 'IPv4', internal: false }],
    ]),
  );
};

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
