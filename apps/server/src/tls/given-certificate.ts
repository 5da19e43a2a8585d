import { readFileSync } from 'node:fs';
import { served, type Served } from './served';

/** The files of `--tls-cert` and `--tls-key`, which another program renews. */
export class GivenCertificate {
  current: Served | undefined;
  private lastRead = '';

  constructor(
    private readonly certFile: string,
    private readonly keyFile: string,
  ) {}

  /** Files that cannot be used, as when only one is replaced so far, leave the old ones in service. */
  refresh(): void {
    try {
      const cert = readFileSync(this.certFile, 'utf8');
      const key = readFileSync(this.keyFile, 'utf8');
      if (cert + key === this.lastRead) return;
      this.current = served({ cert, key });
      this.lastRead = cert + key;
    } catch (error) {
      const { code } = error as NodeJS.ErrnoException;
      throw new Error(
        `Cannot use ${this.certFile} with ${this.keyFile} (${code}). Give a PEM certificate and its own key, with no passphrase.`,
      );
    }
  }
}
