import { afterAll, beforeAll, beforeEach, describe, expect, onTestFinished } from 'vitest';
import type { RunningEngine, Size } from './drivers/driver';
import { firefox } from './drivers/firefox';
import { webkit } from './drivers/webkit';
import { Screen } from './screen';

export const TABLET = { width: 1024, height: 768 };
export const PHONE = { width: 390, height: 844 };
export const DESK = { width: 1366, height: 768 };

/** Opens a page until the test ends. An uncaught error or a breach of the content policy fails it. */
export type OpenScreen = (size: Size, url: string) => Promise<Screen>;

/** Declares the same tests for Firefox and for WebKit. */
export function inEachEngine(declareTests: (openScreen: OpenScreen) => void): void {
  describe.each([firefox, webkit])('$name', ({ name, missing, start }) => {
    let running: RunningEngine | undefined;
    beforeAll(async () => {
      if (!missing) running = await start();
    });
    beforeEach(({ skip }) => skip(missing !== undefined, `${name} is missing: ${missing}`));
    afterAll(() => running?.stop());

    declareTests(async (size, url) => {
      const driver = await running!.open(size);
      const screen = new Screen(driver, name);
      onTestFinished(async () => {
        const faults = await screen.takeFaults().finally(() => driver.close());
        expect(faults).toEqual([]);
      });
      await screen.open(url);
      return screen;
    });
  });
}
