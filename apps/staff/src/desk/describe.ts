import type { Money } from '@carrel/domain';
import type { Tone } from '@carrel/ui';
import { t } from '../i18n';
import { date, dotted, money } from '../shared/format';
import { branchName, hasBranches, workingBranch } from '../shared/library';
import { staffWording } from '../shared/problems';
import { setAsideNote } from '../shared/set-aside';
import type { Entry } from './machine/state';
import {
  isKnown,
  itemName,
  type Checkin,
  type InHand,
  type Item,
  type MixUp,
  type Outcome,
  type Served,
  type Task,
} from './machine/tasks';

export interface Description {
  /** What it is about: a title, a member, or what was scanned. */
  subject: string;
  item?: Item;
  headline: string;
  detail?: string;
  tone: Tone;
}

type Wording = Pick<Description, 'headline' | 'detail' | 'tone'>;

export function memberName({ name, card }: Served): string {
  return name || t('card {card}', { card });
}

/** Tells namesakes apart. */
export function memberWithCard(member: Served): string {
  return member.name && member.card ? `${member.name} (${member.card})` : memberName(member);
}

export function copyName(item: InHand): string {
  return isKnown(item) ? itemName(item) : item.barcode;
}

function aboutItem(item: InHand, wording: Wording): Description {
  return { subject: copyName(item), item: isKnown(item) ? item : undefined, ...wording };
}

function instructionFor({ to, branchName }: Checkin['next']): string | undefined {
  if (to === 'hold_shelf') return t('Put on the hold shelf');
  if (to === 'transit') return t('Send to {branch}', { branch: branchName ?? '' });
  return to === 'repair' ? t('Put with the repairs') : undefined;
}

function fineText(fine: Money): string | false {
  return fine > 0 && t('Fine {amount}', { amount: money(fine) });
}

function creditText(credited: Money): string | false {
  return (
    credited > 0 && t('{amount} taken off the borrower’s account', { amount: money(credited) })
  );
}

function describeReturn(outcome: Extract<Outcome, { kind: 'returned' }>): Wording {
  const { loanId, fine, credited, wasLost, next, returnedAt, awaitsRepair } = outcome;
  const instruction = awaitsRepair
    ? t('Damaged: open the copy and send it to repair')
    : instructionFor(next);
  const detail = dotted(
    returnedAt && t('As of {date}', { date: date(returnedAt) }),
    creditText(credited),
    !loanId && !wasLost && t('It was not on loan'),
  );
  const fined = fineText(fine);
  if (wasLost || instruction) {
    const headline = dotted(wasLost && t('Lost copy found'), instruction, fined);
    return { headline, detail, tone: 'warning' };
  }
  if (!loanId)
    return {
      headline: t('Not on loan · Shelve it'),
      detail: t('To lend it, scan a card first'),
      tone: 'neutral',
    };
  return {
    headline: dotted(t('Returned // of a copy'), fined),
    detail,
    tone: fined ? 'warning' : 'success',
  };
}

function renewalsLeftText(count: number): string {
  return t('{count, plural, one {# renewal} other {# renewals}} left', { count });
}

function mixUpText({ heldFor, own }: MixUp, name: string): string {
  const held = t('This copy is held for {name}.', { name: heldFor });
  if (!own) return held;
  const blanks = { name, barcode: own.barcode, branch: branchName(own.branchId) };
  const where =
    own.branchId === workingBranch().id
      ? t('The one for {name} is on the hold shelf: {barcode}.', blanks)
      : t('The one for {name} is on the hold shelf at {branch}: {barcode}.', blanks);
  return `${held} ${where}`;
}

function reasonsFor({ task, refusals, mixUp }: Extract<Outcome, { kind: 'refused' }>): string {
  if (refusals[0]?.code === 'NOT_KEPT')
    return t(
      'This browser could not store the scan. Write it down, and enter it when Carrel is back.',
    );
  const reasons = refusals.map((refusal) =>
    mixUp && task.kind === 'lend' && refusal.code === 'COPY_HELD_FOR_ANOTHER'
      ? mixUpText(mixUp, memberName(task.member))
      : staffWording(refusal),
  );
  return reasons.join(' ');
}

function describeRefusal(task: Task, detail: string): Description {
  const wording = { detail, tone: 'danger' } as const;
  if (task.kind === 'lend')
    return aboutItem(task.item, {
      ...wording,
      headline: t('Not lent to {name}', { name: memberWithCard(task.member) }),
    });
  if (task.kind === 'return')
    return aboutItem(task.item, { ...wording, headline: t('Not returned') });
  if (task.kind === 'renew')
    return aboutItem(task.item, { ...wording, headline: t('Not renewed') });
  return {
    ...wording,
    subject: task.kind === 'scan' ? task.text : t('Member'),
    headline: t('Not done'),
  };
}

export function describeEntry({ outcome, isSettled }: Entry): Description {
  const description = describe(outcome);
  if (!isSettled) return description;
  return {
    ...description,
    headline: t('Offline conflict settled'),
    detail: undefined,
    tone: 'neutral',
  };
}

