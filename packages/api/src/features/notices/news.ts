import type { NoticeItem } from '@carrel/db/schema/notices';
import {
  addDays,
  daysBetween,
  firstOpenDay,
  HOLD_CAUSES,
  localDate,
  startOfClosure,
  type Policy,
} from '@carrel/domain';
import { z } from 'zod';
import type { StoredEvent } from '../../kernel';
import type { NoticeKind } from './wording/kinds';

const KINDS: Record<string, NoticeKind> = {
  'loan.opened': 'checkout_receipt',
  'loan.renewed': 'loan_renewed',
  'loan.due_date_moved': 'dates_moved',
  'hold.deadline_moved': 'dates_moved',
  'hold.reinstated': 'dates_moved',
  'hold.displaced': 'dates_moved',
  'loan.came_near_due': 'due_soon',
  'loan.became_overdue': 'overdue',
  'hold.placed': 'hold_placed',
  'hold.readied': 'hold_ready',
  'hold.came_near_expiry': 'hold_expiring',
  'hold.became_unfillable': 'hold_unfillable',
  'hold.expired': 'hold_expired',
  'hold.cancelled': 'hold_cancelled',
  'ledger.charged': 'fine_charged',
  'member.suspended': 'account_suspended',
};

/** These say that a hold waits again, for any copy, so they do not name the one that it had. */
const LOSES_COPY = new Set(['hold.requeued', 'hold.displaced', 'hold.became_unfillable']);

const GATHER_MS = 3000;
/** A person scans a pile of books more slowly than a program sends them. */
const GATHER_SCANS_MS = 45_000;
/** Dates are written without their year. */
const LONGEST_NAMED_CLOSURE_DAYS = 366;

const eventData = z
  .object({
    dueOn: z.string(),
    expiresAt: z.string(),
    position: z.number().nullable(),
    entryId: z.string(),
    balance: z.number(),
    category: z.string().nullable(),
    automatic: z.boolean(),
    cause: z.enum(HOLD_CAUSES),
  })
  .partial();

export interface News {
  memberId: string;
  kind: NoticeKind;
  items: NoticeItem[];
  balance: number | null;
  createdAt: string;
  gatherMs: number;
}

function kindOf({ type, data }: StoredEvent): NoticeKind | undefined {
  const wasReady = data.from === 'ready';
  // A hold that was ready is also requeued, and is told of then.
  if (type === 'hold.became_unfillable' && wasReady) return undefined;
  if (type !== 'hold.requeued') return KINDS[type];
  if (!wasReady) return undefined;
  if (data.cause === 'no_copy') return 'hold_unfillable';
  return data.cause === 'membership_ended' ? 'hold_needs_membership' : 'hold_not_ready';
}

/** The closed days before the new date. A hold with none was changed by the closure just then. */
function closureBehind(
  { branches }: Policy,
  event: StoredEvent,
  { dueOn, expiresAt }: NoticeItem,
): NoticeItem['closure'] {
  const branch = branches.find(({ id }) => id === event.branchId);
  if (!branch) return undefined;
  const { timeZone } = branch;
  const movedTo = dueOn ?? (expiresAt && localDate(expiresAt, timeZone));
  const reopensOn = movedTo ?? firstOpenDay(branch, localDate(event.at, timeZone));
  if (!reopensOn) return undefined;
  const from = startOfClosure(branch, reopensOn);
  const days = daysBetween(from, reopensOn);
  if (days === 0 || days > LONGEST_NAMED_CLOSURE_DAYS) return undefined;
  return { branchId: branch.id, from, to: addDays(reopensOn, -1) };
}

function aboutHoldIn({ type, holdId, copyId, data }: StoredEvent): NoticeItem {
  if (!holdId) return {};
  return {
    holdId,
    ...(copyId && !LOSES_COPY.has(type) && { copyId }),
    ...(data.from === 'ready' && { wasReady: true }),
    ...(type === 'hold.reinstated' && { reinstated: true }),
  };
}

/** What an event gives its member to be told, if anything. */
export function newsIn(policy: Policy, event: StoredEvent): News | undefined {
  const { memberId, loanId, actorKind } = event;
  const kind = kindOf(event);
  if (!kind || !memberId) return undefined;
  const { balance = null, category, automatic, position, ...facts } = eventData.parse(event.data);
  // No news: a debt brought from another system, a renewal asked for, a hold filled at once.
  if (category === 'carried_over' || automatic === false || position === null) return undefined;
  const item: NoticeItem = {
    ...facts,
    ...aboutHoldIn(event),
    position,
    loanId: loanId ?? undefined,
    closure: kind === 'dates_moved' ? closureBehind(policy, event, facts) : undefined,
  };
  const scanned = kind === 'checkout_receipt' && actorKind !== 'token' && actorKind !== 'system';
  return {
    memberId,
    kind,
    balance,
    items: kind === 'account_suspended' ? [] : [item],
    createdAt: event.at,
    gatherMs: scanned ? GATHER_SCANS_MS : GATHER_MS,
  };
}
