import { isIP } from 'node:net';
import { z } from 'zod';

const DOMAIN = 'must be a name such as library.example.org, with no port or path';

/** People paste a whole address. */
function domainIn(text: string): string {
  const address = text.includes('://') ? text.trim() : `https://${text.trim()}`;
  if (!URL.canParse(address)) return '';
  const { hostname, port, pathname } = new URL(address);
  return port || pathname !== '/' ? '' : hostname.replace(/\.$/, '');
}

export const domainEnvironment = {
  CARREL_DOMAIN: z
    .string()
    .transform(domainIn)
    .refine((name) => /^[a-z\d-]+(\.[a-z\d-]+)+$/.test(name) && !isIP(name), DOMAIN)
    .optional(),
  CARREL_ACME_URL: z
    .url({ protocol: /^https$/, error: 'must be the https address of an ACME directory' })
    .default('https://acme-v02.api.letsencrypt.org/directory'),
  CARREL_ACME_EMAIL: z.email('must look like desk@example.org').optional(),
};
