import { hasKnownShape, tellNumber, type NumberGuide } from '@carrel/domain';
import type { VisitState } from './machine/state';

export const POSSIBLE_PIN = /^\d{1,12}$/;

/** Whether what came into a field as fast as a scanner types is a scan, and not the field's. */
export function isScan({ screen, task }: VisitState, guide: NumberGuide, text: string): boolean {
  if (screen.name === 'search') return tellNumber(guide, text) === 'card';
  if (screen.name !== 'pin') return false;
  return task !== undefined || !POSSIBLE_PIN.test(text) || hasKnownShape(guide, text);
}
