import type { ActorKind } from '@carrel/db/schema/journal';
import { branchOf, refuse, type Policy, type Role } from '@carrel/domain';

/** Who is acting, and from where. */
export interface Actor {
  kind: ActorKind;
  /** Null for a visitor who has not signed in. */
  role: Role | null;
  /** The staff member, kiosk or token. A member is named by `memberId` alone. */
  id: string | null;
  name: string | null;
  memberId: string | null;
  kioskId: string | null;
  branchId: string | null;
  device: string | null;
  sessionId: string | null;
}

export const VISITOR: Actor = {
  kind: 'visitor',
  role: null,
  id: null,
  name: null,
  memberId: null,
  kioskId: null,
  branchId: null,
  device: null,
  sessionId: null,
};

/** Carrel itself: the schedule, the command line, a payment provider's webhook. */
export function systemActor(name: string): Actor {
  return { ...VISITOR, kind: 'system', role: 'admin', name };
}

export const STAFF = ['librarian', 'admin'] as const;

export function isStaff({ role }: Actor): boolean {
  return role === 'librarian' || role === 'admin';
}

export function forbid(message: string): never {
  return refuse('FORBIDDEN', message);
}

/** The member whom a call is about. Staff name one; a member can only mean themselves. */
export function memberIdFor(actor: Actor, requested: string | undefined): string {
  if (isStaff(actor)) return requested ?? refuse('INVALID_INPUT', 'Say which member: memberId.');
  if (actor.memberId !== null && (requested ?? actor.memberId) === actor.memberId) {
    return actor.memberId;
  }
  return forbid('You can only see and change your own account.');
}

/** Where an action takes place. Staff may name a branch; a kiosk is where it is. */
export function branchIdFor(policy: Policy, actor: Actor, requested?: string): string {
  return branchOf(policy, (isStaff(actor) ? requested : undefined) ?? actor.branchId).id;
}

/** Passes on an option that only staff may use, and refuses anyone else with the message. */
export function staffOnly<Value>(actor: Actor, value: Value, message: string): Value {
  if (value && !isStaff(actor)) forbid(message);
  return value;
}
