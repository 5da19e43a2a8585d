import { execFileSync } from 'node:child_process';
import { mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { temporaryFolder } from '@carrel/db/testing';
import type { BrowserContextOptions, Locator, Page } from 'playwright-core';
import { onTestFinished } from 'vitest';
import { TABLET } from '../kiosk/steps';
import { LAN } from '../network/wire';
import type { staffPage } from '../staff/staff-app';
import { createCamera, launchBrowser, openPage } from '../support';
import { findOnPath } from '../support/programs';
import { readCode } from '../support/read-code';

export const HAS_CERTUTIL = process.platform === 'linux' && Boolean(findOnPath('certutil'));
export const NO_CERTUTIL = 'skipped: certutil, of Debian’s libnss3-tools, is not on PATH';

/** The simulated machine's name, as multicast DNS would give it. */
export const NAME = 'library-pc.local';

/** A device with its own browser, camera and list of authorities. It ignores no certificate error. */
export function newTablet({ findsName = true, hasCamera = true } = {}) {
  const home = temporaryFolder();
  const camera = createCamera();
  onTestFinished(() => camera.remove());
  const list = join(home, '.pki/nssdb');
  const certutil = (...args: string[]) => execFileSync('certutil', ['-d', `sql:${list}`, ...args]);
  mkdirSync(list, { recursive: true });
  certutil('-N', '--empty-password');
  const rules = `MAP ${NAME} ${findsName ? LAN : '~NOTFOUND'}`;

  return {
    camera,
    async open(url: string, options: BrowserContextOptions = {}): Promise<Page> {
      const browser = await launchBrowser({
        home,
        camera: hasCamera ? camera.file : undefined,
        args: [`--host-resolver-rules=${rules}`, '--no-proxy-server'],
      });
      onTestFinished(() => browser.close());
      const page = await openPage(browser, { ...TABLET, ...options });
      await page.goto(url);
      return page;
    },
    trust(certificateFile: string): void {
      certutil('-A', '-n', 'Library', '-t', 'C,,', '-i', certificateFile);
    },
  };
}

export async function linkIn(dialog: Locator): Promise<string> {
  return (await readCode(await dialog.locator('.ui-qr-code').screenshot())) ?? '';
}

/** From the Kiosks page to the dialog that has the code. */
export async function addKiosk(desk: Awaited<ReturnType<typeof staffPage>>, name: string) {
  await desk.press('Add a kiosk');
  await desk.fill({ Name: name });
  await desk.submit('Continue');
}

export function checklistOf(page: Page): Promise<(string | undefined)[]> {
  return page
    .locator('.setup__checks li')
    .evaluateAll((items) => items.map((item) => (item as HTMLElement).dataset.state));
}
