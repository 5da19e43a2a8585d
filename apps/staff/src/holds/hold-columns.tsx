import { withIssue, type SkipReason } from '@carrel/domain';
import { Badge, Select, type Outputs } from '@carrel/ui';
import { MapPin, Pause, Play, Printer, X } from 'lucide-react';
import type { ReactElement } from 'react';
import { client } from '../api';
import { printRoutingSlip } from '../desk/slips';
import { t } from '../i18n';
import { act, confirm, MoreMenu } from '../shared/actions';
import { openDialog } from '../shared/dialogs';
import { OptionalText } from '../shared/fields';
import { FormDialog } from '../shared/form';
import { date, dateTime, dotted } from '../shared/format';
import { branchName, branchOptions, hasBranches, today } from '../shared/library';
import { CopyLink, MemberLink, TitleLink } from '../shared/links';
import { StatusBadge } from '../shared/status-badge';
import type { Column } from '../shared/table';
import { useForm } from '../shared/use-form';

export type Hold = Outputs['holds']['get'];

const SKIPPED_BECAUSE: Record<Exclude<SkipReason, 'paused'>, string> = {
  suspended: t('Skipped: the account is suspended'),
  blocked: t('Skipped: the account is blocked'),
  expired: t('Skipped: the membership has ended'),
  barred: t('Skipped: the member may not borrow this format'),
  no_copy: t('No copy can fill it'),
};

/** The volume that the hold is for, or that it has been given. */
function issueOf({ issue, copy }: Hold): string | null {
  return issue ?? copy?.issue ?? null;
}

function PauseDialog({ holdId }: { holdId: string }): ReactElement {
  const form = useForm({ resumeOn: null as string | null });
  return (
    <FormDialog
      title={t('Pause the hold')}
      form={form}
      submitLabel={t('Pause')}
      onSubmit={(values) => client.holds.pause.mutate({ holdId, ...values })}
    >
      <OptionalText
        label={t('Resume on')}
        type="date"
        hint={t('It keeps its place. With no date, it waits until it is resumed.')}
        inputProps={{ min: today() }}
        autoFocus
        {...form.field('resumeOn')}
      />
    </FormDialog>
  );
}

function PickupDialog({ hold }: { hold: Hold }): ReactElement {
  const form = useForm({ pickupBranchId: hold.pickupBranchId });
  return (
    <FormDialog
      title={t('Change the pickup branch')}
      form={form}
      onSubmit={(values) => client.holds.changePickup.mutate({ holdId: hold.id, ...values })}
    >
      <Select label={t('Collect at')} options={branchOptions()} {...form.field('pickupBranchId')} />
    </FormDialog>
  );
}

function HoldActions({ hold }: { hold: Hold }): ReactElement | null {
  const { id: holdId, status, paused, copy } = hold;
  const title = withIssue(hold.title.title, issueOf(hold));
  if (hold.endedAt) return null;
  const isWaiting = status === 'waiting';
  const name = hold.memberName ?? '';
  const cancel = (): void =>
    confirm({
      title: t('Cancel the hold for {name}?', { name }),
      body: t('They lose their place in line for “{title}”, and are told.', { title }),
      label: t('Cancel the hold'),
      isDangerous: true,
      reason: 'optional',
      run: (reason) => client.holds.cancel.mutate({ holdId, reason: reason || undefined }),
    });
  const next = {
    to: status === 'ready' ? 'hold_shelf' : 'transit',
    branchName: branchName(hold.pickupBranchId),
    holdId,
  } as const;
  return (
    <MoreMenu
      label={t('More for the hold on {title} for {name}', { title, name })}
      actions={[
        !isWaiting &&
          copy !== null && {
            label: t('Print its slip'),
            icon: Printer,
            onAction: () =>
              void act(() =>
                printRoutingSlip(
                  { copyId: copy.id, barcode: copy.barcode, title: hold.title, issue: copy.issue },
                  next,
                ),
              ),
          },
        isWaiting &&
          !paused && {
            label: t('Pause'),
            icon: Pause,
            onAction: () => openDialog(<PauseDialog holdId={holdId} />),
          },
        paused && {
          label: t('Resume'),
          icon: Play,
          onAction: () => void act(() => client.holds.resume.mutate({ holdId })),
        },
        isWaiting &&
          hasBranches() && {
            label: t('Change the pickup branch'),
            icon: MapPin,
            onAction: () => openDialog(<PickupDialog hold={hold} />),
          },
        { label: t('Cancel the hold'), icon: X, onAction: cancel },
      ]}
    />
  );
}

function progressOf(hold: Hold): string {
  const { status, paused, resumeOn, expiresAt, endedAt, skipped, estimatedWaitDays: days } = hold;
  if (endedAt) return date(endedAt);
  if (paused) return resumeOn ? t('Until {date}', { date: date(resumeOn) }) : '';
  if (skipped && skipped !== 'paused') return SKIPPED_BECAUSE[skipped];
  if (status === 'ready' && expiresAt) return t('Until {date}', { date: dateTime(expiresAt) });
  return dotted(
    Boolean(days) && t('About {days, plural, one {# day} other {# days}}', { days: days ?? 0 }),
    hold.requestedCopyId && t('One copy only'),
    hold.digital && t('Digital'),
  );
}

export const HOLD_COLUMNS = {
  position: { header: t('In line'), kind: 'nowrap', cell: ({ position }) => position },
  title: {
    header: t('Title'),
    cell: (hold) => <TitleLink title={hold.title} issue={issueOf(hold)} />,
  },
  issue: { header: t('Issue or volume'), cell: ({ issue }) => issue },
  member: {
    header: t('For // whom a hold is for'),
    cell: ({ memberId, memberName }) => <MemberLink id={memberId} name={memberName} />,
  },
  barcode: {
    header: t('Copy'),
    kind: 'nowrap',
    cell: ({ copy }) => copy && <CopyLink {...copy} />,
  },
  status: {
    header: t('Status'),
    kind: 'nowrap',
    cell: (hold) => (
      <>
        {hold.paused ? (
          <Badge tone="warning">{t('Paused // of a hold')}</Badge>
        ) : (
          <StatusBadge status={hold.status} />
        )}
        <small className={hold.skipped && !hold.paused ? 'late' : undefined}>
          {progressOf(hold)}
        </small>
      </>
    ),
  },
  placed: {
    header: t('Placed // when a hold was placed'),
    isMinor: true,
    kind: 'nowrap',
    cell: ({ placedAt, pickupBranchId }) => (
      <>
        {date(placedAt)}
        {hasBranches() && (
          <small>{t('Collect at {branch}', { branch: branchName(pickupBranchId) })}</small>
        )}
      </>
    ),
  },
  actions: { header: t('Actions'), kind: 'actions', cell: (hold) => <HoldActions hold={hold} /> },
} satisfies Record<string, Column<Hold>>;
