import { keepPreviousData, useQuery } from '@tanstack/react-query';
import { ChartColumn } from 'lucide-react';
import type { ReactElement } from 'react';
import { client, NOT_LIVE, trpc } from '../api';
import { t } from '../i18n';
import { CsvButton } from '../shared/csv-button';
import { number } from '../shared/format';
import { TitleLink } from '../shared/links';
import { Loaded } from '../shared/loaded';
import { loadAll, PagedTable } from '../shared/paged-table';
import { Stat } from '../shared/stat';
import { Table } from '../shared/table';
import { BarChart, Meter } from './bar-chart';
import { INTERVAL_NAMES, periodName, RangeToolbar, useRange, type Interval } from './date-range';

const FIGURES = ['checkouts', 'returns', 'renewals'] as const;
const FIGURE_NAMES: Record<(typeof FIGURES)[number], string> = {
  checkouts: t('Checkouts'),
  returns: t('Returns'),
  renewals: t('Renewals'),
};
const CHART_NAMES: Record<Interval, string> = {
  day: t('Circulation by day'),
  week: t('Circulation by week'),
  month: t('Circulation by month'),
  year: t('Circulation by year'),
};

export const WHOLE_PAGES = { limit: 2000 };

export function CirculationReport(): ReactElement {
  const range = useRange();
  const query = useQuery({
    ...trpc.reports.circulation.queryOptions(range),
    ...NOT_LIVE,
    placeholderData: keepPreviousData,
  });
  const rows = async (): Promise<Record<string, string | number>[]> =>
    (await client.reports.circulation.query(range)).periods.map((period) => ({
      [t('From // a date')]: period.from,
      [t('To // a date')]: period.to,
      [t('Checkouts')]: period.checkouts,
      [t('Returns')]: period.returns,
      [t('Renewals')]: period.renewals,
    }));
  return (
    <>
      <RangeToolbar>
        <CsvButton
          name={t('Circulation {from} to {to}', { from: range.from, to: range.to })}
          load={rows}
        />
      </RangeToolbar>
      <Loaded query={query}>
        {({ interval, periods, totals }) => (
          <div className="stack" aria-busy={query.isPlaceholderData}>
            <div className="card stack">
              <dl className="stats">
                {FIGURES.map((name) => (
                  <Stat key={name} label={FIGURE_NAMES[name]} value={totals[name]} />
                ))}
              </dl>
              <BarChart
                label={CHART_NAMES[interval]}
                points={periods}
                labelOf={({ from }) => periodName(interval, from, true)}
                series={FIGURES.map((name) => ({
                  name: FIGURE_NAMES[name],
                  figure: (period: (typeof periods)[number]) => period[name],
                }))}
              />
            </div>
            <Table
              label={t('Circulation')}
              rows={periods.toReversed()}
              columns={[
                {
                  header: INTERVAL_NAMES[interval],
                  cell: ({ from }) => periodName(interval, from),
                },
                ...FIGURES.map((name) => ({
                  header: FIGURE_NAMES[name],
                  kind: 'number' as const,
                  cell: (period: (typeof periods)[number]) => number(period[name]),
                })),
              ]}
              empty={{ icon: ChartColumn, title: t('No dates') }}
            />
          </div>
        )}
      </Loaded>
    </>
  );
}

export function PopularReport(): ReactElement {
  const range = useRange();
  const rows = async (): Promise<Record<string, string | number>[]> =>
    (
      await loadAll((cursor) => client.reports.popular.query({ ...range, ...WHOLE_PAGES, cursor }))
    ).map(({ title, loans }) => ({
      [t('Title')]: title.title,
      [t('Authors')]: title.authors.join('; '),
      [t('Loans')]: loans,
    }));
  return (
    <>
      <RangeToolbar>
        <CsvButton
          name={t('Popular titles {from} to {to}', { from: range.from, to: range.to })}
          load={rows}
        />
      </RangeToolbar>
      <PagedTable
        label={t('Popular titles')}
        isLive={false}
        input={range}
        load={async (input) => {
          const page = await client.reports.popular.query(input);
          return {
            ...page,
            items: page.items.map((row) => ({ ...row, most: page.items[0]?.loans ?? 0 })),
          };
        }}
        columns={[
          { header: t('Title'), cell: ({ title }) => <TitleLink title={title} /> },
          { header: t('Loans'), kind: 'number', cell: ({ loans }) => number(loans) },
          {
            header: t('Loans, as a bar'),
            kind: 'actions',
            cell: ({ loans, most }) => <Meter value={loans} most={most} />,
          },
        ]}
        empty={{ icon: ChartColumn, title: t('Nothing was lent on these dates') }}
      />
    </>
  );
}
