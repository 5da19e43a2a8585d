import {
  addDays,
  datesFrom,
  daysBetween,
  type Branch,
  type LocalDate,
  type OpeningHours,
} from '@carrel/domain';
import { Alert, Button, Checkbox, Switch, TextField } from '@carrel/ui';
import { X } from 'lucide-react';
import { useState, type ReactElement } from 'react';
import { currentLanguage, t } from '../i18n';
import { capitalised, date } from '../shared/format';
import { today } from '../shared/library';
import type { Field } from '../shared/use-form';

const A_MONDAY = '2024-01-01';
const WEEKDAY = new Intl.DateTimeFormat(currentLanguage(), { weekday: 'long', timeZone: 'UTC' });
const DAYS = Array.from({ length: 7 }, (_, day) =>
  capitalised(WEEKDAY.format(new Date(addDays(A_MONDAY, day)))),
);
const USUAL: OpeningHours = { opens: '09:00', closes: '17:00' };
const LONGEST_CLOSURE_DAYS = 366;

export function WeeklyHours({ value: week, onChange }: Field<Branch['weeklyHours']>): ReactElement {
  return (
    <div>
      <Switch
        isSelected={week === null}
        onChange={(isOn) => onChange(isOn ? null : DAYS.map((_, day) => (day < 5 ? USUAL : null)))}
      >
        {t('Open every day, at all hours')}
      </Switch>
      {week?.map((hours, day) => {
        const name = DAYS[day] ?? '';
        const set = (changed: OpeningHours | null): void => onChange(week.with(day, changed));
        return (
          <div key={name} className="weekday">
            <Checkbox
              isSelected={hours !== null}
              onChange={(isOn) => set(isOn ? (week.find(Boolean) ?? USUAL) : null)}
            >
              {name}
            </Checkbox>
            {hours ? (
              <>
                <TextField
                  label={t('{weekday} opens', { weekday: name })}
                  hideLabel
                  type="time"
                  isRequired
                  value={hours.opens}
                  onChange={(opens) => set({ ...hours, opens })}
                />
                <TextField
                  label={t('{weekday} closes', { weekday: name })}
                  hideLabel
                  type="time"
                  isRequired
                  value={hours.closes}
                  onChange={(closes) => set({ ...hours, closes })}
                />
              </>
            ) : (
              <span className="muted">{t('Closed // on a day of the week')}</span>
            )}
          </div>
        );
      })}
      {week?.every((hours) => hours === null) && (
        <Alert tone="warning">
          {t('With no open day there is no due date, so nothing can be lent here.')}
        </Alert>
      )}
    </div>
  );
}

/** Dates that follow one another, together: a summer closure is one thing, not forty. */
export function runsOf(dates: LocalDate[]): { first: LocalDate; last: LocalDate }[] {
  const runs: { first: LocalDate; last: LocalDate }[] = [];
  for (const day of dates.toSorted()) {
    const run = runs.at(-1);
    if (run && addDays(run.last, 1) === day && isSoundClosure(run.first, day)) run.last = day;
    else runs.push({ first: day, last: day });
  }
  return runs;
}

function wordsForRun(first: LocalDate, last: LocalDate): { name: string; reopen: string } {
  if (first === last) {
    return { name: date(first), reopen: t('Open again on {date}', { date: date(first) }) };
  }
  const run = { first: date(first), last: date(last) };
  return {
    name: t('{first} to {last} // dates', run),
    reopen: t('Open again on {first} to {last}', run),
  };
}

export function isSoundClosure(from: LocalDate, to: LocalDate): boolean {
  const length = daysBetween(from, to) + 1;
  return length >= 1 && length <= LONGEST_CLOSURE_DAYS;
}

export function ClosedDates({ value: dates, onChange }: Field<LocalDate[]>): ReactElement {
  const [from, setFrom] = useState('');
  const [to, setTo] = useState('');
  const isSound = isSoundClosure(from, to || from);

  function add(): void {
    onChange([...new Set([...dates, ...datesFrom(from, to || from)])].toSorted());
    setFrom('');
    setTo('');
  }

  return (
    <>
      <div className="closure">
        <TextField
          label={t('Closed on // a date')}
          type="date"
          value={from}
          onChange={setFrom}
          validate={(day) => (day ? t('Press Add, or clear this date.') : null)}
        />
        <TextField
          label={t('Until (optional)')}
          type="date"
          value={to}
          onChange={setTo}
          error={from && to && !isSound ? t('Choose a later day, within a year.') : undefined}
        />
        <Button isDisabled={!isSound} onPress={add}>
          {t('Add')}
        </Button>
      </div>
      <ul className="rows" aria-label={t('Closed dates')}>
        {runsOf(dates)
          .toReversed()
          .map(({ first, last }) => {
            const { name, reopen } = wordsForRun(first, last);
            return (
              <li key={first} className={last < today() ? 'muted' : undefined}>
                {name}
                <Button
                  size="small"
                  variant="quiet"
                  icon={X}
                  aria-label={reopen}
                  onPress={() => onChange(dates.filter((day) => day < first || day > last))}
                />
              </li>
            );
          })}
      </ul>
    </>
  );
}
