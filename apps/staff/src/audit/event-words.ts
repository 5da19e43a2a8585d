import type { Outputs } from '@carrel/ui';
import { fromServer, t } from '../i18n';
import { date, dateTime, dotted, money } from '../shared/format';
import { isNamed, nameOf } from '../shared/names';
import { codeName } from './code-names';
import { spelledOut } from './event-names';
import { fieldName } from './field-names';

export type AuditEntry = Outputs['audit']['list']['items'][number];

const AMOUNTS =
  /^(amount|balance|debtRemoved|fine|finePerDay|perDay|fineCap|maxDebt|suspendAbove|defaultReplacementPrice)$/;
const TIMES = /(On|At|Dates|^backdatedTo)$/;
const UNSHOWN = /^(id|dueAt|.*Ids?)$/;

/** Carrel's own actors, such as the schedule, are named by the server. */
export function actorOf({ actorKind, actorName }: AuditEntry): string | null {
  return actorKind === 'system' && actorName ? fromServer(actorName) : actorName;
}

function statusName(status: string): string {
  return isNamed(status) ? nameOf(status) : spelledOut(status);
}

function valueText(name: string, value: unknown): string {
  if (value === null) return t('none // no value');
  if (Array.isArray(value)) return value.map((each) => valueText(name, each)).join(', ');
  if (typeof value === 'boolean') return value ? t('yes') : t('no');
  if (typeof value === 'number')
    return AMOUNTS.test(name) ? money(name === 'amount' ? Math.abs(value) : value) : String(value);
  if (typeof value !== 'string') return `(${describeData(value as object)})`;
  const isTime = /^\d{4}-\d\d-\d\d/.test(value) && TIMES.test(name);
  if (isTime) return value.includes('T') ? dateTime(value) : date(value);
  return codeName(name, value) ?? value;
}

function describeData(data: object): string {
  const shown = Object.entries(data).filter(
    ([name, value]) =>
      !UNSHOWN.test(name) &&
      value !== null &&
      value !== false &&
      value !== 0 &&
      String(value) !== '',
  );
  return dotted(
    ...shown.map(([name, value]) =>
      t('{field} {value} // a field and its value', {
        field: fieldName(name),
        value: valueText(name, value),
      }),
    ),
  );
}

/** What an event's data says, in a line. */
export function eventDetail({ type, data }: AuditEntry): string {
  if (type === 'settings.updated') {
    const changes = Object.entries(data.changes as Record<string, { from: unknown; to: unknown }>);
    return dotted(
      ...changes.map(([name, { from, to }]) =>
        name === 'logoId'
          ? fieldName(name)
          : `${fieldName(name)}: ${valueText(name, from)} → ${valueText(name, to)}`,
      ),
    );
  }
  const { from, to, ...rest } = data;
  return dotted(
    [from, to]
      .flatMap((status) => (typeof status === 'string' ? statusName(status) : []))
      .join(' → '),
    describeData(rest),
  );
}
