import { existsSync, readFileSync } from 'node:fs';
import { hostname } from 'node:os';
import { join } from 'node:path';
import type { Instant } from '@carrel/domain';
import { writePrivateFile } from '../private-file';
import { entryFor, isWithin, PRIVATE_SCOPE } from './scope';
import { ageOf, isDueForRenewal, served, type KeyPair, type Served } from './served';
import { nameOf, newKey, newName, scopeOf, signAuthority, signServer } from './signing';

export interface Names {
  /** Served to a client that asks for no name of `others`. */
  usual: string[];
  /**
   * Each has a certificate to itself. A device refuses one with any name outside the scope that it
   * trusted, so a name that comes later, such as a VPN's address, must not join the usual ones.
   */
  others: string[];
}

function isCurrent({ certificate }: Served, now: Instant): boolean {
  return ageOf(certificate, now) >= 0 && !isDueForRenewal(certificate, now);
}

/** Devices trust this once, and then every certificate that it signs, whatever the address becomes. */
export class OwnAuthority {
  private readonly certFile: string;
  private readonly keyFile: string;
  private root: (KeyPair & Served & { scope: string[] }) | undefined;
  private usual: Served | undefined;
  private others = new Map<string, Served>();
  private signedNames = '';

  constructor(folder: string) {
    this.certFile = join(folder, 'authority.crt');
    this.keyFile = join(folder, 'authority.key');
    if (existsSync(this.certFile)) this.load();
  }

  get certificate(): Served['certificate'] | undefined {
    return this.root?.certificate;
  }

  servedFor(name: string): Served | undefined {
    return this.others.get(name) ?? this.usual;
  }

  signAgainSoon(): void {
    this.signedNames = '';
  }

  /** Signs again when the names have changed or time has passed. */
  async refresh(names: Names, now: Instant): Promise<void> {
    const wanted = JSON.stringify(names);
    if (wanted === this.signedNames && this.usual && isCurrent(this.usual, now)) return;
    const root = await this.rootFor([...names.usual, ...names.others], now);
    const others = new Map<string, Served>();
    for (const name of names.others) others.set(name, served(await signServer(root, [name], now)));
    this.usual = served(await signServer(root, names.usual, now));
    this.others = others;
    this.signedNames = wanted;
  }

  private load(): void {
    try {
      const cert = readFileSync(this.certFile, 'utf8');
      const pair = { cert, key: readFileSync(this.keyFile, 'utf8') };
      this.root = { ...pair, ...served(pair), scope: scopeOf(cert) };
    } catch (error) {
      const { code } = error as NodeJS.ErrnoException;
      throw new Error(
        `Cannot use ${this.certFile} with its key (${code}). Put both files back, or delete both and trust a new certificate on each device.`,
      );
    }
  }

  /** A wider scope keeps the key and the name, so that devices which trust the old one carry on. */
  private async rootFor(names: string[], now: Instant): Promise<KeyPair> {
    const { root } = this;
    if (root && isCurrent(root, now) && names.every((name) => isWithin(root.scope, name)))
      return root;
    const subject = root ? nameOf(root.cert) : newName(`Carrel on ${hostname()}`);
    const beyond = names.filter((name) => !isWithin(PRIVATE_SCOPE, name));
    const scope = [...PRIVATE_SCOPE, ...beyond.map(entryFor)];
    const made = await signAuthority({ subject, key: root?.key ?? newKey() }, scope, now);
    if (!root) writePrivateFile(this.keyFile, made.key);
    writePrivateFile(this.certFile, made.cert);
    this.load();
    return made;
  }
}
