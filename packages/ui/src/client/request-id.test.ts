import { createTRPCUntypedClient, httpLink } from '@trpc/client';
import { expect, test } from 'vitest';
import { requestIdLink } from './request-id';

const REFUSED = { error: { message: 'No', code: -32022, data: { code: 'UNPROCESSABLE_CONTENT' } } };

test('a mutation keeps its id only when it is sent again, unchanged and soon, after no answer', async () => {
  let now = 0;
  let answer;
  const ids = [];
  async function fetch(_url, { body }) {
    ids.push(JSON.parse(body).requestId);
    if (!answer) throw new TypeError('Failed to fetch');
    return Response.json(answer);
  }
  const client = createTRPCUntypedClient({
    links: [requestIdLink(() => now), httpLink({ url: '/trpc', fetch })],
  });
  async function keepsId(name, reply?) {
    answer = reply;
    await client.mutation('members.register', { name }).catch(() => undefined);
    return ids.at(-1) === ids.at(-2);
  }

  await keepsId('Ann');
  expect(await keepsId('Ann')).toBe(true);
  expect(await keepsId('Anne')).toBe(false);
  expect(await keepsId('Anne', REFUSED)).toBe(true);
  expect(await keepsId('Anne', { result: { data: null } })).toBe(false);
  expect(await keepsId('Anne')).toBe(false);
  now += 10 * 60_000;
  expect(await keepsId('Anne')).toBe(false);
});
