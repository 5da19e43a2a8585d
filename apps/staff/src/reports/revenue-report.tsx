import { keepPreviousData, useQuery } from '@tanstack/react-query';
import { Coins } from 'lucide-react';
import type { ReactElement } from 'react';
import { client, NOT_LIVE, trpc } from '../api';
import { actorOf } from '../audit/event-words';
import { fromServer, t } from '../i18n';
import type { CsvRow } from '../shared/csv';
import { CsvButton } from '../shared/csv-button';
import { dateTime, dotted, money } from '../shared/format';
import { MemberLink, shownName } from '../shared/links';
import { Loaded } from '../shared/loaded';
import { nameOf } from '../shared/names';
import { Section } from '../shared/page';
import { loadAll, PagedTable } from '../shared/paged-table';
import { Stat } from '../shared/stat';
import { Table } from '../shared/table';
import { BarChart } from './bar-chart';
import {
  decimal,
  INTERVAL_NAMES,
  periodName,
  RangeToolbar,
  useRange,
  type Interval,
  type Range,
} from './date-range';

const FIGURES = ['charged', 'corrected', 'waived', 'paid', 'refunded', 'revenue'] as const;
const FIGURE_NAMES: Record<(typeof FIGURES)[number], string> = {
  charged: t('Charged // a sum of money'),
  corrected: t('Corrected // a sum of money'),
  waived: t('Waived // a sum of money'),
  paid: t('Paid // a sum of money'),
  refunded: t('Refunded // a sum of money'),
  revenue: t('Revenue'),
};
const CHART_NAMES: Record<Interval, string> = {
  day: t('Money by day'),
  week: t('Money by week'),
  month: t('Money by month'),
  year: t('Money by year'),
};

function Waivers({ range }: { range: Range }): ReactElement {
  const filter = { ...range, type: 'ledger.waived' };
  const rows = async (): Promise<CsvRow[]> =>
    (await loadAll((cursor) => client.audit.list.query({ ...filter, cursor, limit: 200 }))).map(
      (entry) => ({
        [t('When')]: entry.at,
        [t('Member')]: shownName(entry.memberName),
        [t('By // who did it')]: actorOf(entry),
        [t('Reason')]: entry.reason && fromServer(entry.reason),
        [t('Amount')]: decimal(-Number(entry.data.amount)),
      }),
    );
  return (
    <Section
      title={t('Waivers')}
      actions={
        <CsvButton
          name={t('Waivers {from} to {to}', { from: range.from, to: range.to })}
          load={rows}
        />
      }
    >
      <PagedTable
        label={t('Waivers')}
        isLive={false}
        input={filter}
        load={(input) => client.audit.list.query(input)}
        columns={[
          { header: t('When'), kind: 'nowrap', cell: ({ at }) => dateTime(at) },
          {
            header: t('Member'),
            cell: ({ memberId, memberName }) => <MemberLink id={memberId} name={memberName} />,
          },
          { header: t('By // who did it'), cell: actorOf },
          { header: t('Reason'), cell: ({ reason }) => reason && fromServer(reason) },
          { header: t('Amount'), kind: 'number', cell: ({ data }) => money(-Number(data.amount)) },
        ]}
        empty={{ icon: Coins, title: t('Nothing was waived on these dates') }}
      />
    </Section>
  );
}

export function RevenueReport(): ReactElement {
  const range = useRange();
  const query = useQuery({
    ...trpc.reports.revenue.queryOptions(range),
    ...NOT_LIVE,
    placeholderData: keepPreviousData,
  });
  const rows = async (): Promise<CsvRow[]> =>
    (await client.reports.revenue.query(range)).periods.map((period) => ({
      [t('From // a date')]: period.from,
      [t('To // a date')]: period.to,
      ...Object.fromEntries(FIGURES.map((name) => [FIGURE_NAMES[name], decimal(period[name])])),
    }));
  return (
    <>
      <RangeToolbar>
        <CsvButton
          name={t('Revenue {from} to {to}', { from: range.from, to: range.to })}
          load={rows}
        />
      </RangeToolbar>
      <Loaded query={query}>
        {({ interval, periods, totals, byMethod }) => (
          <div className="stack" aria-busy={query.isPlaceholderData}>
            <div className="card stack">
              <dl className="stats">
                <Stat
                  label={t('Revenue')}
                  value={money(totals.revenue)}
                  note={dotted(
                    ...byMethod.map(
                      ({ method, revenue }) =>
                        revenue !== 0 && `${nameOf(method)} ${money(revenue)}`,
                    ),
                  )}
                />
                <Stat
                  label={FIGURE_NAMES.charged}
                  value={money(totals.charged - totals.corrected)}
                  note={dotted(
                    totals.corrected > 0 &&
                      t('After {amount} of corrections', { amount: money(totals.corrected) }),
                  )}
                />
                <Stat label={FIGURE_NAMES.waived} value={money(totals.waived)} />
                <Stat label={FIGURE_NAMES.refunded} value={money(totals.refunded)} />
              </dl>
              <BarChart
                label={CHART_NAMES[interval]}
                points={periods}
                format={money}
                labelOf={({ from }) => periodName(interval, from, true)}
                series={(['paid', 'charged', 'waived'] as const).map((name) => ({
                  name: FIGURE_NAMES[name],
                  figure: (period: (typeof periods)[number]) => period[name],
                }))}
              />
            </div>
            <Table
              label={t('Revenue')}
              rows={periods
                .filter((period) => FIGURES.some((name) => period[name] !== 0))
                .toReversed()}
              columns={[
                {
                  header: INTERVAL_NAMES[interval],
                  kind: 'nowrap',
                  cell: ({ from }) => periodName(interval, from),
                },
                ...FIGURES.map((name) => ({
                  header: FIGURE_NAMES[name],
                  kind: 'number' as const,
                  cell: (period: (typeof periods)[number]) =>
                    period[name] !== 0 && money(period[name]),
                })),
              ]}
              empty={{ icon: Coins, title: t('No money moved on these dates') }}
            />
            <Waivers range={range} />
          </div>
        )}
      </Loaded>
    </>
  );
}
