import { Badge, Button, Switch } from '@carrel/ui';
import { Wifi } from 'lucide-react';
import type { ReactElement } from 'react';
import { client } from '../api';
import { t } from '../i18n';
import { openDialog } from '../shared/dialogs';
import { dateTime } from '../shared/format';
import { MemberLink, TitleLink } from '../shared/links';
import { PagedTable } from '../shared/paged-table';
import { useUrlState } from '../shared/url-state';
import { SettleDialog } from './settle-dialog';
import { whyRefused, type Conflict } from './words';

const KINDS: Record<Conflict['kind'], string> = {
  checkout: t('Borrowed // of a copy'),
  checkin: t('Returned // of a copy'),
  renewal: t('Renewed // of a copy'),
};

const RESOLUTIONS: Record<NonNullable<Conflict['resolution']>, string> = {
  applied: t('Applied // of a conflict'),
  dismissed: t('Dismissed // of a conflict'),
};

function actionsFor(conflict: Conflict): ReactElement {
  if (conflict.resolution) return <Badge>{RESOLUTIONS[conflict.resolution]}</Badge>;
  return (
    <Button size="small" onPress={() => openDialog(<SettleDialog conflict={conflict} />)}>
      {t('Settle')}
    </Button>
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
                {KINDS[kind]}
                <small>{memberId ? <MemberLink id={memberId} name={memberName} /> : card}</small>
              </>
            ),
          },
          {
            header: t('What does not fit'),
            cell: ({ refusals }) => whyRefused(refusals),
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
