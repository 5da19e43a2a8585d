import { expect, test } from 'vitest';
import { openSocket, startTestServer } from '../testing';

const STAFF = {
  name: 'Sample Admin',
  email: 'a@example.org',
  role: 'admin',
  password: 'three plain words',
};
const ELSEWHERE = { origin: 'https://elsewhere.example' };
const PIXEL = 'R0lGODlhAQABAAAAACH5BAEKAAEALAAAAAABAAEAAAICTAEAOw==';

function post({ url }, path, input, headers = {}) {
  return fetch(`${url}/trpc/${path}`, {
    method: 'POST',
    headers: { 'content-type': 'application/json', ...headers },
    body: JSON.stringify(input),
  });
}

async function signedIn(env = {}, headers = {}) {
  const server = await startTestServer({ env });
  await server.admin.staff.create.mutate(STAFF);
  const [setCookie] = (
    await post(server, 'auth.signInStaff', STAFF, headers)
  ).headers.getSetCookie();
  return { server, setCookie, cookie: setCookie.split(';')[0] };
}

test('the session cookie is hidden from script and from other sites, and is Secure behind HTTPS', async () => {
  const { setCookie } = await signedIn(
    { CARREL_TRUST_PROXY: '1' },
    { 'x-forwarded-proto': 'https' },
  );
  expect(setCookie.split('; ')).toEqual(
    expect.arrayContaining(['HttpOnly', 'SameSite=Strict', 'Secure']),
  );
});

test('a cookie counts only from our own pages', async () => {
  const { server, cookie } = await signedIn();
  const status = async (headers) =>
    (await post(server, 'titles.create', { title: 'Emma' }, { cookie, ...headers })).status;
  const app = { 'x-carrel-app': 'staff' };
  expect(await status({ ...app, origin: server.url })).toBe(200);
  expect(await status({})).toBe(401);
  expect(await status({ 'x-carrel-app': 'patron' })).toBe(401);
  expect(await status({ ...app, ...ELSEWHERE })).toBe(401);
  expect(await status({ ...app, 'sec-fetch-site': 'same-site' })).toBe(401);
  expect((await post(server, 'auth.signInStaff', STAFF, ELSEWHERE)).headers.getSetCookie()).toEqual(
    [],
  );
});

test('another site’s WebSocket is a visitor, and is refused if it asks for the cookie', async () => {
  const { server, cookie } = await signedIn();
  const roleOn = async (headers, query) =>
    (
      await (
        await openSocket(server.url, { cookie, ...headers }, query)
      ).call('query', 'auth.whoami')
    ).result.data?.role;
  expect(await roleOn({ origin: server.url }, '?app=staff')).toBe('admin');
  expect(await roleOn(ELSEWHERE, '')).toBeUndefined();
  await expect(roleOn(ELSEWHERE, '?app=staff')).rejects.toThrow(/403/);
});

test('any site may search, with no credentials allowed', async () => {
  const { url } = await startTestServer();
  await expect.poll(async () => (await fetch(`${url}/readyz`)).ok, { timeout: 60_000 }).toBe(true);
  const search = await fetch(`${url}/trpc/catalog.search?input={"query":"x"}`, {
    headers: ELSEWHERE,
  });
  const preflight = await fetch(`${url}/trpc/catalog.search`, {
    method: 'OPTIONS',
    headers: ELSEWHERE,
  });
  expect([search.status, search.headers.get('access-control-allow-origin')]).toEqual([200, '*']);
  expect(preflight.headers.get('access-control-allow-credentials')).toBeNull();
  expect(preflight.headers.get('access-control-allow-headers')).not.toContain('x-carrel-app');
});

test('pages allow no inline or foreign script, and an uploaded picture is served inert', async () => {
  const { url, admin } = await startTestServer();
  const policy = (await fetch(`${url}/staff`)).headers.get('content-security-policy');
  expect(policy.split(';')).toEqual(
    expect.arrayContaining([
      "default-src 'self'",
      "script-src 'self' 'wasm-unsafe-eval'",
      "frame-ancestors 'none'",
    ]),
  );
  const { imageId } = await admin.images.upload.mutate({
    base64: btoa(`${atob(PIXEL)}<script>alert(1)</script>`),
  });
  expect(Object.fromEntries((await fetch(`${url}/images/${imageId}`)).headers)).toMatchObject({
    'content-type': 'image/gif',
    'x-content-type-options': 'nosniff',
    'content-security-policy': "default-src 'none'; sandbox",
  });
});

test('a forwarded address is believed only from a trusted proxy', async () => {
  const deviceSeenWith = async (env) => {
    const { server } = await signedIn(env, { 'x-forwarded-for': '192.0.2.1, 192.0.2.2' });
    return (await server.admin.sessions.list.query())[0].device;
  };
  expect(await deviceSeenWith({})).toBe('127.0.0.1');
  expect(await deviceSeenWith({ CARREL_TRUST_PROXY: '1' })).toBe('192.0.2.2');
});
