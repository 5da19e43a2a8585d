import type { Outputs } from '@carrel/ui';
import { date, dateTime, dotted, money, words } from '../shared/format';

export type AuditEntry = Outputs['audit']['list']['items'][number];

/** Any other type reads well enough as it is: `hold.placed` becomes "Hold placed". */
const NAMES: Record<string, string> = {
  'loan.opened': 'Lent',
  'loan.returned': 'Returned',
  'loan.renewed': 'Renewed',
  'loan.lost': 'Lost on loan',
  'loan.undone': 'Undone',
  'loan.came_near_due': 'Due soon',
  'loan.became_overdue': 'Overdue',
  'hold.readied': 'Hold ready',
  'hold.sent': 'Hold sent in transit',
  'hold.came_near_expiry': 'Hold expires soon',
  'copy.routed': 'Copy scanned in',
  'ledger.charged': 'Charged',
  'ledger.paid': 'Paid',
  'ledger.waived': 'Waived',
  'ledger.corrected': 'Charge lowered',
  'ledger.refunded': 'Refunded',
  'member.pin_changed': 'PIN changed',
  'network.devices_let_in': 'Other devices let in',
  'network.devices_kept_out': 'Other devices kept out',
  'staff.signed_in': 'Signed in',
};

const AMOUNTS =
  /^(amount|balance|fine|finePerDay|fineCap|maxDebt|suspendAbove|defaultReplacementPrice)$/;
const CODES = /^(category|method|fields|overridden|role|format|kind)$/;
const UNSHOWN = /^(id|dueAt|.*Ids?)$/;

export function eventName(type: string): string {
  return NAMES[type] ?? words(type);
}

function valueText(name: string, value: unknown): string {
  if (value === null) return 'none';
  if (Array.isArray(value)) return value.map((each) => valueText(name, each)).join(', ');
  if (typeof value === 'boolean') return value ? 'yes' : 'no';
  if (typeof value === 'number')
    return AMOUNTS.test(name) ? money(name === 'amount' ? Math.abs(value) : value) : String(value);
  if (typeof value !== 'string') return `(${describeData(value as object)})`;
  const isTime = /^\d{4}-\d\d-\d\d/.test(value) && /(On|At|Dates)$/.test(name);
  if (isTime) return value.includes('T') ? dateTime(value) : date(value);
  return CODES.test(name) ? words(value).toLowerCase() : value;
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
  return dotted(...shown.map(([name, value]) => `${words(name)} ${valueText(name, value)}`));
}

/** What an event's data says, in a line. */
export function eventDetail({ type, data }: AuditEntry): string {
  if (type === 'settings.updated') {
    const changes = Object.entries(data.changes as Record<string, { from: unknown; to: unknown }>);
    return dotted(
      ...changes.map(([name, { from, to }]) =>
        name === 'logoId'
          ? 'Logo'
          : `${words(name)}: ${valueText(name, from)} → ${valueText(name, to)}`,
      ),
    );
  }
  const { from, to, ...rest } = data;
  return dotted(
    [from, to].flatMap((status) => (typeof status === 'string' ? words(status) : [])).join(' → '),
    describeData(rest),
  );
}
