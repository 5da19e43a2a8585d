import { createECDH, createPublicKey, randomBytes, verify } from 'node:crypto';
import { createServer } from 'node:https';
import type { PushTarget } from '@carrel/api/kernel';
import { decrypt } from 'http_ece';
import type { PushSettings } from '../push-courier';
import { loopbackCertificate, serveOnLoopback, type Reply } from './loopback';

export interface PushService {
  port: number;
  settings: PushSettings;
  subscription: PushTarget;
  received: { payload: unknown; vapidKey: string }[];
  nextReplies: (Reply | null)[];
  connections(): number;
}

/** The sender's public key, if the header is a VAPID token (RFC 8292) that it signed for us. */
function verifiedKey(authorization = '', audience: string): string | undefined {
  const [, signed = '', claims = '', signature = '', key = ''] =
    /^vapid t=([^.]+\.([^.]+))\.([^,]+), k=(.+)$/.exec(authorization) ?? [];
  const point = Buffer.from(key, 'base64url');
  const [x, y] = [
    point.subarray(1, 33).toString('base64url'),
    point.subarray(33).toString('base64url'),
  ];
  const publicKey = createPublicKey({ format: 'jwk', key: { kty: 'EC', crv: 'P-256', x, y } });
  const isSigned = verify(
    'sha256',
    Buffer.from(signed),
    { key: publicKey, dsaEncoding: 'ieee-p1363' },
    Buffer.from(signature, 'base64url'),
  );
  return isSigned && JSON.parse(Buffer.from(claims, 'base64url').toString()).aud === audience
    ? key
    : undefined;
}

/** A push service and the one phone subscribed to it, which decrypts what arrives. */
export async function startPushService(): Promise<PushService> {
  const { key, cert } = await loopbackCertificate();
  const phone = createECDH('prime256v1');
  const keys = {
    p256dh: phone.generateKeys('base64url'),
    auth: randomBytes(16).toString('base64url'),
  };
  const received: PushService['received'] = [];
  const nextReplies: PushService['nextReplies'] = [];
  let connections = 0;

  const server = createServer({ key, cert }).on('connection', () => connections++);
  const port = await serveOnLoopback(server, ({ headers }, body) => {
    if (nextReplies.length > 0) return nextReplies.shift() ?? null;
    const vapidKey = verifiedKey(headers.authorization, `https://${headers.host}`);
    if (!vapidKey) return { status: 403 };
    if (!headers.ttl || headers['content-encoding'] !== 'aes128gcm') return { status: 400 };
    if (body.length > 4096) return { status: 413 };
    const plain = decrypt(body, { version: 'aes128gcm', privateKey: phone, authSecret: keys.auth });
    received.push({ payload: JSON.parse(plain.toString()), vapidKey });
    return { status: 201 };
  });
  return {
    port,
    settings: {
      contact: 'mailto:desk@library.example',
      ca: cert,
      isAllowed: (address) => address === '127.0.0.1',
    },
    subscription: { endpoint: `https://127.0.0.1:${port}/push/1`, keys },
    received,
    nextReplies,
    connections: () => connections,
  };
}
