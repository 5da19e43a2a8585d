import { isSameIssue, phrase } from '@carrel/domain';
import { UNSOUND_CUSTOM_VALUES } from './custom-values';

export interface Invariant {
  name: string;
  /** Selects the id of each record that breaks it. */
  violations: string;
  /** Has the last word on each selected row, where SQL cannot tell alike on both engines. */
  isBroken?: (row: (string | null)[]) => boolean;
}

/** Coarser than the rules' key: what is one volume here is one there, but not the other way. */
function issueOf(table: string): string {
  return `lower(trim(coalesce(${table}.issue, '')))`;
}

function isDigital(copy: string): string {
  return `case when ${copy}.format = 'ebook' or (${copy}.format = 'audiobook' and ${copy}.link is not null)
    then 1 else 0 end`;
}

// The check has no clock. A membership that outlasts the latest event's day was current everywhere.
const ELIGIBLE_WAITING_HOLDS = `
  holds h join members m on m.id = h.member_id
  and h.ended_at is null and h.status = 'waiting' and h.paused = 0 and m.status = 'active'
  and (m.expires_on is null or m.expires_on > (select substr(max(at), 1, 10) from events))`;

const MEMBER_MAY_BE_BARRED = `(
  exists (select 1 from tiers t where t.id = m.tier_id and t.max_loans = 0)
  or exists (select 1 from loan_rules r where r.max_loans = 0
    and coalesce(r.tier_id, m.tier_id) = m.tier_id and coalesce(r.format, c.format) = c.format
    and coalesce(r.branch_id, h.pickup_branch_id) = h.pickup_branch_id))`;

const ANY_VOLUME_WILL_DO = `(h.issue is null and not exists (
  select 1 from copies plain where plain.title_id = h.title_id and plain.issue is null
    and plain.status not in ('lost', 'withdrawn') and plain.reference_only = 0 and plain.rare = 0
    and h.digital = ${isDigital('plain')}))`;

const COPY_CAN_FILL_HOLD = `
  c.title_id = h.title_id and c.reference_only = 0 and c.rare = 0 and not ${MEMBER_MAY_BE_BARRED}
  and (h.requested_copy_id = c.id or (h.requested_copy_id is null and h.digital = ${isDigital('c')}
    and (${issueOf('h')} = ${issueOf('c')} or ${ANY_VOLUME_WILL_DO})))`;

/** A ledger event's data begins {"entryId":" and the two engines have no JSON function in common. */
const ENTRY_OF_EVENT = 'substr(e.data, 13, 26)';

/** Each is within the limit that it was made under, so together they are within the highest. */
function overLimit(table: string): string {
  return `select member_id from ${table} where ended_at is null and "limit" is not null
    group by member_id having count(*) > max("limit")`;
}

