import { expect, test } from 'vitest';
import { checkInvariants } from '.';
import { INVARIANTS } from './invariants';
import { soundLibrary } from './testing/sound-library';

/** What is wrong, the id that the check must give, and SQL in which `:name` is an id of the scene. */
type Damage = [what: string, culprit: string, sql: string];

const set = (table: string, id: string, fields: string) =>
  `update ${table} set ${fields} where id = :${id};`;
const ENDED = `'2026-03-02T12:00:00.000Z'`;

/** Each breaks its own invariant and no other. */
const DAMAGE: Record<string, Damage[]> = {
  'No copy has two open loans': [
    [
      'a second open loan',
      'lentCopy',
      `drop index loans_one_open_per_copy;
      ${set('loans', 'endedLoan', `status = 'open', ended_at = null, copy_id = :lentCopy`)}`,
    ],
  ],
  'No copy is set aside for two holds': [
    [
      'a copy ready for two',
      'readyCopy',
      `drop index holds_one_live_per_copy;
      ${set('holds', 'waitingHold', `status = 'ready', copy_id = :readyCopy, title_id = :readyTitle, rank = 1`)}`,
    ],
    [
      'a copy pulled for two',
      'pulledCopy',
      set('holds', 'waitingHold', 'pull_copy_id = :pulledCopy, title_id = :pulledTitle, rank = 1'),
    ],
  ],
  'A copy is on loan exactly when it has an open loan': [
    ['a lent copy marked available', 'lentCopy', set('copies', 'lentCopy', `status = 'available'`)],
    ['a returned copy on loan', 'shelvedCopy', set('copies', 'shelvedCopy', `status = 'on_loan'`)],
  ],
  'Loans and holds have a member until they end, and an end once they do': [
    ['a returned loan with no end', 'endedLoan', set('loans', 'endedLoan', 'ended_at = null')],
    ['an open loan with an end', 'openLoan', set('loans', 'openLoan', `ended_at = ${ENDED}`)],
    ['an open loan with no member', 'openLoan', set('loans', 'openLoan', 'member_id = null')],
    ['an expired hold with no end', 'nextHold', set('holds', 'nextHold', `status = 'expired'`)],
    ['a waiting hold with an end', 'nextHold', set('holds', 'nextHold', `ended_at = ${ENDED}`)],
  ],
  'No loan ends before it begins': [
    ['a return before the loan', 'endedLoan', set('loans', 'endedLoan', `ended_at = '2026-03-01'`)],
  ],
  'A hold’s copy is where the hold says': [
    ['a ready hold with no copy', 'nextHold', set('holds', 'nextHold', `status = 'ready'`)],
    ['a ready hold’s copy lost', 'readyHold', set('copies', 'readyCopy', `status = 'lost'`)],
    ['a sent hold with no copy', 'nextHold', set('holds', 'nextHold', `status = 'in_transit'`)],
    [
      'a sent hold’s copy lost',
      'sentHold',
      set('copies', 'sentCopy', `status = 'lost', destination_branch_id = null`),
    ],
    ['a copy sent astray', 'sentHold', set('copies', 'sentCopy', `destination_branch_id = 'main'`)],
    [
      'a waiting hold with a copy',
      'pulledHold',
      set('holds', 'pulledHold', 'copy_id = :pulledCopy'),
    ],
    ['a copy to pull that is lost', 'pulledHold', set('copies', 'pulledCopy', `status = 'lost'`)],
  ],
  'A copy on the hold shelf has a hold, and one in transit has a destination': [
    [
      'a copy held for nobody',
      'shelvedCopy',
      set('copies', 'shelvedCopy', `status = 'on_hold_shelf'`),
    ],
    ['a copy sent nowhere', 'shelvedCopy', set('copies', 'shelvedCopy', `status = 'in_transit'`)],
    [
      'a shelved copy with a destination',
      'shelvedCopy',
      set('copies', 'shelvedCopy', `destination_branch_id = 'main'`),
    ],
  ],
  'No loan limit is passed without an override': [
    [
      'two loans under a limit of one',
      'member',
      'update loans set "limit" = 1 where member_id = :member',
    ],
  ],
  'No hold limit is passed without an override': [
    ['three holds under a limit of two', 'holder', 'update holds set "limit" = 2'],
  ],
  'Every queue has one order, with each member in it once for a volume': [
    ['two holds of one rank', 'queuedTitle', 'update holds set rank = 1'],
    [
      'a member queuing twice',
      'queuedTitle',
      `drop index holds_one_live_per_member_and_title;
      ${set('holds', 'nextHold', 'member_id = :waitingMember')}`,
    ],
    [
      'a member queuing twice for a volume',
      'queuedTitle',
      set('holds', 'waitingHold', `issue = 'v. 2'`) +
        set('holds', 'nextHold', `issue = 'V. 2', member_id = :waitingMember`),
    ],
  ],
  'No member waits for a title or volume that they have out': [
    ['a borrower in the queue', 'nextHold', set('holds', 'nextHold', 'member_id = :member')],
  ],
  'No hold is given a copy of another title or volume': [
    ['a copy of another title', 'readyHold', set('copies', 'readyCopy', 'title_id = :queuedTitle')],
    [
      'a copy of another volume',
      'readyHold',
      set('holds', 'readyHold', `issue = '2'`) + set('copies', 'readyCopy', `issue = '1'`),
    ],
    ['a copy of no volume', 'pulledHold', set('holds', 'pulledHold', `issue = '2'`)],
  ],
  'No copy sits available, or is pulled for a later hold, while an eligible hold waits': [
    [
      'a copy left off the pull list',
      'pulledHold',
      set('holds', 'pulledHold', 'pull_copy_id = null'),
    ],
    [
      'a requested copy left off the pull list',
      'pulledHold',
      set('holds', 'pulledHold', 'pull_copy_id = null, requested_copy_id = :pulledCopy'),
    ],
    [
      'an earlier hold passed over',
      'nextHold',
      set('holds', 'nextHold', 'title_id = :pulledTitle, rank = 1'),
    ],
  ],
  'Balances equal the ledger': [
    ['a balance off by one', 'member', set('members', 'member', 'balance = 201')],
    ['a balance with no entries', 'holder', set('members', 'holder', 'balance = 1')],
  ],
  'Charges and refunds add to a balance; everything else takes from it': [
    ['a payment that adds', 'charge', set('ledger', 'charge', `kind = 'payment'`)],
    ['a refund that takes', 'payment', set('ledger', 'payment', `kind = 'refund'`)],
    [
      'an entry of nothing',
      'payment',
      set('ledger', 'payment', 'amount = 0') + set('members', 'member', 'balance = 300'),
    ],
  ],
  'Every payment that was acknowledged is in the ledger': [
    [
      'a payment gone from the ledger and the balance',
      'payment',
      'delete from ledger where id = :payment;' + set('members', 'member', 'balance = 300'),
    ],
    [
      'a machine told that it was taken, with another amount posted',
      'payment',
      `insert into sip2_payments (entry_id, member_id, amount, key, received_at)
      values (:payment, :member, 250, 'k', ${ENDED})`,
    ],
    [
      'an online payment that is paid and not posted',
      'charge',
      `insert into online_payments (id, member_id, branch_id, amount, currency, state, session_id, created_at)
      values (:charge, :member, 'main', 100, 'USD', 'paid', 'cs_1', ${ENDED})`,
    ],
  ],
  'A closed account has no loans or holds': [
    ['a closed account with loans', 'member', set('members', 'member', `status = 'closed'`)],
    ['a closed account with holds', 'holder', set('members', 'holder', `status = 'closed'`)],
  ],
  'Each member has one active card': [
    [
      'no active card',
      'member',
      `update cards set replaced_at = ${ENDED} where member_id = :member`,
    ],
    ['a card that is not the active one', 'member', set('members', 'member', `card = 'other'`)],
    [
      'two active cards',
      'member',
      `drop index cards_one_active_per_member;
      insert into cards (number, key, member_id) values ('other', 'OTHER', :member)`,
    ],
  ],
  'Every custom value suits its field, and filters find it': [
    ['a value of no field', 'member', set('members', 'member', `custom = '{"gone":1}'`)],
  ],
  'The audit trail has no gaps': [
    ['a missing event', 'lastEvent', 'delete from events where seq = 2'],
    ['a missing first event', 'lastEvent', 'delete from events where seq = 1'],
    ['events cut from the end', 'member', 'insert into cursors (name, seq) values (:member, 999)'],
  ],
};

