import type { Browser, BrowserContextOptions, Page } from 'playwright-core';
import { expect, onTestFinished } from 'vitest';

/**
 * A page in a browser profile of its own, until the test ends. An uncaught error or a breach of
 * the content policy fails the test.
 */
export async function openPage(
  browser: Browser,
  options: BrowserContextOptions = {},
): Promise<Page> {
  const context = await browser.newContext({
    locale: 'en-US',
    reducedMotion: 'reduce',
    ...options,
  });
  context.setDefaultTimeout(30_000);
  const page = await context.newPage();
  const faults: string[] = [];
  page.on('pageerror', (error) => faults.push(error.stack ?? error.message));
  page.on('console', (message) => {
    if (message.text().includes('Content Security Policy')) faults.push(message.text());
  });
  onTestFinished(async () => {
    await context.close();
    expect(faults).toEqual([]);
  });
  return page;
}

/**
 * Sends keys as a USB scanner does. They carry their own times, since on a busy machine they
 * would otherwise arrive as slowly as a person's.
 */
export async function scanWithKeys(page: Page, text: string): Promise<void> {
  const session = await page.context().newCDPSession(page);
  const start = Date.now() / 1000;
  const keys = [
    ...Array.from(text, (key) => ({ key, text: key })),
    { key: 'Enter', text: '\r', windowsVirtualKeyCode: 13 },
  ];
  await Promise.all(
    keys.flatMap((key, index) =>
      (['keyDown', 'keyUp'] as const).map((type) =>
        session.send('Input.dispatchKeyEvent', { type, ...key, timestamp: start + index / 1000 }),
      ),
    ),
  );
  await session.detach();
}

/**
 * From the next page on, the test can move the clock. Playwright would also date each key by when
 * it is handled, which on a busy machine makes a scanner look like a person, so keys keep their times.
 */
export async function installClock(page: Page): Promise<void> {
  const context = page.context();
  await context.addInitScript(() => {
    const own = Object.getOwnPropertyDescriptor(Event.prototype, 'timeStamp')!;
    Object.defineProperty(KeyboardEvent.prototype, 'timeStamp', own);
  });
  await context.clock.install();
}

/** Keeps these requests from the server until the function returned is called. */
export async function holdRequests(page: Page, url: RegExp): Promise<() => void> {
  let release = () => {};
  const released = new Promise<void>((resolve) => (release = resolve));
  await page.route(url, (route) => released.then(() => route.continue()));
  return release;
}

/** Catches what the page sends to the printer. The function returned gives each printout's text. */
export async function catchPrintouts(page: Page): Promise<() => string[]> {
  const printouts: string[] = [];
  await page.exposeFunction('keepPrintout', (text: string) => printouts.push(text));
  await page.addInitScript(`window.print = () => {
    keepPrintout(document.querySelector('.ui-printout').innerText);
    dispatchEvent(new Event('afterprint'));
  }`);
  return () => printouts;
}
