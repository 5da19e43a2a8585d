import { execFileSync, spawnSync } from 'node:child_process';
import { X509Certificate } from 'node:crypto';
import { once } from 'node:events';
import { copyFileSync, mkdirSync, writeFileSync } from 'node:fs';
import { connect } from 'node:net';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { connect as connectSecurely } from 'node:tls';
import { temporaryFolder } from '@carrel/db/testing';
import { DAY } from '@carrel/domain';
import { expect, test } from 'vitest';
import { carrel } from '../server/carrel';
import { newMachine } from '../server/machine';
import { adminToken, newSite, serveResidentForTest } from '../server/site';
import { PATIENTLY } from '../support/small-library';
import { AS_A_BROWSER, ask, authorityOf, certificateAt, LAN, sip2PortIn } from './wire';

async function serveHttps(site, ...flags) {
  const server = await serveResidentForTest(site, ...flags);
  return { ...server, port: Number(new URL(server.url).port) };
}

/** A certificate for `name`, which signs itself unless it is given an issuer's two files. */
function makeCertificate(name, { issuer, extension = `subjectAltName=${name}` } = {}) {
  const folder = temporaryFolder();
  const files = { cert: join(folder, 'cert.pem'), key: join(folder, 'key.pem') };
  const args = [
    ['req', '-x509', '-newkey', 'ec', '-pkeyopt', 'ec_paramgen_curve:P-256', '-nodes'],
    ['-subj', `/O=${issuer ? 'Server' : 'Sample'}`, '-addext', extension],
    ['-out', files.cert, '-keyout', files.key],
    issuer ? ['-CA', issuer.cert, '-CAkey', issuer.key] : [],
  ];
  execFileSync('openssl', args.flat(), { stdio: 'pipe' });
  return files;
}

function authorityFiles({ data }) {
  return { cert: join(data, 'tls/authority.crt'), key: join(data, 'tls/authority.key') };
}

function verify(site, options, input) {
  const args = ['verify', '-CAfile', authorityFiles(site).cert, ...options];
  const { stdout, stderr } = spawnSync('openssl', args, { input, encoding: 'utf8' });
  return stdout + stderr;
}

test('--https serves a certificate that passes strict checks, before and after a restart', async () => {
  const site = newSite();
  const first = await serveHttps(site, '--https');
  const ca = authorityOf(site);
  const served = String(await certificateAt(first.port, { ca }));
  expect(verify(site, ['-x509_strict', '-purpose', 'sslserver'], served)).toBe('stdin: OK\n');
  expect(verify(site, ['-x509_strict', '-check_ss_sig'], ca)).toBe('stdin: OK\n');
  await expect(ask(`${first.url}/healthz`)).rejects.toThrow(/certificate/);

  // A browser's spare connection does not hold up the stop.
  await once(
    connectSecurely({ host: '127.0.0.1', port: first.port, ca }).resume(),
    'secureConnect',
  );
  expect(await first.stop()).toBe(0);
  const { url } = await serveHttps({ ...site, env: { CARREL_HTTPS: 'true' } });
  expect((await ask(`${url}/carrel.crt`, { ca })).body).toBe(ca);
});

test('whoever steals the authority’s key cannot sign for a site on the internet', async () => {
  const site = { ...newSite(), machine: newMachine({ hostname: 'School' }).file };
  await serveHttps(site, '--https');
  const verdictOn = (name) =>
    verify(site, [makeCertificate(name, { issuer: authorityFiles(site) }).cert]);

  for (const name of [
    'DNS:bank.example.com',
    'DNS:mail.school',
    'IP:203.0.113.9',
    'IP:2001:db8::1',
  ])
    expect(verdictOn(name), name).toMatch(/subtree violation/);
  for (const name of ['DNS:school', 'DNS:other.local', 'IP:192.168.7.7', 'IP:10.1.2.3'])
    expect(verdictOn(name), name).toMatch(/: OK/);
});

test('plain HTTP to the HTTPS port is sent on, and a person is helped to trust it', async () => {
  const site = newSite();
  const { url, port } = await serveHttps(site, '--https');
  const plain = url.replace('https', 'http');

  expect(await ask(`${plain}/trpc/auth.signInStaff?a=1`, { method: 'POST' })).toMatchObject({
    status: 307,
    location: `${url}/trpc/auth.signInStaff?a=1`,
  });
  expect((await ask(`${plain}/staff/desk`, AS_A_BROWSER)).location).toBe(
    '/connect?then=%2Fstaff%2Fdesk',
  );
  expect((await ask(`${plain}/connect`, AS_A_BROWSER)).body).toContain('<script');
  expect((await ask(`${plain}/carrel.crt`)).body).toBe(authorityOf(site));
  expect((await ask(`${plain}/trpc/library.get,members.list?batch=1`)).status).toBe(307);
  const upgrade = { headers: { connection: 'upgrade', upgrade: 'websocket' } };
  expect((await ask(`${plain}/trpc`, upgrade)).status).toBe(403);

  for (const bytes of ['', '\x16 not a handshake', 'GET / HTTP/1.0\r\n\r\n'])
    await text(connect(port, '127.0.0.1').end(bytes));
  expect((await ask(`${url}/healthz`, { ca: authorityOf(site) })).status).toBe(200);
});

