import type { Money } from '@carrel/domain';
import { t } from '../i18n';
import { money } from '../shared/format';
import type { Copy } from './copy-columns';

type Loan = NonNullable<Copy['loan']>;

function totalOf(loans: Loan[]): Money {
  return loans.reduce((sum, { chargeIfLost: { price, fine } }) => sum + price + fine, 0);
}

function chargeForOne(loan: Loan): string {
  const { price, fine } = loan.chargeIfLost;
  const blanks = {
    name: loan.memberName ?? '',
    amount: money(price + fine),
    price: money(price),
    fine: money(fine),
  };
  return fine > 0
    ? t('{name} is charged {amount}: {price} for the copy and a fine of {fine} so far.', blanks)
    : t('{name} is charged {amount}.', blanks);
}

/** Who pays what when these copies are marked lost. */
export function lostCharges(copies: Partial<Pick<Copy, 'loan'>>[]): string {
  const loans = copies.flatMap(({ loan }) => loan ?? []);
  const [first] = loans;
  if (!first)
    return t(
      '{count, plural, one {It is not on loan} other {None of them is on loan}}, so nobody is charged.',
      { count: copies.length },
    );
  if (copies.length === 1) return chargeForOne(first);
  return t(
    '{count, plural, one {# of them is on loan. Its borrower is} other {# of them are on loan. Their borrowers are}} ' +
      'charged the price and the fine so far: {amount} in all.',
    { count: loans.length, amount: money(totalOf(loans)) },
  );
}
