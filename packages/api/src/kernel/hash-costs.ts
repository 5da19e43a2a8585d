// A PIN has too few digits for any hash to protect; the limit on guesses does that.
export const SCRYPT_COST = {
  password: { N: 2 ** 15, p: 3 },
  pin: { N: 2 ** 14, p: 1 },
};
