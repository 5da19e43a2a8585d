import { playSound, toast } from '@carrel/ui';
import { t } from '../i18n';
import { go } from '../shared/go';
import { describe } from './describe';
import { isAtDesk } from './desk-state';
import type { Ports } from './engine/ports';
import type { Entry } from './machine/state';
import { undo } from './undo';

function announceEntry(entry: Entry): void {
  const { outcome, needsAction, wasOffline } = entry;
  // An afternoon's scans are summed up, and not sounded one by one.
  if (wasOffline) return;
  const { tone, headline, subject } = describe(outcome);
  // A scan that changed nothing must not sound like one that lent a book.
  const isRoutine = !needsAction && tone !== 'neutral';
  playSound(isRoutine ? 'success' : tone === 'danger' ? 'refusal' : 'attention');
  if (needsAction || isAtDesk() || outcome.kind === 'paid') return;
  const canUndo = 'actionId' in outcome && outcome.actionId !== null;
  const action = canUndo ? { label: t('Undo'), onPress: () => void undo(entry) } : undefined;
  toast(`${subject}: ${headline}`, { action });
}

/** Makes what the desk has just done heard, and goes to the page that it calls for. */
export const announce: Ports['onCue'] = (cue) => {
  switch (cue.kind) {
    case 'logged':
      return announceEntry(cue.entry);
    case 'served':
      if (cue.leavesMode && location.pathname !== '/staff/desk') go('/desk');
      return playSound(cue.needsAttention ? 'attention' : 'success');
    case 'open':
      return go(cue.path);
    case 'asking':
      return playSound('attention');
    case 'left-behind':
      return playSound('refusal');
    case 'kept':
      return playSound('success');
    case 'sent':
      return;
  }
};
