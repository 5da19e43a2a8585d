import type { Candidate } from '../engine';
import { callNumberKey, callNumberKeys } from '../text/call-numbers';
import { COSTS, type Verdict } from './verdict';

const SURELY_A_CALL_NUMBER = /\d\.\d|^\d{3} \p{L}{1,3}$|^\p{L}{1,3} \d+ /u;
const BEGINNING = 0.01;

/** "823.912" can be little else, while "300" and "Fic Row" may be titles. */
export function asCallNumber(typed: string, { callNumbers }: Candidate): Verdict | undefined {
  const key = callNumberKey(typed);
  if (!callNumbers.some((callNumber) => callNumberKeys(callNumber).includes(key))) return undefined;
  const isWhole = callNumbers.some((callNumber) => callNumberKey(callNumber) === key);
  const base = SURELY_A_CALL_NUMBER.test(key) ? COSTS.label : COSTS.callNumber;
  return { reading: 'label', cost: isWhole ? base : base + BEGINNING };
}
