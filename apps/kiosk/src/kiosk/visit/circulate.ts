import { isUnreachable, refusalsOf, type Sound } from '@carrel/ui';
import { REFUSALS } from '../../shell/refusals';
import type { Device } from '../device/device';
import type { Outcome, Patron, Scan } from './state';
import { OUT_OF_REACH } from './troubles';

export const LONGEST_BARCODE = 64;
const ISBN = /^97[89]\d{10}$/;

export interface Request extends Pick<Scan, 'kind' | 'barcode'> {
  patron: Patron | undefined;
  mayQueue: boolean;
}

async function send(device: Device, { kind, barcode, patron }: Request): Promise<Outcome> {
  if (kind === 'checkin') {
    return {
      state: 'returned',
      checkin: await device.api.client.circulation.checkin.mutate({ barcode }),
    };
  }
  const { client } = patron?.member?.api ?? device.api;
  return {
    state: 'borrowed',
    checkout: await client.circulation.checkout.mutate({ barcode, card: patron?.card }),
  };
}

/** A refusal names no title, but a patron with an armful needs to see which book it was. */
async function refusal(device: Device, text: string, error: unknown): Promise<Outcome> {
  const found = await device.api.client.circulation.recognize.query({ text }).catch(() => null);
  return {
    state: 'refused',
    trouble: { error },
    ...(found?.kind === 'copy' && { title: found.title, issue: found.issue }),
  };
}

/** Lends or takes back one copy: at the server if it answers, or else into the queue. */
export async function circulate(device: Device, request: Request): Promise<Outcome> {
  const { kind, barcode, patron, mayQueue } = request;
  if (device.state.isOnline) {
    try {
      return await send(device, request);
    } catch (error) {
      if (!isUnreachable(error)) return refusal(device, barcode, error);
      // It may have gone through. Replaying it is safe: a second scan of a copy changes nothing.
      device.lostServer();
    }
  }
  if (!mayQueue) return { state: 'refused', trouble: { phrase: OUT_OF_REACH } };
  if (ISBN.test(barcode)) return { state: 'refused', trouble: { phrase: REFUSALS.SCANNED_ISBN } };
  const at = device.now();
  try {
    await device.keepForLater({
      kind,
      barcode,
      occurredAt: at,
      ...(kind === 'checkout' && { card: patron?.card }),
    });
    return { state: 'queued', at };
  } catch {
    return { state: 'refused', trouble: { phrase: OUT_OF_REACH } };
  }
}

export function wasRefusedFor(outcome: Outcome, ...codes: string[]): boolean {
  if (outcome.state !== 'refused' || !('error' in outcome.trouble)) return false;
  return refusalsOf(outcome.trouble.error).some(({ code }) => codes.includes(code));
}

/** A return needs no sign-in, so the server says only whether the scan is shaped like a card. */
export async function wasCard(
  { api }: Device,
  { kind, barcode: text }: Pick<Scan, 'kind' | 'barcode'>,
  outcome: Outcome,
): Promise<boolean> {
  if (kind === 'checkout') return wasRefusedFor(outcome, 'SCANNED_CARD');
  if (!wasRefusedFor(outcome, 'COPY_NOT_FOUND')) return false;
  return api.client.circulation.looksLikeCard.query({ text }).catch(() => false);
}

export function soundOf(outcome: Outcome): Sound {
  if (outcome.state === 'refused') return 'refusal';
  if (outcome.state === 'borrowed') return 'success';
  const isPlain =
    outcome.state === 'returned' && outcome.checkin.bin === 'returns' && outcome.checkin.fine === 0;
  return isPlain ? 'success' : 'attention';
}
