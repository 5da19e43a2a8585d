import { MEMBER_STATUSES } from '@carrel/domain';
import type { Outputs } from '@carrel/ui';
import { IdCard, SearchX, UserPlus, Users } from 'lucide-react';
import type { ReactElement } from 'react';
import { client } from '../api';
import { customFilters, filteredColumns } from '../custom-fields/filter-state';
import { CustomFilters } from '../custom-fields/filters';
import { IssueButton, useCountWithoutPin } from '../first-pins/offers';
import { t } from '../i18n';
import { printLabelsFor } from '../labels/print-queue';
import { ActionButton } from '../shared/actions';
import { BranchFilter, SearchFilter, SelectFilter } from '../shared/filters';
import { date } from '../shared/format';
import { tierName, tierOptions, today } from '../shared/library';
import { MemberLink } from '../shared/links';
import { optionsOf } from '../shared/names';
import { LinkButton, Page } from '../shared/page';
import { loadAll } from '../shared/paged-table';
import { SelectableTable } from '../shared/selectable-table';
import type { Column } from '../shared/table';
import { useUrlState } from '../shared/url-state';
import { balanceText } from './account-summary';
import { MemberBadge } from './membership';

type Member = Outputs['members']['list']['items'][number];

const COLUMNS: Column<Member>[] = [
  { header: t('Name'), cell: (member) => <MemberLink {...member} /> },
  {
    header: t('Card'),
    kind: 'nowrap',
    cell: ({ card, hasPin }) => (
      <>
        <span className="code">{card}</span>
        {!hasPin && <small className="muted">{t('No PIN yet')}</small>}
      </>
    ),
  },
  {
    header: t('Contact'),
    cell: ({ email, phone }) => <span className="muted anywhere">{email ?? phone}</span>,
  },
  { header: t('Tier'), cell: ({ tierId }) => tierName(tierId) },
  {
    header: t('Status'),
    kind: 'nowrap',
    cell: ({ status, expiresOn }) => (
      <>
        <MemberBadge status={status} hasExpired={expiresOn !== null && expiresOn < today()} />
        {expiresOn && expiresOn < today() && (
          <small className="late">{t('Expired {date}', { date: date(expiresOn) })}</small>
        )}
      </>
    ),
  },
  {
    header: t('Balance'),
    kind: 'number',
    cell: ({ balance }) => balance !== 0 && balanceText(balance),
  },
];

export function MembersPage(): ReactElement {
  const url = useUrlState();
  const someLackPin = useCountWithoutPin() > 0;
  const pin = url.oneOf('pin', ['none', 'set']);
  const filter = {
    query: url.get('q'),
    status: url.oneOf('status', MEMBER_STATUSES),
    tierId: url.get('tier'),
    branchId: url.get('branch'),
    owing: url.get('balance') === 'owing',
    hasPin: pin && pin === 'set',
    custom: customFilters('member', url),
  };
  const isFiltered = pin !== undefined || Object.values(filter).some(Boolean);
  const loadFiltered = (): Promise<Member[]> =>
    loadAll((cursor) => client.members.list.query({ ...filter, cursor, limit: 200 }));
  const empty = isFiltered
    ? {
        icon: SearchX,
        title: t('No member matches'),
        hint: t('Try the start of a name, or take a filter off.'),
      }
    : {
        icon: Users,
        title: t('No members yet'),
        hint: t('Register someone, or bring in a whole list.'),
        action: <LinkButton to="/imports">{t('Import members')}</LinkButton>,
      };
  return (
    <Page
      title={t('Members')}
      actions={
        <>
          {someLackPin && <IssueButton load={isFiltered ? loadFiltered : undefined} />}
          <LinkButton to="/members/new" variant="primary" icon={UserPlus}>
            {t('Register a member')}
          </LinkButton>
        </>
      }
    >
      <div className="toolbar">
        <SearchFilter name="q" label={t('Name, card, email or phone')} takesFocus />
        <SelectFilter
          name="status"
          label={t('Status')}
          none={t('Any status')}
          options={optionsOf(MEMBER_STATUSES)}
        />
        <SelectFilter name="tier" label={t('Tier')} none={t('Any tier')} options={tierOptions()} />
        <SelectFilter
          name="balance"
          label={t('Balance')}
          none={t('Any balance')}
          options={[{ value: 'owing', label: t('Owing') }]}
        />
        {(someLackPin || pin) && (
          <SelectFilter
            name="pin"
            label={t('PIN')}
            none={t('PIN or not')}
            options={[
              { value: 'none', label: t('No PIN yet') },
              { value: 'set', label: t('Has a PIN') },
            ]}
          />
        )}
        <BranchFilter />
        <CustomFilters of="member" />
      </div>
      <SelectableTable
        label={t('Members')}
        input={filter}
        load={(input) => client.members.list.query(input)}
        columns={COLUMNS.toSpliced(2, 0, ...filteredColumns<Member>('member', filter.custom))}
        empty={empty}
        actions={({ load }) => (
          <>
            <ActionButton
              size="small"
              icon={IdCard}
              run={async () =>
                printLabelsFor(
                  'memberIds',
                  (await load()).map(({ id }) => id),
                )
              }
            >
              {t('Print cards')}
            </ActionButton>
            {someLackPin && <IssueButton size="small" load={load} />}
          </>
        )}
      />
    </Page>
  );
}
