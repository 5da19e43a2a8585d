import { absorbSecondTap, Button } from '@carrel/ui';
import { Check, Printer, Undo2 } from 'lucide-react';
import type { ReactElement, ReactNode } from 'react';
import { t } from '../i18n';
import { renewOnce } from '../loans/renew-once';
import { ActionButton, confirm } from '../shared/actions';
import { go } from '../shared/go';
import { canOverride } from '../shared/problems';
import { withQuery } from '../shared/url-state';
import { describe } from './describe';
import { changeEntry, type CopyTask, type Entry, type Outcome, type Task } from './desk-state';
import { enqueue } from './scan-queue';
import { printReceipts, printRoutingSlip } from './slips';
import { undo } from './undo';

interface Remedy {
  label: string;
  /** Given the way to unpin the entry, for when the remedy is really taken. */
  take: (settle: () => void) => void;
}

function retry(label: string, task: Task): Remedy {
  return {
    label,
    take(settle) {
      settle();
      enqueue(task);
    },
  };
}

function visit(label: string, path: string): Remedy {
  return {
    label,
    take(settle) {
      settle();
      go(path);
    },
  };
}

function overrideOf(task: Exclude<CopyTask, { kind: 'return' }>, why: string | undefined): Remedy {
  return {
    label: t('Override // a button'),
    take: (settle) =>
      confirm({
        title:
          task.kind === 'lend'
            ? t('Lend to {name} anyway?', { name: task.member.name })
            : t('Renew anyway?'),
        body: why,
        label: t('Override // a button'),
        reason: 'required',
        run: async (reason) => {
          if (!reason) throw new Error(t('Give a reason.'));
          retry('', { ...task, override: { reason } }).take(settle);
        },
      }),
  };
}

function remediesFor(outcome: Outcome): Remedy[] {
  if (outcome.kind === 'replaced-card')
    return [visit(t('Open the account'), `/members/${outcome.memberId}`)];
  if (outcome.kind === 'isbn' && outcome.titles.length === 0) {
    return [visit(t('Add this title'), withQuery('/catalog/new', { isbn: outcome.isbn }))];
  }
  if (outcome.kind !== 'refused') return [];
  const { task, refusals } = outcome;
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
  const settle = (): void => changeEntry(id, { needsAction: false });
  const receipt = 'receipt' in outcome ? outcome.receipt : null;
  const isErrand = 'next' in outcome || outcome.kind === 'left-on-hold-shelf';
  const quiet = { size: 'small', variant: 'quiet' } as const;
  return (
    <div className="row entry__actions">
      {needsAction &&
        remediesFor(outcome).map(({ label, take }) => (
          <Button key={label} size="small" onPress={() => take(settle)}>
            {label}
          </Button>
        ))}
      {item && outcome.kind === 'lent' && outcome.alreadyOnLoan && (
        <>
          <Button size="small" onPress={() => enqueue({ kind: 'return', item })}>
            {t('Return // a button')}
          </Button>
          <Button
            size="small"
            onPress={(press) => {
              absorbSecondTap(press);
              renewOnce([item]);
            }}
          >
            {t('Renew')}
          </Button>
        </>
      )}
      {needsAction && outcome.kind === 'renewed-today' && (
        <Button
          size="small"
          onPress={(press) => {
            absorbSecondTap(press);
            settle();
            enqueue({ kind: 'renew', item: outcome.item });
          }}
        >
          {t('Renew again')}
        </Button>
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
        <Button {...quiet} icon={Undo2} onPress={() => void undo(entry)}>
          {t('Undo')}
        </Button>
      )}
      {needsAction && isErrand && (
        <Button size="small" variant="primary" icon={Check} onPress={settle}>
          {t('Done // a button')}
        </Button>
      )}
      {needsAction && !isErrand && (
        <Button {...quiet} onPress={settle}>
          {t('Dismiss')}
        </Button>
      )}
    </div>
  );
}
