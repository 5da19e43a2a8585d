import { newRequestId } from '@carrel/ui';
import { desk, isAtDesk } from './desk-state';
import type { Outcome } from './machine/tasks';
import { engine } from './scan-queue';

/** Puts in the desk's log something that was done without its queue. */
export function record(outcome: Outcome, memberId?: string): void {
  const { member, visit } = desk.get();
  // What is done on another page goes on the desk's receipt only if it is for the same member.
  const isOfVisit = isAtDesk() || memberId === member?.id;
  const entry = { id: newRequestId(), at: engine.link.now(), outcome };
  engine.dispatch({ type: 'noted', entry: { ...entry, visit: isOfVisit ? visit : null } });
}
