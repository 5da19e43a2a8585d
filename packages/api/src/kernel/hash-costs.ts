// A PIN has too few digits for any hash to protect; the limit on guesses does that.
export const SCRYPT_COST = {
  password: { N: 2 ** 15, p: 3 },
  pin: { N: 2 ** 14, p: 1 },
  // Made by the thousand. Its nine digits still take far longer to crack than a PIN's four.
  code: { N: 2 ** 8, p: 1 },
};