const ROLL_BACK = new Error('The damage is undone, so that one library serves for all.');

/** What the check finds while the library is damaged in this way. */
async function checkAfter({ t, ids }, sql: string) {
  const { database } = t.library;
  let found;
  const damaging = database.write(async (db) => {
    await database.driver.script(sql.replaceAll(/:([a-z]\w+)/g, (_, name) => `'${ids[name]}'`));
    found = await checkInvariants(db);
    throw ROLL_BACK;
  });
  await expect(damaging).rejects.toBe(ROLL_BACK);
  return found.violations;
}

test('a sound library passes every invariant', async () => {
  const { t } = await soundLibrary();
  expect(await t.admin.system.check()).toMatchObject({
    checked: INVARIANTS.length,
    violations: [],
  });
});

test('an administrator who asks for the check is told what it found', async () => {
  const { t, ids } = await soundLibrary();
  const { database } = t.library;
  await database.write(async () => database.driver.script('update members set balance = 0'));
  expect((await t.admin.system.check()).violations).toEqual([
    { invariant: 'Balances equal the ledger', ids: [ids.member] },
  ]);
});

test('every invariant has damage that shows it firing', () => {
  const shown = Object.keys(DAMAGE).filter((name) => DAMAGE[name]!.length > 0);
  expect(shown.toSorted()).toEqual(INVARIANTS.map(({ name }) => name).toSorted());
});

test('each kind of damage is named by its invariant, and by no other', async () => {
  const scene = await soundLibrary();
  for (const [invariant, damages] of Object.entries(DAMAGE)) {
    for (const [what, culprit, sql] of damages) {
      const expected = [{ invariant, ids: [scene.ids[culprit]] }];
      expect.soft(await checkAfter(scene, sql), what).toEqual(expected);
    }
  }
});

test('a live hold with no member is named, and so is the queue that it upsets', async () => {
  const { t, ids } = await soundLibrary();
  const violations = await checkAfter({ t, ids }, set('holds', 'nextHold', 'member_id = null'));
  expect(violations.map((violation) => violation.ids)).toEqual([[ids.nextHold], [ids.queuedTitle]]);
});

test.each([
  ['holds exactly at the limit', 'update holds set "limit" = 3'],
  [
    'a loan let past the limit',
    'update loans set "limit" = 2;' + set('loans', 'openLoan', '"limit" = null'),
  ],
  [
    'a paused hold with no copy pulled',
    set('holds', 'pulledHold', 'pull_copy_id = null, paused = 1'),
  ],
  [
    'a later hold with no copy pulled',
    set('holds', 'nextHold', 'title_id = :pulledTitle, rank = 9000000000000'),
  ],
  ['an ended loan with no member', set('loans', 'endedLoan', 'member_id = null')],
])('the check has nothing against %s', async (_, sql) => {
  expect(await checkAfter(await soundLibrary(), sql)).toEqual([]);
});
