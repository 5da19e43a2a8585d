import { useQuery } from '@tanstack/react-query';
import { BookCheck } from 'lucide-react';
import type { ReactElement } from 'react';
import { client, NOT_LIVE, trpc } from '../api';
import { itemName } from '../desk/desk-state';
import { t } from '../i18n';
import type { CsvRow } from '../shared/csv';
import { CsvButton } from '../shared/csv-button';
import { BranchFilter } from '../shared/filters';
import { date, dotted, money } from '../shared/format';
import { MemberLink, TitleLink } from '../shared/links';
import { Loaded } from '../shared/loaded';
import { Section } from '../shared/page';
import { loadAll, PagedTable } from '../shared/paged-table';
import { useUrlState } from '../shared/url-state';
import { BarChart } from './bar-chart';
import { decimal } from './date-range';

async function overdueRows(branchId: string | undefined): Promise<CsvRow[]> {
  const overdues = await loadAll((cursor) =>
    client.reports.overdues.query({ branchId, cursor, limit: 200 }),
  );
  return overdues.map(({ member, title, issue, barcode, dueOn, daysOverdue, accruingFine }) => ({
    [t('Member')]: member.name,
    [t('Card')]: member.card,
    [t('Email')]: member.email,
    [t('Phone')]: member.phone,
    [t('Title')]: itemName({ title, issue }),
    [t('Barcode')]: barcode,
    [t('Due // a date')]: dueOn,
    [t('Days overdue')]: daysOverdue,
    [t('Fine so far')]: decimal(accruingFine),
  }));
}

export function OverdueReport(): ReactElement {
  const branchId = useUrlState().get('branch');
  const ages = useQuery({ ...trpc.reports.overduesByAge.queryOptions({ branchId }), ...NOT_LIVE });
  return (
    <>
      <Section
        title={t('How long overdue')}
        actions={
          <>
            <BranchFilter />
            <CsvButton name={t('Overdues')} load={() => overdueRows(branchId)} />
          </>
        }
      >
        <Loaded query={ages}>
          {(groups) => (
            <BarChart
              label={t('Overdue loans by age')}
              points={groups}
              labelOf={({ fromDays, toDays }) =>
                toDays
                  ? t('{fromDays}–{toDays} days', { fromDays, toDays })
                  : t('Over {count, plural, one {# day} other {# days}}', { count: fromDays - 1 })
              }
              series={[{ name: t('Loans'), figure: ({ loans }) => loans }]}
            />
          )}
        </Loaded>
      </Section>
      <PagedTable
        label={t('Overdues')}
        isLive={false}
        input={{ branchId }}
        load={(input) => client.reports.overdues.query(input)}
        columns={[
          {
            header: t('Title'),
            cell: ({ title, issue, copyId, barcode }) => (
              <TitleLink title={title} issue={issue} copy={{ id: copyId, barcode }} />
            ),
          },
          {
            header: t('Member'),
            cell: ({ member }) => (
              <>
                <MemberLink {...member} />
                <small className="anywhere">{dotted(member.email, member.phone)}</small>
              </>
            ),
          },
          {
            header: t('Overdue // by how long'),
            kind: 'nowrap',
            cell: ({ daysOverdue, dueOn }) => (
              <>
                {t('{count, plural, one {# day} other {# days}}', { count: daysOverdue })}
                <small>{t('Was due {date}', { date: date(dueOn) })}</small>
              </>
            ),
          },
          {
            header: t('Fine so far'),
            kind: 'number',
            cell: ({ accruingFine }) => money(accruingFine),
          },
        ]}
        empty={{ icon: BookCheck, title: t('Nothing is overdue') }}
      />
    </>
  );
}
