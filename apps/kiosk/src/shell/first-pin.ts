import { refusalsOf } from '@carrel/ui';

/** Whether a sign-in failed because the one-time code from a slip was typed as the PIN. */
export function wasPinCode(error: unknown): boolean {
  return refusalsOf(error).some(({ code }) => code === 'CHOOSE_PIN');
}
