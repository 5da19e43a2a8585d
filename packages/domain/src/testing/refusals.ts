import { Refused, type Refusal } from '../decision/refusal';

export const OVERRIDE = { reason: 'The head librarian agreed' };

/** Why an attempt is refused, without the wording. Empty if it succeeds. */
export function refusalsOf(
  attempt: () => unknown,
): Pick<Refusal, 'code' | 'overridable' | 'details'>[] {
  try {
    attempt();
    return [];
  } catch (error) {
    if (!(error instanceof Refused)) throw error;
    return error.refusals.map(({ code, overridable, details }) => ({ code, overridable, details }));
  }
}

export function codesOf(attempt: () => unknown): string[] {
  return refusalsOf(attempt).map(({ code }) => code);
}
