import { launch, type Browser } from 'puppeteer-core';
import { findOnPath } from '../../support/programs';
import type { Driver, Engine, Size } from './driver';

const executablePath = process.env.FIREFOX_PATH ?? findOnPath('firefox-esr', 'firefox');

/** Puppeteer's own settings turn off updates, telemetry and the block lists. These do the rest. */
const QUIET = {
  'services.settings.server': 'data:,#remote-settings-dummy/v1',
  'dom.push.connection.enabled': false,
  'network.captive-portal-service.enabled': false,
  'network.connectivity-service.enabled': false,
  // Whatever else it thinks of, it can find no host by name.
  'network.dns.disabled': true,
  'network.proxy.type': 0,
};

const PREFERENCES = {
  ...QUIET,
  'intl.accept_languages': 'en-US',
  'ui.prefersReducedMotion': 1,
  'media.navigator.streams.fake': true,
  'media.navigator.permission.disabled': true,
};

async function openPage(browser: Browser, size: Size): Promise<Driver> {
  const context = await browser.createBrowserContext();
  const page = await context.newPage();
  await page.setViewport(size);
  const errors: string[] = [];
  page.on('pageerror', (error) => errors.push(String(error)));

  return {
    goto: async (url) => void (await page.goto(url)),
    reload: async () => void (await page.reload()),
    evaluate: (expression) => page.evaluate(expression),
    click: ({ x, y }) => page.mouse.click(x, y),
    type: (text) => page.keyboard.type(text),
    async chooseFile(path) {
      const field = await page.waitForSelector('input[type=file]');
      await field!.toElement('input').then((input) => input.uploadFile(path));
    },
    screenshot: () => page.screenshot(),
    takeErrors: () => errors.splice(0),
    close: () => context.close(),
  };
}

/** An ordinary Firefox, over WebDriver BiDi. Playwright sends it commands that it does not have. */
export const firefox: Engine = {
  name: 'Firefox',
  missing: executablePath ? undefined : 'install firefox-esr, or set FIREFOX_PATH',
  async start() {
    const browser = await launch({
      browser: 'firefox',
      executablePath,
      extraPrefsFirefox: PREFERENCES,
      // Without the second, a released Firefox ignores `services.settings.server`.
      env: { ...process.env, TZ: 'UTC', MOZ_REMOTE_SETTINGS_DEVTOOLS: '1' },
    });
    return { open: (size) => openPage(browser, size), stop: () => browser.close() };
  },
};
