import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { DomainStatus, Library } from '@carrel/api/kernel';
import { addMillis, DAY, HOUR, MINUTE, phrase, type Instant } from '@carrel/domain';
import { writePrivateFile } from '../private-file';
import type { Settings } from '../settings';
import { ageOf, expiryOf, isDueForRenewal, served, type Served } from './served';

/** Let's Encrypt allows five failed proofs of a name in an hour. */
const FIRST_WAIT_MILLIS = 15 * MINUTE;
const LONGEST_WAIT_MILLIS = 6 * HOUR;
const CHALLENGE = /^\/\.well-known\/acme-challenge\/([\w-]+)$/;

function storedIn(file: string): Served | undefined {
  try {
    const both = readFileSync(file, 'utf8');
    return served({ cert: both, key: both });
  } catch {
    // Missing or damaged, it is ordered again.
    return undefined;
  }
}

/** The publicly trusted certificate of `--domain`. */
export class DomainCertificate {
  private readonly proofs = new Map<string, string>();
  private readonly folder: string;
  private readonly file: string;
  private latest: Served | undefined;
  private problem: string | null = null;
  private failures = 0;
  private nextTryAt: Instant = '';

  constructor(
    readonly name: string,
    private readonly settings: Settings,
    private readonly library: Pick<Library, 'clock' | 'log'>,
  ) {
    // By authority, so that a trial's certificate is not served once the real one is named.
    this.folder = join(settings.dataDir, 'tls', new URL(settings.env.CARREL_ACME_URL).hostname);
    this.file = join(this.folder, `${name}.pem`);
    this.latest = storedIn(this.file);
  }

  get current(): Served | undefined {
    const { latest } = this;
    return latest && ageOf(latest.certificate, this.library.clock()) < 1 ? latest : undefined;
  }

  get status(): DomainStatus {
    const { name, current, problem } = this;
    return { name, expiresAt: current ? expiryOf(current.certificate) : null, problem };
  }

  /** What the authority expects to find at this path. */
  proofAt(path: string): string | undefined {
    return this.proofs.get(CHALLENGE.exec(path)?.[1] ?? '');
  }

  async renewIfDue(signal: AbortSignal): Promise<void> {
    const now = this.library.clock();
    if (now < this.nextTryAt) return;
    if (this.latest && !isDueForRenewal(this.latest.certificate, now)) return;
    // Stopping does not wait for the authority.
    const settled = new AbortController();
    const stopped = once(signal, 'abort', { signal: settled.signal });
    await Promise.race([this.renew(now), stopped]).finally(() => settled.abort());
  }

  private async renew(now: Instant): Promise<void> {
    const { name: domain, proofs, library } = this;
    const { CARREL_ACME_URL: directoryUrl, CARREL_ACME_EMAIL: email } = this.settings.env;
    const accountKeyFile = join(this.folder, 'account.key');
    try {
      const { orderCertificate } = await import('./acme-order');
      const pair = await orderCertificate({ domain, directoryUrl, email, accountKeyFile, proofs });
      this.latest = served(pair);
      writePrivateFile(this.file, pair.key + pair.cert);
      this.problem = null;
      this.failures = 0;
      // With the clock far ahead, even a new certificate looks due.
      this.nextTryAt = addMillis(now, DAY);
      library.log.info(this.status, 'Got a certificate');
    } catch (error) {
      const { message, code } = error as NodeJS.ErrnoException;
      const wait = Math.min(FIRST_WAIT_MILLIS * 2 ** this.failures++, LONGEST_WAIT_MILLIS);
      this.problem = message || (code ?? phrase('No reason was given.'));
      this.nextTryAt = addMillis(now, wait);
      library.log.warn(
        { ...this.status, nextTryAt: this.nextTryAt },
        'No certificate was issued. The name must lead here from the internet, on port 80 too',
      );
    }
  }
}
