import { expect, onTestFinished, test, vi } from 'vitest';
import { EmbeddedEngine } from '../embedded/embedded-engine';
import { aTitle, MemoryFeed, scratchFolder } from '../testing';
import { IndexFollower } from './index-follower';

const PATIENTLY = { timeout: 60_000 };

test('an index stands still while an import pours in, until somebody searches', async () => {
  const folder = scratchFolder();
  const feed = new MemoryFeed([aTitle('moss', 'Moss')]);
  const engine = new EmbeddedEngine(folder.path);
  const follower = new IndexFollower(engine, feed, {
    batch: 1000,
    gatherMs: 1,
    yieldsToBulk: true,
  });
  onTestFinished(async () => {
    await follower.stop();
    await engine.close();
    folder.remove();
  });
  expect(await follower.reach(0, PATIENTLY.timeout)).toBe(true);

  const { head } = feed;
  const looks = vi.spyOn(feed, 'head').mockImplementation(() => {
    for (let count = 0; count < 100; count++) feed.save(aTitle('fern', 'Fern'));
    return head();
  });
  follower.wake();
  await expect.poll(() => looks.mock.calls.length, PATIENTLY).toBeGreaterThan(1);
  expect(follower.position.seq).toBe(0);

  follower.noteSearch();
  await expect.poll(() => follower.position.seq, PATIENTLY).toBeGreaterThan(0);
});