/** Written in SQL, apart from the domain, so that a fault in the rules cannot hide itself. */
export const INVARIANTS: Invariant[] = [
  {
    name: phrase('No copy has two open loans'),
    violations: `select copy_id from loans where status = 'open' group by copy_id having count(*) > 1`,
  },
  {
    name: phrase('No copy is set aside for two holds'),
    violations: `select coalesce(copy_id, pull_copy_id) from holds
      where ended_at is null and coalesce(copy_id, pull_copy_id) is not null
      group by coalesce(copy_id, pull_copy_id) having count(*) > 1`,
  },
  {
    name: phrase('A copy is on loan exactly when it has an open loan'),
    violations: `select c.id from copies c left join loans l on l.copy_id = c.id and l.status = 'open'
      where (c.status = 'on_loan') <> (l.id is not null)`,
  },
  {
    name: phrase('Loans and holds have a member until they end, and an end once they do'),
    violations: `select id from loans
      where (status = 'open') <> (ended_at is null) or (ended_at is null and member_id is null)
      union all select id from holds
      where (status in ('waiting', 'in_transit', 'ready')) <> (ended_at is null)
        or (ended_at is null and member_id is null)`,
  },
  {
    name: phrase('No loan ends before it begins'),
    violations: `select id from loans where status <> 'undone' and ended_at < lent_at`,
  },
  {
    name: phrase('A hold’s copy is where the hold says'),
    violations: `select h.id from holds h left join copies c on c.id = coalesce(h.copy_id, h.pull_copy_id)
      where h.ended_at is null and case h.status
        when 'ready' then c.id is null or c.status <> 'on_hold_shelf'
        when 'in_transit' then c.id is null or c.status <> 'in_transit'
          or c.destination_branch_id <> h.pickup_branch_id
        else h.copy_id is not null or c.status <> 'available' end`,
  },
  {
    name: phrase('A copy on the hold shelf has a hold, and one in transit has a destination'),
    violations: `select c.id from copies c left join holds h on h.copy_id = c.id and h.ended_at is null
      where (c.status = 'on_hold_shelf' and h.id is null)
        or (c.status = 'in_transit') <> (c.destination_branch_id is not null)`,
  },
  { name: phrase('No loan limit is passed without an override'), violations: overLimit('loans') },
  { name: phrase('No hold limit is passed without an override'), violations: overLimit('holds') },
  {
    name: phrase('Every queue has one order, with each member in it once for a volume'),
    violations: `select title_id from holds where ended_at is null group by title_id
      having count(*) <> count(distinct rank)
        or count(*) <> count(distinct member_id || ' ' || ${issueOf('holds')})`,
  },
  {
    name: phrase('No member waits for a title or volume that they have out'),
    violations: `select h.id from holds h
      join loans l on l.member_id = h.member_id and l.ended_at is null and l.title_id = h.title_id
      join copies c on c.id = l.copy_id and ${issueOf('c')} = ${issueOf('h')}
      where h.ended_at is null`,
  },
  {
    name: phrase('No hold is given a copy of another title or volume'),
    violations: `select h.id, h.title_id, c.title_id as copy_title_id, h.issue, c.issue as copy_issue
      from holds h join copies c on c.id = coalesce(h.copy_id, h.pull_copy_id, h.requested_copy_id)
      where h.ended_at is null
        and (c.title_id <> h.title_id or h.issue <> coalesce(c.issue, ''))`,
    isBroken: ([, titleId, copyTitleId, issue = null, copyIssue = null]) =>
      titleId !== copyTitleId || !isSameIssue(issue, copyIssue),
  },
  {
    name: phrase(
      'No copy sits available, or is pulled for a later hold, while an eligible hold waits',
    ),
    violations: `select h.id from ${ELIGIBLE_WAITING_HOLDS}
      join copies c on c.status = 'available' and ${COPY_CAN_FILL_HOLD}
      where h.pull_copy_id is null and not exists (
        select 1 from holds ahead where ahead.title_id = h.title_id and ahead.ended_at is null
          and ahead.pull_copy_id = c.id and ahead.rank < h.rank)`,
  },
  {
    name: phrase('Balances equal the ledger'),
    violations: `select id from members m
      where balance <> (select coalesce(sum(amount), 0) from ledger where member_id = m.id)`,
  },
  {
    name: phrase('Charges and refunds add to a balance; everything else takes from it'),
    violations: `select id from ledger where amount = 0 or (amount > 0) <> (kind in ('charge', 'refund'))`,
  },
  {
    name: phrase('Every payment that was acknowledged is in the ledger'),
    violations: `select p.entry_id from sip2_payments p where not exists (select 1 from ledger l
        where l.id = p.entry_id and l.member_id = p.member_id and l.amount = -p.amount)
      union select p.id from online_payments p where p.state = 'paid' and not exists (
        select 1 from ledger l where l.reference = p.session_id and l.member_id = p.member_id)
      union select ${ENTRY_OF_EVENT} from events e where e.type = 'ledger.paid'
        and e.member_id is not null and not exists (
        select 1 from ledger l where l.id = ${ENTRY_OF_EVENT} and l.member_id = e.member_id)`,
  },
  {
    name: phrase('A closed account has no loans or holds'),
    violations: `select id from members m where status = 'closed' and (
      exists (select 1 from loans where member_id = m.id and ended_at is null)
      or exists (select 1 from holds where member_id = m.id and ended_at is null))`,
  },
  {
    name: phrase('Each member has one active card'),
    violations: `select m.id from members m
      left join cards c on c.member_id = m.id and c.replaced_at is null
      where m.erased_at is null and coalesce(c.number, '') <> coalesce(m.card, '-')`,
  },
  {
    name: phrase('Every custom value suits its field, and filters find it'),
    violations: UNSOUND_CUSTOM_VALUES,
  },
  {
    name: phrase('The audit trail has no gaps'),
    violations: `select cast(max(seq) as text) from events having count(*) <> max(seq)
      union all select name from cursors where seq > (select coalesce(max(seq), 0) from events)`,
  },
];
