import type { Sip2Response } from '@carrel/formats/sip2';
import type { View } from '../../kernel';
import { branchAt, dateOf, echo, institution, type Handler } from './device';

/** Every message but the twelfth, item status update. */
const SUPPORTED_MESSAGES = 'YYYYYYYYYYYNYYYY';
/** On line, and allowing checkins, checkouts, renewals, blocks and working offline. */
const CAPABILITIES = 'YYYYYY';
const TIMEOUT_TENTHS = '100';
const RETRIES = '003';

/** Answered before login too: it tells nothing that the public catalog does not. */
export function serverStatus(view: View): Sip2Response {
  const { name } = view.policy.settings;
  return {
    code: '98',
    fixed: [CAPABILITIES, TIMEOUT_TENTHS, RETRIES, dateOf(view), '2.00'],
    fields: [
      ['AO', name],
      ['AM', name],
      ['BX', SUPPORTED_MESSAGES],
      ['AN', view.actor.branchId && branchAt(view).name],
    ],
  };
}

export const endSession: Handler = async (call) => {
  call.pins.forget();
  return { code: '36', fixed: ['Y', dateOf(call)], fields: [institution(call), echo(call, 'AA')] };
};
