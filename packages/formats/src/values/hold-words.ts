import { foldText } from '@carrel/domain';
import type { HoldEntry } from '../entries';

type Stage = HoldEntry['status'] | 'paused' | 'ended';

/** The single letters are Koha's `found`. Its "P" is a copy that has not reached the shelf yet. */
const STAGES: readonly (readonly [Stage, RegExp])[] = [
  ['ready', /^(w|ready|held|trapped|on (the )?(hold )?shelf|list[ao]|abholbereit)$/],
  ['ready', /^(ready|available|waiting|awaiting)( for| to)? (pick ?up|collect(ion)?)$/],
  ['in_transit', /^(t|(in )?transit|shipped|en transito)$/],
  ['waiting', /^(p|waiting|pending|queued|in queue|active|open|placed|requested|en espera)$/],
  ['paused', /^(paused|suspended|frozen)$/],
  ['ended', /^(f|cancell?ed|expired|collected|filled|fulfilled|picked up|checked out)$/],
  ['ended', /^(abgeholt|storniert|recogid[ao]|cancelad[ao]|retiree?|annulee?|opgehaald|diambil)$/],
];

export function readHoldStage(text: string): Stage | null {
  const words = foldText(text).replace(/[\s_-]+/g, ' ');
  return STAGES.find(([, pattern]) => pattern.test(words))?.[0] ?? null;
}
