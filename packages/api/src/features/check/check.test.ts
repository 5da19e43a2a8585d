import { expect, test } from 'vitest';
import { withQueue } from '../../testing/scenes';

test.each([
  ['update members set balance = 5', /Balances equal the ledger/],
  [`update copies set status = 'available'`, /on loan exactly when/],
  [`update copies set status = 'available'`, /No copy sits available/],
  ['update loans set "limit" = 0', /No loan limit/],
  ['update holds set rank = 1', /one order/],
  [`update members set status = 'closed'`, /closed account/],
  ['delete from events where seq = 2', /no gaps/],
])('after “%s” the check reports %s', async (damage, invariant) => {
  const { t } = await withQueue(2);
  expect((await t.admin.system.check()).violations).toEqual([]);
  await t.library.database.write(async () => t.library.database.driver.script(damage));
  const { violations } = await t.admin.system.check();
  expect(violations).toContainEqual({
    invariant: expect.stringMatching(invariant),
    ids: expect.any(Array),
  });
});
