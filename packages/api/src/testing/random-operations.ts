import { addDays, addMillis, HOUR, type Override } from '@carrel/domain';
import { expect } from 'vitest';
import { keepHouse, runSchedule } from '../features/schedule';
import type { TestBook, TestMember } from './index';
import { OPEN_HOURS } from './scenes';
import { LOAN_LIMITS, type Model, type World } from './small-library';

/** One random choice of everything. An operation takes what it needs. */
export interface Choice {
  member: TestMember;
  copy: TestBook;
  branchId: string;
  holdId: string;
  size: number;
  flag: boolean;
}

type Operation = (world: World, choice: Choice) => unknown;
export type Operations = Record<string, [weight: number, operation: Operation]>;

function remember(
  { model }: World,
  copyId: string,
  answer: { actionId: number | null },
  borrower: string | undefined,
): void {
  if (answer.actionId)
    model.actions.push({ actionId: answer.actionId, copyId, before: model.borrowers.get(copyId) });
  setBorrower(model, copyId, borrower);
}

function setBorrower(model: Model, copyId: string, memberId: string | undefined): void {
  if (memberId) model.borrowers.set(copyId, memberId);
  else model.borrowers.delete(copyId);
}

async function lend(
  world: World,
  { member, copy, branchId, flag }: Choice,
  override?: Override,
): Promise<void> {
  const { t, model } = world;
  const { card } = await t.librarian.members.get(member);
  const answer = await t.librarian.circulation.checkout({
    card: card ?? '-',
    ...copy,
    branchId,
    override,
    returnFirst: flag,
  });
  remember(world, copy.copyId, answer, member.memberId);
  if (override || answer.alreadyOnLoan) return;
  const { tierId } = await t.librarian.members.get(member);
  const out = [...model.borrowers.values()].filter((memberId) => memberId === member.memberId);
  expect(out.length).toBeLessThanOrEqual(LOAN_LIMITS[tierId] ?? 0);
}

async function takeBack(
  world: World,
  { copy, branchId }: Choice,
  options?: { returnedAt?: string; damaged?: boolean },
): Promise<void> {
  remember(
    world,
    copy.copyId,
    await world.t.librarian.circulation.checkin({ ...copy, branchId, ...options }),
    undefined,
  );
}

const MISHAPS = ['lost', 'under_repair', 'withdrawn'] as const;
const ISSUES = [null, 'v. 1', 'V.1', 'v. 2', 'Tome 2', null];
const reason = 'Because';
const hoursAgo = ({ t }: World, hours: number): string =>
  addMillis(t.library.clock(), -hours * HOUR);

