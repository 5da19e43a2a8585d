import { expect, test } from 'vitest';
import { library, type TestLibrary } from '../testing';
import { refundCredit } from './accounts';
import { outstandingCharges } from './ledger';

const owed = (t: TestLibrary) => Object.fromEntries(outstandingCharges([...t.ledger.values()]));

test('a payment settles the oldest charge first', () => {
  const t = library();
  t.charge('ann', 3_00);
  const newer = t.charge('ann', 4_00);
  t.pay('ann', 4_00);
  expect(owed(t)).toEqual({ [newer.id]: 3_00 });
});

test('a payment for one charge settles that, and what is over goes to the oldest', () => {
  const t = library();
  const older = t.charge('ann', 3_00);
  const newer = t.charge('ann', 4_00);
  t.pay('ann', 5_00, { chargeId: newer.id });
  expect(owed(t)).toEqual({ [older.id]: 2_00 });
});

test('credit that was not refunded goes towards the next charge', () => {
  const t = library();
  t.pay('ann', 3_00, { allowCredit: true });
  t.run(refundCredit, { memberId: 'ann', branchId: 'main', method: 'cash', amount: 1_00 });
  const charge = t.charge('ann', 5_00);
  expect(owed(t)).toEqual({ [charge.id]: 3_00 });
});
