import type { Library } from '@carrel/api/kernel';
import { addDays, termsFor } from '@carrel/domain';
import type { Size } from './size';

const DAYS = 5 * 365;
const DAYS_IN_BATCH = 100;

const NUMBER_ROWS = ['members', 'copies'].map(
  (table) => `create temp table numbered_${table} as
    select row_number() over (order by id) - 1 as n, ${table === 'copies' ? 'title_id,' : ''} id from ${table};
    create index by_number_${table} on numbered_${table} (n); analyze numbered_${table};`,
);

/** As long as real ids, and earlier than any of them. */
const loanId = (number: string): string =>
  `'0a0000000000000' || cast(10000000000 + ${number} as text)`;

function loansOfDay(size: Size, day: number, lentOn: string, terms: string): string {
  const [first, end] = [day, day + 1].map((each) => Math.floor((each * size.pastLoans) / DAYS));
  const [dueOn, endedOn] = [addDays(lentOn, 30), addDays(lentOn, 20)];
  const entry = (suffix: string, kind: string, amount: number): string => `
    insert into ledger (id, member_id, kind, amount, category, method, loan_id, branch_id, posted_at, posted_on)
    select id || '${suffix}', member_id, '${kind}', ${amount},
      ${kind === 'charge' ? `'overdue', null, id` : `null, 'cash', null`}, branch_id, ended_at, ended_on
    from loans where lent_on = '${lentOn}' and fine_posted > 0;`;
  return `
    with recursive numbers (i) as (select cast(${first} as bigint) union all select i + 1 from numbers where i + 1 < ${end})
    insert into loans (id, member_id, copy_id, title_id, branch_id, tier_id, format, digital, status, terms,
      "limit", lent_at, lent_on, due_on, due_at, renewals, fine_posted, ended_at, ended_on)
    select ${loanId('i')}, m.id, c.id, c.title_id, 'main', 'gold', 'hardcover', 0, 'returned', '${terms}',
      15, '${lentOn}T12:00:00.000Z', '${lentOn}', '${dueOn}', '${dueOn}T23:59:59.999Z', '[]',
      case when i % 11 = 0 then 100 else 0 end, '${endedOn}T12:00:00.000Z', '${endedOn}'
    from numbers
    cross join numbered_members m cross join numbered_copies c
    where m.n = (i * 7919) % ${size.members} and c.n = (i * 104729 + ${day}) % ${size.copies};
    ${entry('a', 'charge', 100)} ${entry('b', 'payment', -100)}`;
}

/** Five years of returned loans, one in eleven with a paid fine. They have no audit entries. */
export async function addPastLoans(
  { database, policies, clock }: Library,
  size: Size,
): Promise<void> {
  const run = (sql: string): Promise<void> =>
    database.write(async () => database.driver.script(sql));
  const policy = await policies.current(database.read);
  const terms = JSON.stringify(
    termsFor(policy, { tierId: 'gold', format: 'hardcover', branchId: 'main' }),
  );
  const start = addDays(clock().slice(0, 10), -DAYS - 21);
  await run(NUMBER_ROWS.join(''));
  const days = Array.from({ length: DAYS }, (_, day) =>
    loansOfDay(size, day, addDays(start, day), terms),
  );
  while (days.length > 0) await run(days.splice(0, DAYS_IN_BATCH).join(''));
  await run(
    `update copies set loan_count = (select count(*) from loans where copy_id = copies.id)`,
  );
}
