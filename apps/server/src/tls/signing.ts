import { createPrivateKey, createPublicKey, generateKeyPairSync, webcrypto } from 'node:crypto';
import { isIP } from 'node:net';
import { DAY, type Instant } from '@carrel/domain';
import { AsnConvert } from '@peculiar/asn1-schema';
import {
  GeneralName,
  GeneralSubtree,
  GeneralSubtrees,
  id_ce_nameConstraints as NAME_CONSTRAINTS,
  NameConstraints,
} from '@peculiar/asn1-x509';
import * as x509 from '@peculiar/x509';
import { isRange, PRIVATE_SCOPE } from './scope';
import type { KeyPair } from './served';

const AUTHORITY_DAYS = 20 * 365;
/** Apple's devices refuse one that lasts much longer. */
const CERTIFICATE_DAYS = 397;
const ALGORITHM = { name: 'ECDSA', namedCurve: 'P-256', hash: 'SHA-256' };
const FOR_SERVERS = new x509.ExtendedKeyUsageExtension([x509.ExtendedKeyUsage.serverAuth]);

export function newKey(): string {
  const { privateKey } = generateKeyPairSync('ec', { namedCurve: ALGORITHM.namedCurve });
  return privateKey.export({ type: 'pkcs8', format: 'pem' }).toString();
}

function publicKeyOf(key: string): x509.PublicKey {
  return new x509.PublicKey(createPublicKey(key).export({ type: 'spki', format: 'der' }));
}

function subtrees(entries: string[]): GeneralSubtrees {
  const names = entries.map((entry) =>
    isRange(entry) ? { iPAddress: entry } : { dNSName: entry },
  );
  return new GeneralSubtrees(
    names.map((name) => new GeneralSubtree({ base: new GeneralName(name) })),
  );
}

function nameConstraints(scope: string[]): x509.Extension {
  // A computer called "school" must not make the authority good for every site in .school.
  const bareNames = scope.filter(
    (entry) => /^[^./]+$/.test(entry) && !PRIVATE_SCOPE.includes(entry),
  );
  const constraints = new NameConstraints({
    permittedSubtrees: subtrees(scope),
    excludedSubtrees:
      bareNames.length > 0 ? subtrees(bareNames.map((name) => `.${name}`)) : undefined,
  });
  return new x509.Extension(NAME_CONSTRAINTS, true, AsnConvert.serialize(constraints));
}

/** What an authority may sign for. Empty for one that has no name constraints. */
export function scopeOf(authorityCert: string): string[] {
  const extension = new x509.X509Certificate(authorityCert).getExtension(NAME_CONSTRAINTS);
  const permitted =
    extension && AsnConvert.parse(extension.value, NameConstraints).permittedSubtrees;
  return Array.from(permitted ?? [], ({ base }) => base.dNSName ?? base.iPAddress ?? '');
}

interface Draft {
  subject: x509.Name;
  key: string;
  issuer: x509.Name;
  issuerKey: string;
  now: Instant;
  days: number;
  extensions: x509.Extension[];
}

async function sign({ key, issuerKey, now, days, extensions, ...names }: Draft): Promise<KeyPair> {
  // Starts a day early, for a tablet whose clock is behind.
  const start = Date.parse(now) - DAY;
  const secret = createPrivateKey(issuerKey).export({ type: 'pkcs8', format: 'der' });
  const made = await x509.X509CertificateGenerator.create({
    ...names,
    notBefore: new Date(start),
    notAfter: new Date(start + days * DAY),
    publicKey: publicKeyOf(key),
    signingKey: await webcrypto.subtle.importKey('pkcs8', secret, ALGORITHM, false, ['sign']),
    signingAlgorithm: ALGORITHM,
    extensions: [
      ...extensions,
      FOR_SERVERS,
      await x509.SubjectKeyIdentifierExtension.create(publicKeyOf(key)),
      await x509.AuthorityKeyIdentifierExtension.create(publicKeyOf(issuerKey)),
    ],
  });
  return { cert: `${made.toString('pem')}\n`, key };
}

export function nameOf(cert: string): x509.Name {
  return new x509.X509Certificate(cert).subjectName;
}

export function newName(commonName: string): x509.Name {
  return new x509.Name([{ CN: [commonName.slice(0, 64)] }]);
}

export function signAuthority(
  { subject, key }: Pick<Draft, 'subject' | 'key'>,
  scope: string[],
  now: Instant,
): Promise<KeyPair> {
  const extensions = [
    new x509.BasicConstraintsExtension(true, 0, true),
    new x509.KeyUsagesExtension(x509.KeyUsageFlags.keyCertSign | x509.KeyUsageFlags.cRLSign, true),
    nameConstraints(scope),
  ];
  return sign({
    subject,
    key,
    issuer: subject,
    issuerKey: key,
    now,
    days: AUTHORITY_DAYS,
    extensions,
  });
}

export function signServer(authority: KeyPair, names: string[], now: Instant): Promise<KeyPair> {
  return sign({
    // No common name: some verifiers hold it against the name constraints.
    subject: new x509.Name([{ O: ['Carrel'] }]),
    key: newKey(),
    issuer: nameOf(authority.cert),
    issuerKey: authority.key,
    now,
    days: CERTIFICATE_DAYS,
    extensions: [
      new x509.BasicConstraintsExtension(false, undefined, true),
      new x509.KeyUsagesExtension(x509.KeyUsageFlags.digitalSignature, true),
      new x509.SubjectAlternativeNameExtension(
        names.map((value): x509.JsonGeneralName => ({ type: isIP(value) ? 'ip' : 'dns', value })),
      ),
    ],
  });
}
