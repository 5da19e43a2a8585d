import { constants, X509Certificate } from 'node:crypto';
import { createSecureContext, type SecureContext } from 'node:tls';
import type { Instant } from '@carrel/domain';

export interface KeyPair {
  cert: string;
  key: string;
}

/** A certificate that is ready to be served. */
export interface Served {
  certificate: X509Certificate;
  context: SecureContext;
}

/** Throws unless the key is the certificate's own. */
export function served(pair: KeyPair): Served {
  // Node.js limits renegotiation only on the sockets of its own TLS server.
  const context = createSecureContext({
    ...pair,
    secureOptions: constants.SSL_OP_NO_RENEGOTIATION,
  });
  return { context, certificate: new X509Certificate(pair.cert) };
}

export function expiryOf(certificate: X509Certificate): Instant {
  return new Date(certificate.validTo).toISOString();
}

/** The share of its life that has gone by: below 0 before it starts, above 1 once it has expired. */
export function ageOf({ validFrom, validTo }: X509Certificate, now: Instant): number {
  const start = Date.parse(validFrom);
  return (Date.parse(now) - start) / (Date.parse(validTo) - start);
}

/** By a share and not by days, since public certificates get shorter from year to year. */
export function isDueForRenewal(certificate: X509Certificate, now: Instant): boolean {
  return ageOf(certificate, now) >= 2 / 3;
}
