import {
  addDays,
  branchOf,
  dateAt,
  datesFrom,
  firstOpenDay,
  toInstant,
  withClosedDates,
  type Moves,
} from '@carrel/domain';
import { Alert, Button, Loading, Select, TextField, toast } from '@carrel/ui';
import { useQuery } from '@tanstack/react-query';
import { CalendarOff } from 'lucide-react';
import type { ReactElement } from 'react';
import { client, NOT_LIVE, trpc } from '../api';
import { t } from '../i18n';
import { openDialog } from '../shared/dialogs';
import { FormDialog } from '../shared/form';
import { formatTime } from '../shared/format';
import { branchOptions, hasBranches, policy } from '../shared/library';
import { explain } from '../shared/problems';
import { useForm } from '../shared/use-form';
import { isSoundClosure } from './calendar-fields';

export function movesInWords({ loans, holds, members }: Moves): string {
  return t(
    '{loans, plural, one {# due date} other {# due dates}} and ' +
      '{holds, plural, one {# pickup deadline} other {# pickup deadlines}} will move to the next open day. ' +
      '{members, plural, one {# member} other {# members}} will be told.',
    { loans, holds, members },
  );
}

export function toastSaved({ members }: Moves): void {
  toast(
    members === 0
      ? t('Saved.')
      : t('Saved. {members, plural, one {# member is} other {# members are}} being told.', {
          members,
        }),
  );
}

function WhatMoves({
  branchId,
  from,
  to,
}: Record<'branchId' | 'from' | 'to', string>): ReactElement {
  const input = { branchId, close: [{ from, to }] };
  const { data: moves, error } = useQuery({
    ...trpc.branches.previewClosing.queryOptions(input),
    ...NOT_LIVE,
    gcTime: 0,
  });
  if (error) return <Alert tone="danger">{explain(error)}</Alert>;
  if (!moves) return <Loading label={t('Loading')} />;

  const closed = withClosedDates(branchOf(policy(), branchId), datesFrom(from, to));
  const reopens = firstOpenDay(closed, addDays(to, 1));
  const title =
    reopens && t('Open again on {date}', { date: formatTime(reopens, { dateStyle: 'full' }) });
  return (
    <Alert tone={moves.members > 0 ? 'warning' : 'info'} title={title ?? undefined}>
      {moves.members > 0 ? movesInWords(moves) : t('No due date or pickup deadline has to move.')}
    </Alert>
  );
}

function CloseDialog({ branchId, today }: Record<'branchId' | 'today', string>): ReactElement {
  const form = useForm({ branchId, from: today, to: '' });
  const closure = { ...form.values, to: form.values.to || form.values.from };
  const isSound = isSoundClosure(closure.from, closure.to);
  return (
    <FormDialog
      title={t('Close at short notice')}
      form={form}
      submitLabel={hasBranches() ? t('Close the branch') : t('Close the library')}
      onSubmit={async () => toastSaved((await client.branches.close.mutate(closure)).moved)}
    >
      {hasBranches() && (
        <Select label={t('Branch')} options={branchOptions()} {...form.field('branchId')} />
      )}
      <div className="fields">
        <TextField
          label={t('Closed on // a date')}
          type="date"
          isRequired
          {...form.field('from')}
        />
        <TextField
          label={t('Until (optional)')}
          type="date"
          {...form.field('to')}
          error={closure.from && !isSound ? t('Choose a later day, within a year.') : undefined}
        />
      </div>
      {isSound && <WhatMoves {...closure} />}
    </FormDialog>
  );
}

function askToClose(branchId: string): void {
  const today = dateAt(policy(), branchId, toInstant(Date.now()));
  openDialog(<CloseDialog branchId={branchId} today={today} />);
}

/** For a snow day: today is filled in, so closing takes two presses. */
export function CloseButton({ branchId }: { branchId: string }): ReactElement {
  return (
    <Button icon={CalendarOff} onPress={() => askToClose(branchId)}>
      {t('Close at short notice')}
    </Button>
  );
}
