import { Button } from '@carrel/ui';
import { Check, Printer, Undo2 } from 'lucide-react';
import type { ReactElement, ReactNode } from 'react';
import { t } from '../i18n';
import { renewOnce } from '../loans/renew-once';
import { ActionButton, confirm } from '../shared/actions';
import { go } from '../shared/go';
import { canOverride } from '../shared/problems';
import { withQuery } from '../shared/url-state';
import { useStore } from '../shared/store';
import { describe, memberName, memberWithCard } from './describe';
import { desk } from './desk-state';
import type { DeskState, Entry } from './machine/state';
import {
  distinctMembers,
  receiptOf,
  type CopyTask,
  type Outcome,
  type Task,
} from './machine/tasks';
import { canScanAgain } from './machine/transition';
import { once } from './once';
import { engine, enqueue, unpin } from './scan-queue';
import { printReceipts, printRoutingSlip } from './slips';
import { undo } from './undo';

interface Remedy {
  label: string;
  take: (entryId: string) => void;
}

function retry(label: string, task: Task): Remedy {
  return { label, take: (entryId) => engine.retry(entryId, task) };
}

function visit(label: string, path: string): Remedy {
  return {
    label,
    take(entryId) {
      unpin(entryId);
      go(path);
    },
  };
}

function overrideOf(task: Exclude<CopyTask, { kind: 'return' }>, why: string | undefined): Remedy {
  return {
    label: t('Override // a button'),
    take: (entryId) =>
      confirm({
        title:
          task.kind === 'lend'
            ? t('Lend to {name} anyway?', { name: memberName(task.member) })
            : t('Renew anyway?'),
        body: why,
        label: t('Override // a button'),
        reason: 'required',
        run: async (reason) => {
          if (!reason) throw new Error(t('Give a reason.'));
          engine.retry(entryId, { ...task, override: { reason } });
        },
      }),
  };
}

function remediesFor(entry: Entry, state: DeskState): Remedy[] {
  const { outcome } = entry;
  // It stays pinned until it is settled.
  if (outcome.kind === 'conflict')
    return [{ label: t('Settle'), take: () => go('/holds/conflicts') }];
  if (outcome.kind === 'unclaimed') {
    const { item, candidates = [] } = outcome;
    const { member, doubts } = state;
    const present = doubts.length === 0 ? member : null;
    const loans = distinctMembers([...candidates, present]).map((each) =>
      retry(t('Lend to {name}', { name: memberWithCard(each) }), {
        kind: 'lend',
        item,
        member: each,
      }),
    );
    return present ? loans : [...loans, retry(t('Return it'), { kind: 'return', item })];
  }
  if (outcome.kind === 'left-over' && outcome.member) {
    const { item, member } = outcome;
    return [
      retry(t('Lend to {name}', { name: memberWithCard(member) }), { kind: 'lend', item, member }),
    ];
  }
  if (outcome.kind === 'renewed-today')
    return [retry(t('Renew again'), { kind: 'renew', item: outcome.item })];
  if (outcome.kind === 'replaced-card')
    return [visit(t('Open the account'), `/members/${outcome.memberId}`)];
  if (outcome.kind === 'isbn' && outcome.titles.length === 0) {
    return [visit(t('Add this title'), withQuery('/catalog/new', { isbn: outcome.isbn }))];
  }
  if (outcome.kind !== 'refused' || outcome.choice) return [];
  const { task, refusals } = outcome;
  if (task.kind === 'scan' && !canScanAgain(state, entry)) return [];
  if (task.kind !== 'lend' && task.kind !== 'renew') return [retry(t('Try again'), task)];
  if (canOverride(refusals))
    return [overrideOf(task, describe(outcome).detail), retry(t('Try again'), task)];
  const codes = refusals.map(({ code }) => code);
  const handBack = retry(t('Return it'), { kind: 'return', item: task.item });
  if (task.kind === 'lend' && codes.includes('COPY_ON_LOAN')) {
    return [retry(t('Return and lend'), { ...task, returnFirst: true }), handBack];
  }
  const needsRouting =
    codes.includes('COPY_NOT_AVAILABLE') || codes.includes('COPY_HELD_FOR_ANOTHER');
  return needsRouting ? [handBack, retry(t('Try again'), task)] : [retry(t('Try again'), task)];
}

function slipButton(outcome: Outcome, settle: () => void): ReactNode {
  if (!('next' in outcome) || (outcome.next.to !== 'hold_shelf' && outcome.next.to !== 'transit'))
    return null;
  return (
    <ActionButton
      size="small"
      icon={Printer}
      run={() => printRoutingSlip(outcome, outcome.next).then(settle)}
    >
      {t('Print slip')}
    </ActionButton>
  );
}

export function EntryActions({ entry }: { entry: Entry }): ReactElement {
  const { id, outcome, needsAction } = entry;
  const { subject, item } = describe(outcome);
  const state = useStore(desk);
  const settle = (): void => unpin(id);
  const receipt = receiptOf(outcome);
  const isErrand = 'next' in outcome || outcome.kind === 'left-on-hold-shelf';
  const quiet = { size: 'small', variant: 'quiet' } as const;
  return (
    <div className="row entry__actions">
      {needsAction &&
        remediesFor(entry, state).map(({ label, take }) => (
          <Button key={label} size="small" onPress={once(() => take(id))}>
            {label}
          </Button>
        ))}
      {item && outcome.kind === 'lent' && outcome.alreadyOnLoan && (
        <>
          <Button size="small" onPress={once(() => enqueue({ kind: 'return', item }))}>
            {t('Return // a button')}
          </Button>
          <Button size="small" onPress={once(() => renewOnce([item]))}>
            {t('Renew')}
          </Button>
        </>
      )}
      {slipButton(outcome, settle)}
      {receipt && !needsAction && (
        <ActionButton
          {...quiet}
          icon={Printer}
          aria-label={t('Print the receipt for {subject}', { subject })}
          run={() => printReceipts([receipt])}
        />
      )}
      {'actionId' in outcome && outcome.actionId !== null && (
        <Button {...quiet} icon={Undo2} onPress={once(() => void undo(entry))}>
          {t('Undo')}
        </Button>
      )}
      {needsAction && isErrand && (
        <Button size="small" variant="primary" icon={Check} onPress={once(settle)}>
          {t('Done // a button')}
        </Button>
      )}
      {needsAction && !isErrand && (
        <Button {...quiet} onPress={once(settle)}>
          {t('Dismiss')}
        </Button>
      )}
    </div>
  );
}
