import type { Locator } from 'playwright-core';
import { expect } from 'vitest';
import { PATIENTLY } from './small-library';

/** A tap during which `move` takes the target from under the finger. The page needs `hasTouch`. */
export async function tapWhileItMoves(target: Locator, move: () => unknown): Promise<void> {
  const element = (await target.elementHandle())!;
  await element.scrollIntoViewIfNeeded();
  const box = (await element.boundingBox())!;
  const point = { x: box.x + box.width / 2, y: box.y + box.height / 2 };
  const isUnderFinger = () =>
    element.evaluate((node, { x, y }) => node.contains(document.elementFromPoint(x, y)), point);
  const session = await target.page().context().newCDPSession(target.page());

  expect(await isUnderFinger()).toBe(true);
  await session.send('Input.dispatchTouchEvent', { type: 'touchStart', touchPoints: [point] });
  await move();
  await expect.poll(isUnderFinger, PATIENTLY).toBe(false);
  await session.send('Input.dispatchTouchEvent', { type: 'touchEnd', touchPoints: [] });
  await session.detach();
}
