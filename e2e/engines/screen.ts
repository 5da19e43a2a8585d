import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, vi } from 'vitest';
import { barsOf, type Symbology } from '../../packages/ui/src/print/bars';
import { PATIENTLY } from '../support/small-library';
import type { Driver, Point } from './drivers/driver';
import { aim } from './in-page/aim';
import { plugInCanvasCamera } from './in-page/canvas-camera';
import { holdClockUntilEnter } from './in-page/scanner-clock';
import { readDownload, witness } from './in-page/witness';

const PRESSABLE = 'button, a[href], [role=tab], [role=menuitem], label.ui-choice';
const FIELDS = 'input, textarea';

/** What a person does with a page, by the words on it. */
export class Screen {
  private readonly earlierFaults: string[] = [];

  constructor(
    private readonly driver: Driver,
    private readonly engineName: string,
  ) {}

  /** Runs a function in the page, where it can use nothing from the file that it is written in. */
  async run<Args extends unknown[], Result>(work: (...args: Args) => Result, ...args: Args) {
    const call = `(${work.toString()})(...${JSON.stringify(args)})`;
    return (await this.driver.evaluate(call)) as Awaited<Result>;
  }

  open(url: string) {
    return this.load(() => this.driver.goto(url));
  }

  reload() {
    return this.load(() => this.driver.reload());
  }

  async press(name: string, within = 'body') {
    await this.driver.click(await this.pointAt(`${within} :is(${PRESSABLE})`, name));
  }

  /** Types into empty fields, by their labels. */
  async fill(fields: Record<string, string>) {
    for (const [label, text] of Object.entries(fields)) {
      await this.driver.click(await this.pointAt(FIELDS, label));
      await this.driver.type(text);
    }
  }

  /** Sends keys as a USB scanner does. */
  async scan(text: string) {
    await this.run(holdClockUntilEnter);
    await this.driver.type(`${text}\n`);
  }

  /** It lasts until the next page is loaded. */
  plugInCamera() {
    return this.run(plugInCanvasCamera);
  }

  async showToCamera(text: string, symbology?: Symbology) {
    await this.run((bars) => void (window.barsInView = bars), barsOf(text, symbology)!);
  }

  chooseFile(path: string) {
    return this.driver.chooseFile(path);
  }

  async download(button: string): Promise<Buffer> {
    await this.press(button);
    await vi.waitUntil(() => this.run(() => window.witnessed.downloads.length), PATIENTLY);
    return Buffer.from(await this.run(readDownload), 'latin1');
  }

  async print(button: string): Promise<string> {
    await this.press(button);
    return vi.waitUntil(() => this.run(() => window.witnessed.printouts.pop() ?? ''), PATIENTLY);
  }

  text(within = 'body'): Promise<string> {
    return this.run((part) => document.querySelector<HTMLElement>(part)?.innerText ?? '', within);
  }

  async expectText(text: string | RegExp, within?: string) {
    await expect.poll(() => this.text(within), PATIENTLY).toMatch(text);
  }

  /** Fails if the page is wider than the screen. Saves a picture if SCREENSHOTS names a folder. */
  async expectToFit(pictureName: string) {
    const overflow = await this.run(async () => {
      await document.fonts.ready;
      return document.documentElement.scrollWidth - document.documentElement.clientWidth;
    });
    const folder = process.env.SCREENSHOTS;
    if (folder) {
      mkdirSync(folder, { recursive: true });
      const file = join(folder, `${pictureName}-${this.engineName.toLowerCase()}.png`);
      writeFileSync(file, await this.driver.screenshot());
    }
    expect(overflow, `${pictureName} is too wide`).toBe(0);
  }

  /** Every uncaught error and breach of the content policy since the last call. */
  async takeFaults(): Promise<string[]> {
    const latest = await this.takeFaultsOfThisPage();
    const witnessed = [...this.earlierFaults.splice(0), ...latest];
    return this.driver.takeErrors?.() ?? witnessed;
  }

  private takeFaultsOfThisPage(): Promise<string[]> {
    return this.run(() => window.witnessed?.faults.splice(0) ?? []);
  }

  private async load(navigate: () => Promise<void>) {
    this.earlierFaults.push(...(await this.takeFaultsOfThisPage()));
    await navigate();
    await this.run(witness);
  }

  /** Waits until the control can be clicked and has stopped moving. */
  private pointAt(selector: string, name: string): Promise<Point> {
    let before: Point | string | undefined;
    return vi.waitFor(async () => {
      const [last, now] = [before, await this.run(aim, selector, name)];
      before = now;
      if (typeof now === 'string') throw new Error(`“${name}” ${now} in:\n${await this.text()}`);
      expect(now, `“${name}” is moving`).toEqual(last);
      return now;
    }, PATIENTLY);
  }
}
