import { expect, test } from 'vitest';
import { startCarrel } from '../server/running';
import { PATIENTLY } from '../support/small-library';
import { inEachEngine, PHONE } from './each-engine';

function misbehave(): void {
  document.head.append(Object.assign(document.createElement('style'), { textContent: 'a {}' }));
  setTimeout(() => {
    throw new Error('On purpose');
  });
}

inEachEngine((openScreen) => {
  test('an uncaught error and a breach of the content policy are both noticed', async () => {
    const phone = await openScreen(PHONE, (await startCarrel()).url);
    const faults: string[] = [];

    await phone.run(misbehave);
    await expect
      .poll(async () => {
        faults.push(...(await phone.takeFaults()));
        return faults;
      }, PATIENTLY)
      .toEqual(
        expect.arrayContaining([
          expect.stringContaining('style-src-elem'),
          expect.stringMatching(/On purpose|Script error/),
        ]),
      );
  });
});
