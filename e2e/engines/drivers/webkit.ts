import { Builder, By, Key, type WebDriver } from 'selenium-webdriver';
import { vi } from 'vitest';
import { findFreePort } from '../../support/free-port';
import { findOnPath } from '../../support/programs';
import { PATIENTLY } from '../../support/small-library';
import { startDisplay } from './display';
import type { Driver, Engine, Size } from './driver';
import { startProgram } from './programs';
import { createWebKitHome } from './webkit-home';

const driverPath = process.env.WEBKIT_DRIVER_PATH ?? findOnPath('WebKitWebDriver');
const xvfbPath = findOnPath('Xvfb');

/** The driver knows where its MiniBrowser is, which has no updates or telemetry to turn off. */
const CAPABILITIES = {
  browserName: 'MiniBrowser',
  'webkitgtk:browserOptions': {
    args: [
      '--automation',
      '--enable-mock-capture-devices=true',
      // With no graphics card, a canvas is slower on OpenGL than without it.
      '--enable-2d-canvas-acceleration=false',
    ],
  },
};

/** The protocol sizes the window, of which the toolbar takes a part. */
async function fitPage(session: WebDriver, { width, height }: Size): Promise<void> {
  const toolbar = await session.executeScript<number>('return outerHeight - innerHeight');
  await session
    .manage()
    .window()
    .setRect({ width, height: height + toolbar });
  const hasSize = `return innerWidth === ${width} && innerHeight === ${height}`;
  await session.wait(() => session.executeScript(hasSize), PATIENTLY.timeout, 'The size is wrong');
}

async function openWindow(driverUrl: string, size: Size): Promise<Driver> {
  const session = await new Builder()
    .disableEnvironmentOverrides()
    .usingServer(driverUrl)
    .withCapabilities(CAPABILITIES)
    .build();
  await fitPage(session, size).catch(async (error: unknown) => {
    await session.quit();
    throw error;
  });

  return {
    goto: (url) => session.get(url),
    reload: () => session.navigate().refresh(),
    evaluate: (expression) => session.executeScript(`return ${expression}`),
    click: ({ x, y }) =>
      session.actions({ async: true }).move({ x, y, duration: 0 }).press().release().perform(),
    type: (text) =>
      session.actions({ async: true }).sendKeys(text.replaceAll('\n', Key.RETURN)).perform(),
    chooseFile: (path) => session.findElement(By.css('input[type=file]')).sendKeys(path),
    screenshot: async () => Buffer.from(await session.takeScreenshot(), 'base64'),
    close: () => session.quit(),
  };
}

function whatIsMissing(): string | undefined {
  if (!driverPath) return 'install webkit2gtk-driver, or set WEBKIT_DRIVER_PATH';
  return xvfbPath ? undefined : 'install xvfb';
}

/** WebKitGTK, over classic WebDriver: Safari's layout and JavaScript, but not its media or network. */
export const webkit: Engine = {
  name: 'WebKit',
  missing: whatIsMissing(),
  async start() {
    const display = await startDisplay(xvfbPath!);
    const home = createWebKitHome(display.name);
    const port = await findFreePort();
    const driver = await startProgram(
      driverPath!,
      ['--host=127.0.0.1', `--port=${port}`],
      home.env,
    );
    driver.child.stdout?.resume();
    const url = `http://127.0.0.1:${port}`;

    return {
      async open(size) {
        await vi.waitFor(() => fetch(`${url}/status`), PATIENTLY);
        return openWindow(url, size);
      },
      async stop() {
        await driver.stop();
        await display.stop();
        home.remove();
      },
    };
  },
};