export function describe(outcome: Outcome): Description {
  switch (outcome.kind) {
    case 'lent': {
      const { alreadyOnLoan, dueOn, member, rule } = outcome;
      return aboutItem(outcome, {
        headline: dotted(
          alreadyOnLoan ? t('Already on loan') : t('Lent // of a copy'),
          t('Due {date}', { date: date(dueOn) }),
        ),
        detail: dotted(
          t('To {name} // whom a copy is lent to', { name: memberName(member) }),
          t('{rule} terms', { rule }),
        ),
        tone: alreadyOnLoan ? 'neutral' : 'info',
      });
    }
    case 'returned':
      return aboutItem(outcome, describeReturn(outcome));
    case 'renewed':
      return aboutItem(outcome, {
        headline: dotted(
          t('Renewed // of a loan'),
          t('Due {date}', { date: date(outcome.dueOn) }),
          fineText(outcome.fine),
        ),
        detail: renewalsLeftText(outcome.renewalsLeft),
        tone: 'info',
      });
    case 'renewed-today':
      return aboutItem(outcome.item, {
        headline: t('Already renewed today'),
        detail: dotted(
          t('Due {date}', { date: date(outcome.dueOn) }),
          renewalsLeftText(outcome.renewalsLeft),
        ),
        tone: 'warning',
      });
    case 'left-on-hold-shelf':
      return aboutItem(outcome.item, {
        headline: dotted(
          t('Take it off the hold shelf'),
          hasBranches() && branchName(outcome.branchId),
        ),
        detail: t('It can no longer be lent.'),
        tone: 'warning',
      });
    case 'routed':
      return aboutItem(outcome, {
        headline: instructionFor(outcome.next) ?? t('Lost copy found'),
        detail: dotted(creditText(outcome.credited)),
        tone: 'warning',
      });
    case 'paid': {
      const amount = money(outcome.receipt.amount);
      const headline =
        outcome.receipt.kind === 'refund'
          ? t('Refunded {amount}', { amount })
          : t('Paid {amount}', { amount });
      return { subject: outcome.memberName, headline, tone: 'success' };
    }
    case 'refused': {
      const refused = describeRefusal(outcome.task, reasonsFor(outcome));
      const borrower = outcome.choice?.borrower;
      if (!borrower) return refused;
      return {
        ...refused,
        headline: t('Not lent to {name}', { name: memberWithCard(borrower) }),
        detail: t('This label could mean more than one copy. Choose the one to lend.'),
      };
    }
    case 'conflict': {
      const { task, refusals } = outcome;
      return aboutItem(task.item, {
        headline:
          task.kind === 'lend'
            ? t('The offline loan to {name} is not recorded', { name: memberWithCard(task.member) })
            : t('The offline return is not recorded'),
        detail: refusals.map(staffWording).join(' '),
        tone: 'danger',
      });
    }
    case 'unclaimed':
      return aboutItem(outcome.item, {
        headline: t('Not lent'),
        detail: t('Nobody said whose it is.'),
        tone: 'danger',
      });
    case 'left-over': {
      const { item, was, member } = outcome;
      const notLent = member
        ? t('Not lent to {name}', { name: memberWithCard(member) })
        : t('Not lent');
      return aboutItem(item, {
        headline: was === 'lend' ? notLent : t('Not done'),
        detail: t('Left in a tab that was closed. Check it, and scan it again if need be.'),
        tone: 'danger',
      });
    }
    case 'product':
      return {
        subject: outcome.text,
        headline: t('That is the publisher’s barcode, not the library’s label'),
        tone: 'warning',
      };
    case 'needs-server':
      return {
        subject: outcome.text || t('Member'),
        headline: t('Nothing can be looked up offline'),
        detail: t('To lend or return, scan or type the numbers at the desk.'),
        tone: 'warning',
      };
    case 'replaced-card': {
      const detail = t('It may have been lost. Check who is holding it.');
      return {
        subject: outcome.text,
        headline: t('This card was replaced'),
        detail,
        tone: 'danger',
      };
    }
    case 'isbn': {
      const isListed = outcome.titles.length > 0;
      return {
        subject: `ISBN ${outcome.isbn}`,
        headline: isListed
          ? t('That is the ISBN, not the library’s label')
          : t('This ISBN is not in the catalog'),
        detail: isListed ? t('Scan the label, or choose the copy.') : undefined,
        tone: 'warning',
      };
    }
    case 'matches':
      return {
        subject: `“${outcome.text}”`,
        headline: t('Choose one // of the matches'),
        detail: setAsideNote(outcome.setAside),
        tone: 'neutral',
      };
    case 'unknown': {
      const detail = outcome.isNeither
        ? t('You said that it is neither the card nor the copy.')
        : t('No card, copy, member or title matches.');
      return {
        subject: outcome.text,
        headline: outcome.isNeither ? t('Not done') : t('Not recognised'),
        detail,
        tone: 'danger',
      };
    }
  }
}
