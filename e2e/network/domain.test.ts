import { once } from 'node:events';
import { connect, createServer } from 'node:net';
import { DAY, MINUTE } from '@carrel/domain';
import { expect, onTestFinished, test } from 'vitest';
import { carrel } from '../server/carrel';
import { newMachine } from '../server/machine';
import { startCarrel } from '../server/running';
import { newSite } from '../server/site';
import { findFreePort } from '../support/free-port';
import { PATIENTLY } from '../support/small-library';
import { HAS_PEBBLE, NO_PEBBLE, startPebble } from './pebble';
import { AS_A_BROWSER, ask, authorityOf, certificateAt, LAN, sip2PortIn } from './wire';

const DOMAIN = 'library.example.org';

async function startWithDomain({ days, httpPort, port, email = '' }) {
  const pebble = await startPebble({ address: LAN, httpPort, lifeSeconds: (days * DAY) / 1000 });
  const machine = newMachine();
  const server = await startCarrel({
    machine,
    env: { ...pebble.env, CARREL_ACME_EMAIL: email, CARREL_SIP2_TLS: 'true' },
    flags: ['--domain', DOMAIN, '--port', String(port), '--sip2-port', '0'],
  });
  const asAPhone = { servername: DOMAIN, ca: pebble.root };
  return {
    ...server,
    machine,
    asAPhone,
    serial: async () => (await certificateAt(port, { host: LAN, ...asAPhone })).serialNumber,
    trouble: async () => (await server.admin.network.warnings.query()).domain,
  };
}

test.for([
  [90, ''],
  [45, 'desk@example.org'],
])(
  'a certificate of %i days is issued, kept over a restart, and renewed with a third of it left',
  async ([days, email], { skip }) => {
    skip(!HAS_PEBBLE, NO_PEBBLE);
    const port = await findFreePort();
    const { admin, machine, serial, asAPhone, ...server } = await startWithDomain({
      days,
      email,
      port,
      httpPort: port,
    });
    await expect.poll(serial, PATIENTLY).toBeDefined();
    const first = await serial();
    expect((await admin.network.status.query()).addresses).toEqual([
      { url: `https://${DOMAIN}`, needsTrust: false },
      { url: `https://${LAN}:${port}`, needsTrust: true },
    ]);
    const byDomain = { headers: { ...AS_A_BROWSER.headers, host: DOMAIN } };
    expect((await ask(`http://${LAN}:${port}/account`, byDomain)).location).toBe(
      `https://${DOMAIN}/account`,
    );
    // A kiosk that was set up by the machine's address is not disturbed.
    const ca = authorityOf(server.site);
    expect((await ask(`https://${LAN}:${port}/healthz`, { ca })).status).toBe(200);

    machine.set({ aheadMillis: 0.6 * days * DAY });
    const { output } = await server.restart();
    expect(await serial()).toBe(first);

    machine.set({ aheadMillis: 0.7 * days * DAY });
    await expect.poll(serial, PATIENTLY).not.toBe(first);
    const withNoName = { ca: asAPhone.ca, checkServerIdentity: () => undefined };
    expect((await certificateAt(sip2PortIn(output), withNoName)).serialNumber).toBe(await serial());
    expect(output.stderr.match(/Got a certificate/g)).toHaveLength(1);
  },
);

test('while port 80 is not forwarded, staff are told why, and later it is tried again', async ({
  skip,
}) => {
  skip(!HAS_PEBBLE, NO_PEBBLE);
  const [port, httpPort] = [await findFreePort(), await findFreePort()];
  const { admin, machine, serial, trouble, url } = await startWithDomain({
    days: 90,
    port,
    httpPort,
  });
  await expect.poll(trouble, PATIENTLY).toMatchObject({ name: DOMAIN, expiresAt: null });
  expect((await trouble()).problem).toContain('connection refused');
  expect((await admin.network.status.query()).addresses[0].url).toBe(`https://${LAN}:${port}`);
  expect((await ask(`${url}/healthz`)).status).toBe(200);

  const router = createServer((outside) => outside.pipe(connect(port, LAN)).pipe(outside));
  onTestFinished(() => void router.close());
  await once(router.listen(httpPort, LAN), 'listening');
  machine.set({ aheadMillis: 16 * MINUTE });
  await expect.poll(serial, PATIENTLY).toBeDefined();
  expect(await trouble()).toBeNull();
});

test('an authority that is down is named, and one that is silent does not hold up the stop', async () => {
  const port = await findFreePort();
  const env = {
    CARREL_DOMAIN: `HTTPS://${DOMAIN}/`,
    CARREL_ACME_URL: `https://127.0.0.1:${port}/dir`,
  };
  const { admin, restart, stop } = await startCarrel({ env });
  await expect
    .poll(async () => (await admin.network.warnings.query()).domain, PATIENTLY)
    .toMatchObject({ name: DOMAIN, problem: expect.stringContaining('ECONNREFUSED') });

  const silent = createServer((socket) => socket.resume().on('error', () => undefined));
  onTestFinished(() => void silent.close());
  const asked = once(silent.listen(port, '127.0.0.1'), 'connection');
  const { output } = await restart();
  await asked;
  expect(await stop()).toBe(0);
  expect(output.stderr).not.toContain('No certificate was issued');
});

test.each([
  'localhost',
  '192.168.1.20',
  '*.example.org',
  'example.org/library',
  'example.org:8443',
])('--domain %s is refused', async (domain) => {
  const site = newSite({ CARREL_ACME_URL: 'https://127.0.0.1:1/dir' });
  expect(await carrel(site, 'serve', '--port', '0', '--domain', domain)).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('--domain: must be a name such as'),
  });
});