test('a given certificate is served, and its renewal reaches HTTPS and SIP2', async () => {
  const [first, second] = [
    makeCertificate('DNS:library.test'),
    makeCertificate('DNS:library.test'),
  ];
  const site = { ...newSite({ CARREL_SIP2_TLS: 'true' }), machine: newMachine().file };
  const token = await adminToken(site);
  const flags = ['--tls-cert', first.cert, '--tls-key', first.key, '--host', '0.0.0.0'];
  const { port, output } = await serveHttps(site, ...flags, '--sip2-port', '0');
  const anyCertificate = { rejectUnauthorized: false };
  const serialsServed = () =>
    Promise.all(
      [port, sip2PortIn(output)].map(
        async (each) => (await certificateAt(each, anyCertificate)).serialNumber,
      ),
    );
  const serialOf = ({ cert }) =>
    execFileSync('openssl', ['x509', '-in', cert, '-noout', '-serial'], { encoding: 'utf8' })
      .trim()
      .replace('serial=', '');
  const [oldSerial, newSerial] = [serialOf(first), serialOf(second)];

  expect((await ask(`http://127.0.0.1:${port}/kiosk`, AS_A_BROWSER)).location).toBe(
    `https://127.0.0.1:${port}/kiosk`,
  );
  const status = await ask(`https://127.0.0.1:${port}/trpc/network.status`, {
    ...anyCertificate,
    headers: { authorization: `Bearer ${token}` },
  });
  expect(JSON.parse(status.body).result.data.addresses).toEqual([
    { url: `https://library.test:${port}`, needsTrust: false },
  ]);
  expect(output.stdout).toContain(`Other devices reach it at https://library.test:${port}`);

  copyFileSync(second.cert, first.cert);
  await expect.poll(() => output.stderr, PATIENTLY).toContain('certificate and its own key');
  expect(await serialsServed()).toEqual([oldSerial, oldSerial]);
  copyFileSync(second.key, first.key);
  await expect.poll(serialsServed, PATIENTLY).toEqual([newSerial, newSerial]);
});

test('a certificate with the wrong key is refused at the start', async () => {
  const [one, other] = [makeCertificate('DNS:a.test'), makeCertificate('DNS:a.test')];
  const site = newSite({ CARREL_TLS_CERT: one.cert, CARREL_TLS_KEY: other.key });
  expect(await carrel(site, 'serve', '--port', '0')).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/certificate and its own key/),
  });
});

test('its own certificate is renewed before it ends, for HTTPS and SIP2', async () => {
  const machine = newMachine({ aheadMillis: -300 * DAY });
  const site = { ...newSite({ CARREL_SIP2_TLS: 'true' }), machine: machine.file };
  const { port, output } = await serveHttps(site, '--https', '--sip2-port', '0');
  const ca = authorityOf(site);
  const daysLeft = async (at) =>
    Math.round((Date.parse((await certificateAt(at, { ca })).validTo) - Date.now()) / DAY);

  expect(await daysLeft(port)).toBe(96);
  machine.set({ aheadMillis: 0 });
  await expect.poll(() => daysLeft(port), PATIENTLY).toBe(396);
  expect(await daysLeft(sip2PortIn(output))).toBe(396);
  const sip2 = connectSecurely({ host: '127.0.0.1', port: sip2PortIn(output), ca });
  expect(await text(sip2.end('9900802.00\r'))).toMatch(/^98Y/);
});

test('names that come later are served too, and never lock out a device that trusts already', async () => {
  const machine = newMachine();
  const site = { ...newSite(), machine: machine.file };
  await (await serveHttps(site, '--https')).stop();
  const trustedEarly = authorityOf(site);

  machine.set({ hostname: 'Renamed', adapters: { wlan0: LAN, tun0: '198.51.100.7' } });
  const env = { CARREL_PUBLIC_URL: 'https://books.example.org' };
  const { port } = await serveHttps({ ...site, env }, '--https', '--host', '0.0.0.0');
  for (const way of [{ host: LAN }, { servername: 'renamed.local' }])
    expect(await certificateAt(port, { ...way, ca: trustedEarly })).toBeDefined();
  const byNewName = { servername: 'books.example.org' };
  await expect(certificateAt(port, { ...byNewName, ca: trustedEarly })).rejects.toThrow(/./);
  expect((await certificateAt(port, { ...byNewName, ca: authorityOf(site) })).subjectAltName).toBe(
    'DNS:books.example.org',
  );
});

test('an authority with no constraints gains them, and devices that trust it carry on', async () => {
  const site = newSite();
  const unconstrained = makeCertificate('', { extension: 'keyUsage=keyCertSign' });
  mkdirSync(join(site.data, 'tls'));
  for (const part of ['cert', 'key']) copyFileSync(unconstrained[part], authorityFiles(site)[part]);
  const trustedEarly = authorityOf(site);

  const { port, stop } = await serveHttps(site, '--https');
  const served = await certificateAt(port, { ca: trustedEarly });
  expect(served.checkIssued(new X509Certificate(authorityOf(site)))).toBe(true);
  const forged = makeCertificate('DNS:bank.example.com', { issuer: authorityFiles(site) });
  expect(verify(site, [forged.cert])).toMatch(/subtree violation/);

  await stop();
  writeFileSync(authorityFiles(site).key, 'cut short');
  expect((await carrel(site, 'serve', '--https', '--port', '0')).stderr).toMatch(/delete both/);
});
