import { Button, Switch } from '@carrel/ui';
import { BookMarked } from 'lucide-react';
import type { ReactElement } from 'react';
import { client } from '../api';
import { t } from '../i18n';
import { openDialog } from '../shared/dialogs';
import { PagedTable } from '../shared/paged-table';
import type { Picked } from '../shared/picker';
import { useUrlState } from '../shared/url-state';
import { HOLD_COLUMNS } from './hold-columns';
import { PlaceHoldDialog } from './place-hold-dialog';

const { position, title, issue, member, barcode, status, placed, actions } = HOLD_COLUMNS;

export function HoldQueue({
  titleId,
  hasIssues,
}: {
  titleId: string;
  hasIssues: boolean;
}): ReactElement {
  return (
    <PagedTable
      label={t('Queue // of holds')}
      input={{ titleId }}
      load={(input) => client.holds.queue.query(input)}
      columns={[member, hasIssues && issue, position, status, barcode, placed, actions]}
      empty={{ icon: BookMarked, title: t('Nobody is waiting for this') }}
    />
  );
}

export function MemberHolds({ member: { id, name } }: { member: Picked }): ReactElement {
  const url = useUrlState();
  const isPast = url.get('show') === 'past';
  return (
    <>
      <div className="row choices">
        <Button
          icon={BookMarked}
          onPress={() => openDialog(<PlaceHoldDialog member={{ id, name }} />)}
        >
          {t('Place a hold')}
        </Button>
        <Switch isSelected={isPast} onChange={(isOn) => url.set({ show: isOn ? 'past' : null })}>
          {t('Past holds')}
        </Switch>
      </div>
      <PagedTable
        label={t('Holds')}
        input={{ memberId: id, status: isPast ? 'ended' : 'live' }}
        load={(input) => client.holds.list.query(input)}
        columns={[title, position, status, placed, actions]}
        empty={{ icon: BookMarked, title: isPast ? t('No past holds') : t('No holds') }}
      />
    </>
  );
}
