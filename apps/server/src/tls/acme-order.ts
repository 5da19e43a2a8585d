import { existsSync, readFileSync } from 'node:fs';
import acme from 'acme-client';
import { writePrivateFile } from '../private-file';
import type { KeyPair } from './served';

// Left alone, the client never times out, sits out a rate limit in silence, and hides a network
// error behind one of its own. The caller does the retrying, and tells staff why.
acme.axios.interceptors.request.clear();
acme.axios.interceptors.response.clear();
acme.axios.defaults.timeout = 30_000;

export interface Order {
  domain: string;
  directoryUrl: string;
  email: string | undefined;
  accountKeyFile: string;
  /** What to answer the authority with, by token, for as long as it may ask. */
  proofs: Map<string, string>;
}

async function accountKeyIn(file: string): Promise<Buffer> {
  if (!existsSync(file)) writePrivateFile(file, String(await acme.crypto.createPrivateEcdsaKey()));
  return readFileSync(file);
}

/** Proves over plain HTTP (RFC 8555, 8.3) that the domain is this server's, and gets its certificate. */
export async function orderCertificate(order: Order): Promise<KeyPair> {
  const { domain, directoryUrl, email, proofs } = order;
  const accountKey = await accountKeyIn(order.accountKeyFile);
  const client = new acme.Client({ directoryUrl, accountKey, backoffMin: 1000 });
  // An account that exists is updated by this, and an update with no list of contacts is refused.
  const contact = email ? [`mailto:${email}`] : [];
  await client.createAccount({ termsOfServiceAgreed: true, contact });
  const [key, csr] = await acme.crypto.createCsr(
    { altNames: [domain] },
    await acme.crypto.createPrivateEcdsaKey(),
  );
  const cert = await client.auto({
    csr,
    challengePriority: ['http-01'],
    // Many routers do not let a machine inside reach its own public address.
    skipChallengeVerification: true,
    challengeCreateFn: async (_, { token }, proof) => void proofs.set(token, proof),
    challengeRemoveFn: async (_, { token }) => void proofs.delete(token),
  });
  return { cert, key: String(key) };
}