export const OPERATIONS: Operations = {
  checkout: [10, (world, pick) => lend(world, pick)],
  checkoutOverriding: [2, (world, pick) => lend(world, pick, { reason })],
  checkin: [10, (world, pick) => takeBack(world, pick)],
  checkinBackdated: [
    2,
    (world, pick) => takeBack(world, pick, { returnedAt: hoursAgo(world, pick.size) }),
  ],
  checkinDamaged: [1, (world, pick) => takeBack(world, pick, { damaged: true })],
  renew: [
    4,
    async (world, { copy }) => {
      const answer = await world.t.librarian.circulation.renew({ barcode: copy.barcode });
      remember(world, copy.copyId, answer, world.model.borrowers.get(copy.copyId));
    },
  ],
  renewAll: [1, ({ t }, { member }) => t.librarian.circulation.renewAll(member)],
  undo: [
    6,
    async ({ t, model }, { size, flag }) => {
      const action = model.actions.at(-1 - (size % 3));
      if (!action) return;
      await t.librarian.circulation.undo({
        actionId: action.actionId,
        override: flag ? { reason } : undefined,
      });
      setBorrower(model, action.copyId, action.before);
    },
  ],
  placeHold: [
    10,
    async ({ t, model }, { member, copy, branchId, size }) => {
      const copyId = size % 5 === 0 ? copy.copyId : undefined;
      const { holdId } = await t.librarian.holds.place({
        ...member,
        titleId: copy.titleId,
        copyId,
        issue: copyId ? undefined : ISSUES[size % 4],
        pickupBranchId: branchId,
      });
      model.holdIds.push(holdId);
    },
  ],
  cancelHold: [2, ({ t }, { holdId }) => t.librarian.holds.cancel({ holdId })],
  pauseHold: [2, ({ t }, { holdId }) => t.librarian.holds.pause({ holdId })],
  resumeHold: [2, ({ t }, { holdId }) => t.librarian.holds.resume({ holdId })],
  changePickup: [
    1,
    ({ t }, { holdId, branchId }) =>
      t.librarian.holds.changePickup({ holdId, pickupBranchId: branchId }),
  ],
  takeOutOfStock: [
    2,
    async ({ t, model }, { copy, size }) => {
      await t.librarian.copies.setStatus({
        ...copy,
        status: MISHAPS[size % 3] ?? 'lost',
      });
      model.borrowers.delete(copy.copyId);
    },
  ],
  putBackInStock: [
    5,
    ({ t }, { copy, branchId }) =>
      t.librarian.copies.setStatus({ ...copy, status: 'available', branchId }),
  ],
  addCopy: [
    1,
    async ({ t, copies }, { copy, branchId }) => {
      if (copies.length < 8)
        copies.push(await t.addBook({ titleId: copy.titleId, homeBranchId: branchId }));
    },
  ],
  editCopy: [
    2,
    ({ t }, { copy, size, branchId }) =>
      t.librarian.copies.update({ ...copy, rare: size % 4 === 0, homeBranchId: branchId }),
  ],
  relabelCopy: [
    2,
    ({ t }, { copy, size, flag }) =>
      t.librarian.copies.update({
        ...copy,
        issue: ISSUES[size % ISSUES.length],
        unfillableHolds: flag ? 'cancel' : 'keep',
      }),
  ],
  setExpiry: [
    1,
    ({ t }, { member: { memberId }, flag }) =>
      t.librarian.members.update({
        memberId,
        expiresOn: flag ? t.library.clock().slice(0, 10) : null,
      }),
  ],
  removeAndRestoreTitle: [
    1,
    async ({ t }, { copy }) => {
      await t.librarian.titles.remove(copy);
      await t.librarian.titles.restore(copy);
    },
  ],
  charge: [
    1,
    ({ t }, { member, size }) => t.librarian.ledger.charge({ ...member, amount: size * 30 }),
  ],
  pay: [
    5,
    async ({ t }, { member, flag, size }) => {
      const { balance } = await t.librarian.members.get(member);
      await t.librarian.ledger.pay({ ...member, amount: flag || balance <= 0 ? size : balance });
    },
  ],
  waive: [
    1,
    ({ t }, { member, size }) => t.librarian.ledger.waive({ ...member, amount: size, reason }),
  ],
  correct: [
    1,
    async ({ t }, { member, size }) => {
      const charge = (await t.librarian.ledger.list(member)).items.find(
        ({ kind }) => kind === 'charge',
      );
      await t.librarian.ledger.correct({
        ...member,
        chargeId: charge?.id ?? '-',
        amount: size,
        reason,
      });
    },
  ],
  refund: [1, ({ t }, { member, size }) => t.librarian.ledger.refund({ ...member, amount: size })],
  block: [1, ({ t }, { member }) => t.librarian.members.block({ ...member, reason })],
  close: [1, ({ t }, { member }) => t.librarian.members.close(member)],
  welcomeBack: [
    5,
    async ({ t }, { member }) => {
      await t.librarian.members.unblock(member);
      await t.librarian.members.reopen(member);
    },
  ],
  editMember: [
    2,
    ({ t }, { member, flag, size }) =>
      t.librarian.members.update({
        memberId: member.memberId,
        tierId: flag ? 'premium' : 'basic',
        keepsHistory: size % 3 > 0,
      }),
  ],
  replaceCard: [
    1,
    ({ t }, { member }) => t.librarian.members.replaceCard({ memberId: member.memberId }),
  ],
  eraseHistory: [1, ({ t }, { member }) => t.librarian.members.eraseHistory(member)],
  editSettings: [
    1,
    ({ t }, { flag, size }) =>
      t.admin.settings.update({ autoRenew: flag, suspendAbove: size * 40, historyDays: size }),
  ],
  editCalendar: [
    1,
    ({ t }, { branchId, size }) => {
      const weeklyHours = Array.from({ length: 7 }, (_, day) =>
        size & (1 << day) ? OPEN_HOURS : null,
      );
      return t.admin.branches.update({ branchId, weeklyHours });
    },
  ],
  closeDays: [
    2,
    ({ t }, { branchId, size }) => {
      const from = addDays(t.library.clock().slice(0, 10), -(size % 3));
      return t.admin.branches.close({ branchId, from, to: addDays(from, size % 20) });
    },
  ],
  jumpClock: [5, ({ t }, { size, flag }) => t.advance({ hours: flag ? size * 4 : size / 4 })],
  runSchedule: [
    4,
    async ({ t, model }) => {
      const { items } = await t.librarian.loans.list({ status: 'overdue' });
      await runSchedule(t.library);
      await keepHouse(t.library);
      // Housekeeping forgets old requests.
      model.repeats.fill(async () => undefined);
      for (const { copyId } of items.filter(({ digital }) => digital)) {
        const { loan } = await t.librarian.copies.get({ copyId });
        if (loan) expect(loan.dueAt >= t.library.clock()).toBe(true);
        else model.borrowers.delete(copyId);
      }
    },
  ],
};
