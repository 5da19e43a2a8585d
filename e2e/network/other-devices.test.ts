import { once } from 'node:events';
import { writeFileSync } from 'node:fs';
import { connect, createServer } from 'node:net';
import { join } from 'node:path';
import { outcomeOf } from '@carrel/server/testing/clients';
import { expect, onTestFinished, test } from 'vitest';
import { newMachine } from '../server/machine';
import { startCarrel } from '../server/running';
import { PATIENTLY } from '../support/small-library';
import { AS_A_BROWSER, ask, authorityOf, LAN, sip2PortIn } from './wire';

async function start({ adapters = { wlan0: LAN }, ...options } = {}) {
  const machine = newMachine({ adapters });
  const server = await startCarrel({ ...options, machine });
  const { admin, port, site } = server;
  return {
    ...server,
    machine,
    allow: (allowed) => admin.network.allowDevices.mutate({ allowed }),
    status: () => admin.network.status.query(),
    warnings: () => admin.network.warnings.query(),
    /** What a tablet that trusts the authority gets. */
    fromTablet: (path = '/healthz', { address = LAN, ...more } = {}) =>
      ask(`https://${address}:${port}${path}`, { ca: authorityOf(site), ...more }),
    isOpen: () => ask(`http://${LAN}:${port}/healthz`).then(Boolean, () => false),
  };
}

test('other devices are kept out until an administrator lets them in, which is remembered', async () => {
  const adapters = { docker0: '172.17.0.1', 'vEthernet (WSL)': '172.28.0.1', wlan0: LAN };
  const { allow, status, isOpen, fromTablet, ...server } = await start({
    adapters,
    flags: ['--sip2-port', '0'],
  });
  const { url, port, admin } = server;
  expect(await isOpen()).toBe(false);
  expect(await status()).toMatchObject({ addresses: [], devicesAllowed: false, fingerprint: null });
  expect((await ask(`${url}/carrel.crt`)).status).toBe(404);

  await allow(true);
  expect((await status()).addresses[0]).toEqual({
    url: `https://${LAN}:${port}`,
    needsTrust: true,
  });
  expect((await fromTablet()).status).toBe(200);
  expect((await ask(`${url}/staff`, AS_A_BROWSER)).status).toBe(200);
  expect((await ask(`http://${LAN}:${port}/trpc/catalog.search`)).status).toBe(307);
  expect((await admin.system.health.query()).publicUrl).toBe(`https://${LAN}:${port}`);

  const { output } = await server.restart();
  expect(output.stdout).toContain(`Other devices reach it at https://${LAN}:${port}`);
  expect((await fromTablet()).status).toBe(200);
  await expect(once(connect(sip2PortIn(output), LAN), 'connect')).rejects.toThrow('ECONNREFUSED');

  const tablet = connect(port, LAN).resume();
  await once(tablet, 'connect');
  await Promise.all([allow(false), once(tablet, 'close')]);
  expect(await isOpen()).toBe(false);
  await server.restart();
  expect(await isOpen()).toBe(false);
  const { items } = await admin.audit.list.query({ type: 'network.' });
  expect(items.map(({ type }) => type)).toEqual([
    'network.devices_kept_out',
    'network.devices_let_in',
  ]);
});

test('a flag wins over the choice, and leaves it as it was', async () => {
  const { allow, status, isOpen, restart } = await start();
  await allow(true);

  await restart('--host', '127.0.0.1');
  expect(await isOpen()).toBe(false);
  expect(await status()).toMatchObject({
    addresses: [],
    devicesAllowed: null,
    overruledBy: 'host',
  });
  expect(await outcomeOf(allow(true))).toBe('NETWORK_OVERRULED');
  await restart();
  expect(await isOpen()).toBe(true);
});

test('a server that was given a host gains HTTPS, and its programs go on with plain HTTP', async () => {
  const { allow, status, fromTablet, port } = await start({ env: { CARREL_HOST: '0.0.0.0' } });
  expect(await status()).toMatchObject({ addresses: [], devicesAllowed: false });
  await allow(true);
  expect((await fromTablet()).status).toBe(200);
  expect((await ask(`http://${LAN}:${port}/trpc/auth.whoami`)).status).toBe(200);
});

test('behind a proxy, tablets go to the public address, and a device cannot pose as the proxy', async () => {
  const { allow, status, fromTablet, url } = await start({
    env: {
      CARREL_PUBLIC_URL: 'https://library.example.org',
      CARREL_TRUST_PROXY: '1',
      CARREL_RATE_LIMIT: '2',
    },
  });
  expect((await status()).addresses).toEqual([
    { url: 'https://library.example.org', needsTrust: false },
  ]);
  await allow(true);

  async function statusesOf(send) {
    const statuses = [];
    // Five, so that three fall in one minute.
    for (const visitor of [1, 2, 3, 4, 5])
      statuses.push((await send({ headers: { 'x-forwarded-for': `10.0.0.${visitor}` } })).status);
    return statuses;
  }
  expect(await statusesOf((each) => ask(`${url}/trpc/auth.whoami`, each))).not.toContain(429);
  expect(await statusesOf((each) => fromTablet('/trpc/auth.whoami', each))).toContain(429);
});

test('staff are warned of a changed address until it is back or accepted', async () => {
  const { allow, warnings, machine, fromTablet, admin, restart } = await start();
  await allow(true);
  machine.set({ adapters: { wlan0: LAN, eth0: '127.0.0.9' } });
  expect((await warnings()).addressChange).toBeNull();

  machine.set({ adapters: {} });
  expect((await warnings()).addressChange).toEqual({ from: [LAN], to: null });
  machine.set({ adapters: { wlan0: '127.0.0.3' } });
  const atNewAddress = async () => (await fromTablet('/healthz', { address: '127.0.0.3' })).status;
  await expect.poll(atNewAddress, PATIENTLY).toBe(200);
  await restart();
  expect((await warnings()).addressChange).toEqual({ from: [LAN], to: '127.0.0.3' });

  await allow(false);
  expect((await warnings()).addressChange).toBeNull();
  await allow(true);
  expect((await warnings()).addressChange).toEqual({ from: [LAN], to: '127.0.0.3' });

  await admin.network.acceptAddress.mutate();
  expect((await warnings()).addressChange).toBeNull();
  machine.set({ adapters: { wlan0: '127.0.0.4' } });
  expect((await warnings()).addressChange).toEqual({ from: ['127.0.0.3'], to: '127.0.0.4' });
  machine.set({ adapters: { wlan0: '127.0.0.3' } });
  expect((await warnings()).addressChange).toBeNull();
});

test('a port that another program has on the network is named, and the desk carries on', async () => {
  const { allow, status, port } = await start();
  const other = createServer().listen(port, LAN);
  onTestFinished(() => void other.close());
  await once(other, 'listening');

  await expect(allow(true)).rejects.toThrow(/Another program has that port/);
  expect(await status()).toMatchObject({ devicesAllowed: false });
  expect((await ask(`http://127.0.0.1:${port}/healthz`)).status).toBe(200);
});

test('a damaged record of the choice keeps devices out, and says so', async () => {
  const { allow, isOpen, restart, site } = await start();
  await allow(true);
  writeFileSync(join(site.data, 'network.json'), '{"devicesAll');
  expect((await restart()).output.stderr).toContain('other devices are kept out');
  expect(await isOpen()).toBe(false);
});
