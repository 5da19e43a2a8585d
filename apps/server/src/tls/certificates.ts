import type { X509Certificate } from 'node:crypto';
import { isIP, type Socket } from 'node:net';
import { join } from 'node:path';
import { TLSSocket, type SecureContext } from 'node:tls';
import type { Library } from '@carrel/api/kernel';
import { arrivalAddress, givenNames } from '../network/addresses';
import type { Settings } from '../settings';
import { DomainCertificate } from './domain-certificate';
import { GivenCertificate } from './given-certificate';
import type { Names, OwnAuthority } from './own-authority';
import { isWithin, PRIVATE_SCOPE } from './scope';

function namesToSign(settings: Settings, machineNames: string[]): Names {
  const given = givenNames(settings);
  const all = [...new Set(['localhost', '127.0.0.1', '::1', ...machineNames, ...given])];
  // A client names no address in its handshake, and a given one may lie beyond a router.
  const isUsual = (name: string): boolean =>
    isWithin(PRIVATE_SCOPE, name) || (isIP(name) !== 0 && given.includes(name));
  return { usual: all.filter(isUsual), others: all.filter((name) => !isUsual(name)) };
}

/** Every certificate that HTTPS and SIP2 serve. Each connection gets the one that is current then. */
export class Certificates {
  readonly domain: DomainCertificate | undefined;
  private readonly given: GivenCertificate | undefined;
  private own: OwnAuthority | undefined;

  constructor(
    private readonly settings: Settings,
    private readonly library: Pick<Library, 'clock' | 'log'>,
  ) {
    const { CARREL_TLS_CERT: certFile, CARREL_TLS_KEY: keyFile, CARREL_DOMAIN } = settings.env;
    if (certFile && keyFile) this.given = new GivenCertificate(certFile, keyFile);
    if (CARREL_DOMAIN) this.domain = new DomainCertificate(CARREL_DOMAIN, settings, library);
  }

  /** False until the first `refresh`: a library that has no use for HTTPS makes no certificate. */
  get areReady(): boolean {
    return this.contextFor('') !== undefined;
  }

  /** What devices must trust, when Carrel makes the certificates. */
  get authority(): X509Certificate | undefined {
    return this.own?.certificate;
  }

  get givenCertificate(): X509Certificate | undefined {
    return this.given?.current?.certificate;
  }

  async refresh(machineNames: string[]): Promise<void> {
    if (this.given) return this.given.refresh();
    const { OwnAuthority } = await import('./own-authority');
    this.own ??= new OwnAuthority(join(this.settings.dataDir, 'tls'));
    await this.own.refresh(namesToSign(this.settings, machineNames), this.library.clock());
  }

  /**
   * Chrome goes on refusing a certificate that it has refused once, even after its authority is
   * installed. It looks at a new one afresh.
   */
  changeForNewcomer(): void {
    this.own?.signAgainSoon();
  }

  /** Answers a handshake. `presumedName` is for a client that asks for none. */
  secure(socket: Socket, presumedName = arrivalAddress(socket)): TLSSocket {
    return new TLSSocket(socket, {
      isServer: true,
      secureContext: this.contextFor(presumedName),
      SNICallback: (name, done) => done(null, this.contextFor(name.toLowerCase())),
    });
  }

  private contextFor(name: string): SecureContext | undefined {
    const issued = name === this.domain?.name ? this.domain.current : undefined;
    return (issued ?? this.given?.current ?? this.own?.servedFor(name))?.context;
  }
}
