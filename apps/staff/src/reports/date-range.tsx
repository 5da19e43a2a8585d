import { addDays, moneyToDecimal, type LocalDate, type Money } from '@carrel/domain';
import { Select, type Outputs } from '@carrel/ui';
import type { ReactElement, ReactNode } from 'react';
import { t } from '../i18n';
import { BranchFilter, DateFilter } from '../shared/filters';
import { date, formatTime } from '../shared/format';
import { policy, today } from '../shared/library';
import { useUrlState } from '../shared/url-state';

export interface Range {
  from: LocalDate;
  to: LocalDate;
  branchId: string | undefined;
}

export type Interval = Outputs['reports']['circulation']['interval'];

export const INTERVAL_NAMES: Record<Interval, string> = {
  day: t('Day'),
  week: t('Week'),
  month: t('Month'),
  year: t('Year'),
};

const OWN_DATES = { value: 'own', label: t('Your dates') };

function presets(): { value: string; label: string; from: LocalDate; to: LocalDate }[] {
  const to = today();
  const year = Number(to.slice(0, 4));
  const endOfLastMonth = addDays(`${to.slice(0, 8)}01`, -1);
  return [
    { value: '7-days', label: t('Last 7 days'), from: addDays(to, -6), to },
    { value: '30-days', label: t('Last 30 days'), from: addDays(to, -29), to },
    { value: '90-days', label: t('Last 90 days'), from: addDays(to, -89), to },
    {
      value: 'last-month',
      label: t('Last month'),
      from: `${endOfLastMonth.slice(0, 8)}01`,
      to: endOfLastMonth,
    },
    { value: 'this-year', label: t('This year'), from: `${year}-01-01`, to },
    {
      value: 'last-year',
      label: t('Last year'),
      from: `${year - 1}-01-01`,
      to: `${year - 1}-12-31`,
    },
    { value: '5-years', label: t('Five years'), from: `${year - 4}-01-01`, to },
  ];
}

export function useRange(): Range {
  const url = useUrlState();
  return {
    from: url.get('from') ?? addDays(today(), -29),
    to: url.get('to') ?? today(),
    branchId: url.get('branch'),
  };
}

export function RangeToolbar({ children }: { children: ReactNode }): ReactElement {
  const url = useUrlState();
  const range = useRange();
  const all = presets();
  const current = all.find(({ from, to }) => from === range.from && to === range.to);

  function choose(value: string): void {
    const { from, to } = all.find((preset) => preset.value === value) ?? range;
    url.set({ from, to });
  }

  return (
    <div className="toolbar">
      <Select
        label={t('Dates')}
        hideLabel
        options={current ? all : [...all, OWN_DATES]}
        value={(current ?? OWN_DATES).value}
        onChange={choose}
      />
      <DateFilter name="from" label={t('From // a date')} fallback={range.from} />
      <DateFilter name="to" label={t('To // a date')} fallback={range.to} />
      <BranchFilter />
      <div className="toolbar__end">{children}</div>
    </div>
  );
}

export function periodName(interval: Interval, from: LocalDate, isShort = false): string {
  if (interval === 'year') return from.slice(0, 4);
  if (interval === 'month') return formatTime(from, { month: 'short', year: 'numeric' });
  if (isShort) return formatTime(from, { month: 'short', day: 'numeric' });
  return interval === 'week' ? t('Week from {date}', { date: date(from) }) : date(from);
}

/** An amount as a spreadsheet can add it up. */
export function decimal(amount: Money): number {
  return Number(moneyToDecimal(amount, policy().settings));
}
