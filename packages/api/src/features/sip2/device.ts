import { branchOf, Refused, type Branch, type Instant } from '@carrel/domain';
import {
  writeDate,
  type ResponseField,
  type Sip2Request,
  type Sip2Response,
} from '@carrel/formats/sip2';
import { VISITOR, type Actor, type View } from '../../kernel';
import type { Sip2Account } from './accounts';
import type { PinCheck } from './pin-check';

/** One request from a device that has logged in. Its actor is the device, as a kiosk. */
export interface DeviceCall extends View, Sip2Request {
  account: Sip2Account;
  pins: PinCheck;
  /** The same for a message and its repeats. Null when the device does not number its messages. */
  fingerprint: string | null;
}

export type Handler = (call: DeviceCall) => Promise<Sip2Response>;

export function deviceActor({ id, name, branchId }: Sip2Account): Actor {
  return { ...VISITOR, kind: 'kiosk', role: 'kiosk', id, name, branchId, device: name };
}

/** The member standing at the device, exactly as if they had signed in at a kiosk. */
export function memberActor({ account }: DeviceCall, memberId: string): Actor {
  const { branchId, name: device } = account;
  return { ...VISITOR, kind: 'member', role: 'member', memberId, branchId, device };
}

/** For recording what has already happened at the device, which is not the rules' to forbid. */
export function recordingActor({ actor }: DeviceCall): Actor {
  return { ...actor, role: 'librarian' };
}

export function branchAt({ policy, actor }: View): Branch {
  return branchOf(policy, actor.branchId);
}

export function dateOf(view: View, instant: Instant = view.now): string {
  return writeDate(instant, branchAt(view).timeZone);
}

export function yesNo(condition: boolean): string {
  return condition ? 'Y' : 'N';
}

export function fourDigits(count: number): string {
  return String(Math.min(count, 9999)).padStart(4, '0');
}

/** Devices check that the institution which they sent comes back. */
export function institution({ fields, policy }: DeviceCall): ResponseField {
  return ['AO', fields.AO || policy.settings.name];
}

export function echo({ fields }: DeviceCall, id: string): ResponseField {
  return [id, fields[id] ?? ''];
}

export function screenMessages(refused: Refused): ResponseField[] {
  return refused.refusals.map(({ message }) => ['AF', message]);
}

/** A refusal is an answer. Any other error ends the connection, so that the device tries again. */
export async function orRefused<Result>(work: () => Promise<Result>): Promise<Result | Refused> {
  try {
    return await work();
  } catch (error) {
    if (error instanceof Refused) return error;
    throw error;
  }
}
