import { phrase } from '@carrel/domain';
import { isUnreachable } from '@carrel/ui';
import type { Library } from '../../shell/library';
import { REFUSALS } from '../../shell/refusals';
import type { Device } from '../device/device';
import type { Goal, Patron, Screen, Trouble } from './state';
import { OUT_OF_REACH } from './troubles';

export type KioskSettings = Pick<Library, 'kioskCardOnly' | 'kioskOffline'>;
export type Step = { screen: Screen; patron?: Patron } | { trouble: Trouble };

/** No PIN can be checked without the server, so the card alone must do. */
export function offlineStep(settings: KioskSettings, card: string, goal?: Goal): Step {
  if (!settings.kioskOffline) return { trouble: { phrase: OUT_OF_REACH } };
  // Nor can a card be told from a book, unless the screen has asked for one.
  if (!goal) return { trouble: { phrase: phrase('Tap Borrow or Return first') } };
  if (goal.name !== 'borrow') return { trouble: { phrase: OUT_OF_REACH } };
  return { screen: goal, patron: { card } };
}

async function onlineStep(
  { api }: Device,
  settings: KioskSettings,
  text: string,
  goal?: Goal,
): Promise<Step> {
  const found = await api.client.circulation.recognize.query({ text });
  if (found.kind !== 'other' && goal)
    return { trouble: { phrase: phrase('That is a book. Please show your library card first.') } };
  if (found.kind === 'copy')
    return { screen: { name: 'found', barcode: text, title: found.title, issue: found.issue } };
  if (found.kind === 'isbn') return { trouble: { phrase: REFUSALS.SCANNED_ISBN } };

  const wanted = goal ?? { name: 'borrow' };
  if (!settings.kioskCardOnly || wanted.name !== 'borrow')
    return { screen: { name: 'pin', card: text, goal: wanted } };
  await api.client.auth.signInAtKiosk.mutate({ card: text });
  return { screen: wanted, patron: { card: text } };
}

/** What follows a scan by someone not yet known. It is usually their card, but may be a book. */
export async function stepAfterFirstScan(
  device: Device,
  settings: KioskSettings,
  text: string,
  goal?: Goal,
): Promise<Step> {
  try {
    if (device.state.isOnline) return await onlineStep(device, settings, text, goal);
  } catch (error) {
    if (!isUnreachable(error)) return { trouble: { error } };
    device.lostServer();
  }
  return offlineStep(settings, text, goal);
}
