import { Button, Switch } from '@carrel/ui';
import { useQuery } from '@tanstack/react-query';
import { X } from 'lucide-react';
import type { ReactElement } from 'react';
import { trpc } from '../api';
import { t } from '../i18n';
import { BranchFilter, DateFilter, SelectFilter } from '../shared/filters';
import { isAdmin } from '../shared/library';
import { Page } from '../shared/page';
import { useUrlState } from '../shared/url-state';
import { AuditTable } from './audit-table';

const TYPES = Object.entries({
  'loan.': t('Loans'),
  'loan.undone': t('Undone actions'),
  'hold.': t('Holds'),
  'ledger.': t('Money'),
  'ledger.waived': t('Waivers'),
  'member.': t('Members'),
  'title.': t('Titles'),
  'copy.': t('Copies'),
  'stocktake.': t('Stocktakes'),
  'import.': t('Imports'),
  'export.': t('Exports'),
  'offline.': t('Offline conflicts'),
  notice: t('Notices'),
  'settings.': t('Settings'),
  'tier.': t('Tiers'),
  'rule.': t('Loan rules'),
  'branch.': t('Hours and addresses'),
  'staff.': t('Staff and sign-ins'),
  'kiosk.': t('Kiosks'),
  'token.': t('API tokens'),
  'backup.': t('Backups'),
}).map(([value, label]) => ({ value, label }));

function ActorFilter(): ReactElement | undefined {
  const url = useUrlState();
  const staff = useQuery(trpc.staff.list.queryOptions(undefined, { enabled: isAdmin() })).data;
  const by = url.get('by');
  if (staff && (!by || staff.some(({ id }) => id === by))) {
    return (
      <SelectFilter
        name="by"
        label={t('By // who did it')}
        none={t('By anyone')}
        options={staff.map(({ id, name }) => ({ value: id, label: name }))}
      />
    );
  }
  return by ? (
    <Button onPress={() => url.set({ by: null })}>
      {t('By one person or device')} <X />
    </Button>
  ) : undefined;
}

export function AuditPage(): ReactElement {
  const url = useUrlState();
  const withReason = url.get('reason') === 'given';
  const filter = {
    type: url.get('type'),
    actorId: url.get('by'),
    branchId: url.get('branch'),
    from: url.get('from'),
    to: url.get('to'),
    withReason,
  };
  return (
    <Page title={t('Audit trail')} lead={t('Every change, who made it and why.')}>
      <div className="toolbar">
        <SelectFilter
          name="type"
          label={t('Kind // of event')}
          none={t('Everything')}
          options={TYPES}
        />
        <ActorFilter />
        <BranchFilter />
        <DateFilter name="from" label={t('From // a date')} />
        <DateFilter name="to" label={t('To // a date')} />
        <Switch
          isSelected={withReason}
          onChange={(isOn) => url.set({ reason: isOn ? 'given' : null })}
        >
          {t('With a reason')}
        </Switch>
      </div>
      <AuditTable filter={filter} />
    </Page>
  );
}
