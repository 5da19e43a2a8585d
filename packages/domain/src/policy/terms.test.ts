import { expect, test } from 'vitest';
import { testPolicy, withLoan, type PolicyOptions } from '../testing';
import { termsFor } from './terms';

const SCOPE = { tierId: 'basic', format: 'dvd', branchId: 'main' } as const;
const { tierId, format, branchId } = SCOPE;
const dvdTerms = (options?: PolicyOptions) => termsFor(testPolicy(options), SCOPE);

test('with no rule, the terms come from the tier and the settings', () => {
  expect(dvdTerms()).toMatchObject({
    source: 'Basic',
    loanDays: 14,
    maxRenewals: 2,
    fineCap: 50_00,
    fineClosedDays: false,
    chargeGraceDays: false,
  });
  const settings = { maxRenewals: 4, fineCap: null, fineClosedDays: true, chargeGraceDays: true };
  expect(dvdTerms({ settings })).toMatchObject(settings);
});

test('a rule that lends DVDs for 7 days is named in the terms, and changes nothing else', () => {
  const terms = dvdTerms({ rules: [{ name: 'DVDs', format, loanDays: 7 }] });
  expect(terms).toEqual({ ...dvdTerms(), loanDays: 7, source: 'DVDs' });
});

test.each([{ tierId: 'gold' }, { format: 'ebook' }, { branchId: 'east' }] as const)(
  'a rule for %o does not apply, though the rest of it matches',
  (other) => {
    expect(dvdTerms({ rules: [{ ...SCOPE, ...other, loanDays: 7 }] })).toEqual(dvdTerms());
  },
);

test.each([
  ['tier', 'everything', { tierId }, {}],
  ['branch', 'tier', { branchId }, { tierId }],
  ['format', 'branch', { format }, { branchId }],
  ['branch and tier', 'format', { branchId, tierId }, { format }],
  ['format and tier', 'branch and tier', { format, tierId }, { branchId, tierId }],
  ['format and branch', 'format and tier', { format, branchId }, { format, tierId }],
  ['all three', 'format and branch', SCOPE, { format, branchId }],
])('a rule for %s beats one for %s, whichever was made first', (_, __, narrow, wide) => {
  const rules = [
    { ...narrow, name: 'Narrow', loanDays: 3 },
    { ...wide, name: 'Wide', loanDays: 9 },
  ];
  expect(dvdTerms({ rules })).toMatchObject({ source: 'Narrow', loanDays: 3 });
  expect(dvdTerms({ rules: rules.toReversed() })).toMatchObject({ source: 'Narrow', loanDays: 3 });
});

test('what the winning rule leaves empty comes from the next rule, then from the tier', () => {
  const rules = [
    { format, loanDays: 7 },
    { branchId, loanDays: 9, graceDays: 5 },
  ];
  expect(dvdTerms({ rules })).toMatchObject({ loanDays: 7, graceDays: 5, finePerDay: 1_00 });
});

test('a rule’s zero is a figure, not an empty field', () => {
  const zeros = { loanDays: 0, maxRenewals: 0, finePerDay: 0, graceDays: 0, fineCap: 0 };
  expect(dvdTerms({ rules: [zeros] })).toMatchObject(zeros);
});

test('the tier’s fine steps give way only to a rule with a daily rate of its own', () => {
  const tiers = { fineSteps: [{ fromDay: 8, perDay: 2_00 }] };
  expect(dvdTerms({ tiers, rules: [{ loanDays: 7 }] }).fineSteps).toEqual(tiers.fineSteps);
  expect(dvdTerms({ tiers, rules: [{ finePerDay: 3_00 }] }).fineSteps).toEqual([]);
});

test('a loan is fined and capped as it was made, whatever is edited later', () => {
  const t = withLoan();
  t.policy = testPolicy({ tiers: { finePerDay: 9_00 }, settings: { fineCap: null } });
  t.putMember('ann', { tierId: 'gold' });
  t.setTime('2026-06-01');
  expect(t.checkIn().fine).toBe(50_00);
});

test('closing days after a fine was posted leaves that fine as it is', () => {
  const t = withLoan();
  t.setTime('2026-03-20');
  t.renew();
  t.policy = testPolicy({ main: { closedDates: ['2026-03-18', '2026-03-19'] } });
  expect(t.checkIn()).toMatchObject({ fine: 0, credited: 0 });
  expect(t.member('ann').balance).toBe(3_00);
});
