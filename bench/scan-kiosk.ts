import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as pause } from 'node:timers/promises';
import type { AppRouter } from '@carrel/api';
import { createTRPCClient, httpLink } from '@trpc/client';
import type { Page } from 'playwright-core';
import { CHECKOUT, serve } from '../e2e/server/carrel';
import { launchBrowser } from '../e2e/support/browser';
import { createCamera } from '../e2e/support/camera';

const ROUNDS = 5;
const camera = createCamera({ width: 1280, height: 720 });

/** The time, by this machine's clock, of the first frame drawn after the kiosk confirms the title. */
function whenConfirmed(page: Page, title: string): Promise<number> {
  return page.evaluate(`new Promise((resolve) => {
    new MutationObserver((_, observer) => {
      const text = document.querySelector('.verdict[data-tone=success]')?.textContent;
      if (!text?.includes(${JSON.stringify(title)})) return;
      observer.disconnect();
      requestAnimationFrame(() => resolve(Date.now()));
    }).observe(document.body, { childList: true, subtree: true });
  })`);
}

async function measure(page: Page, url: string): Promise<number[]> {
  const client = createTRPCClient<AppRouter>({ links: [httpLink({ url: `${url}/trpc` })] });
  const { members, labels } = await client.demo.info.query();
  const books = labels.filter(({ status }) => status === 'available').slice(0, 4);
  const [member] = members;
  if (!member) throw new Error('The sample library has no members.');
  const times: number[] = [];

  async function showEachBook(): Promise<void> {
    for (const { barcode, title } of books) {
      const confirmed = whenConfirmed(page, title);
      // Uneven, so that labels arrive at every point between two frames.
      await pause(700 + ((times.length * 37) % 100));
      camera.show(barcode, 'codabar');
      const shownAt = Date.now();
      times.push((await confirmed) - shownAt);
      camera.showNothing();
    }
  }
  const press = (name: string): Promise<void> => page.getByRole('button', { name }).click();

  await page.goto(`${url}/kiosk`);
  await press('Try it with the sample library');
  await press(member.name);
  await page.getByLabel('PIN').fill(member.pin);
  await press('Continue');
  await page.getByText('Show each book’s label').waitFor();
  for (let round = 0; round < ROUNDS; round += 1) {
    for (const tile of ['Take books home', 'No card needed']) {
      await press('Menu');
      await press(tile);
      await showEachBook();
    }
  }
  return times.sort((a, b) => a - b);
}

const data = await mkdtemp(join(tmpdir(), 'carrel-kiosk-'));
const { url, stop } = await serve({ home: CHECKOUT, data }, '--demo');
const browser = await launchBrowser({ camera: camera.file });
try {
  const times = await measure(
    await browser.newPage({ viewport: { width: 1024, height: 768 } }),
    url,
  );
  const [median, slowest] = [times[times.length >> 1], times.at(-1)];
  console.log(
    `Label in view to confirmation: median ${median} ms, slowest ${slowest} ms, of ${times.length}`,
  );
} finally {
  await browser.close();
  await stop();
  camera.remove();
  await rm(data, { recursive: true });
}
