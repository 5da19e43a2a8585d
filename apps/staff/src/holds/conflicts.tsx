import type { Override } from '@carrel/domain';
import { Badge, Button, Checkbox, Switch, TextField, type Outputs } from '@carrel/ui';
import { Wifi } from 'lucide-react';
import type { ReactElement } from 'react';
import { client } from '../api';
import { t } from '../i18n';
import { confirm } from '../shared/actions';
import { openDialog } from '../shared/dialogs';
import { FormDialog } from '../shared/form';
import { dateTime } from '../shared/format';
import { MemberLink, TitleLink } from '../shared/links';
import { PagedTable } from '../shared/paged-table';
import { staffWording } from '../shared/problems';
import { useUrlState } from '../shared/url-state';
import { useForm } from '../shared/use-form';

type Conflict = Outputs['offline']['conflicts']['items'][number];

const RESOLUTIONS: Record<NonNullable<Conflict['resolution']>, string> = {
  applied: t('Applied // of a conflict'),
  dismissed: t('Dismissed // of a conflict'),
};

function RetryDialog({ conflict }: { conflict: Conflict }): ReactElement {
  const form = useForm({ card: conflict.card ?? '', returnFirst: false });
  const isCheckout = conflict.kind === 'checkout';
  const retry = (_: unknown, override?: Override): Promise<unknown> =>
    client.offline.retry.mutate({
      conflictId: conflict.id,
      override,
      ...(isCheckout && form.values),
    });
  return (
    <FormDialog
      title={isCheckout ? t('Record the loan') : t('Record the return')}
      form={form}
      submitLabel={t('Record it')}
      onSubmit={retry}
    >
      <p>{t('It is tried again as of {time}.', { time: dateTime(conflict.occurredAt) })}</p>
      {isCheckout && (
        <TextField
          label={t('Card')}
          hint={t('Change it if it was misread or has been replaced.')}
          isRequired
          {...form.field('card')}
        />
      )}
      {isCheckout && (
        <Checkbox {...form.flag('returnFirst')}>
          {t('First return it from whoever has it on loan')}
        </Checkbox>
      )}
    </FormDialog>
  );
}

function actionsFor(conflict: Conflict): ReactElement {
  if (conflict.resolution) return <Badge>{RESOLUTIONS[conflict.resolution]}</Badge>;
  const dismiss = (): void =>
    confirm({
      title: t('Dismiss this conflict?'),
      body: t('Nothing is lent or returned, and it leaves the list.'),
      label: t('Dismiss'),
      isDangerous: true,
      reason: 'required',
      run: (reason) => client.offline.dismiss.mutate({ conflictId: conflict.id, reason }),
    });
  return (
    <span className="row-actions">
      <Button size="small" onPress={() => openDialog(<RetryDialog conflict={conflict} />)}>
        {t('Record it')}
      </Button>
      <Button size="small" variant="quiet" onPress={dismiss}>
        {t('Dismiss')}
      </Button>
    </span>
  );
}

export function Conflicts({ branchId }: { branchId: string }): ReactElement {
  const url = useUrlState();
  const resolved = url.get('show') === 'settled';
  return (
    <>
      <Switch isSelected={resolved} onChange={(isOn) => url.set({ show: isOn ? 'settled' : null })}>
        {t('Show those already settled')}
      </Switch>
      <PagedTable
        label={t('Offline conflicts')}
        input={{ branchId, resolved }}
        load={(input) => client.offline.conflicts.query(input)}
        columns={[
          {
            header: t('When'),
            kind: 'nowrap',
            cell: ({ occurredAt, deviceName }) => (
              <>
                {dateTime(occurredAt)}
                <small>{deviceName}</small>
              </>
            ),
          },
          {
            header: t('Copy'),
            cell: ({ title, barcode }) =>
              title ? (
                <TitleLink title={title} note={barcode} />
              ) : (
                <span className="code">{barcode}</span>
              ),
          },
          {
            header: t('What'),
            cell: ({ kind, memberId, memberName, card }) => (
              <>
                {kind === 'checkout' ? t('Borrowed // of a copy') : t('Returned // of a copy')}
                <small>{memberId ? <MemberLink id={memberId} name={memberName} /> : card}</small>
              </>
            ),
          },
          {
            header: t('Why it was refused'),
            cell: ({ refusals }) => refusals.map(staffWording).join(' '),
          },
          { header: t('Actions'), kind: 'actions', cell: actionsFor },
        ]}
        empty={{
          icon: Wifi,
          title: resolved ? t('None has been settled') : t('No conflicts to settle'),
        }}
      />
    </>
  );
}
