import { blank, inserter, prepared, updater } from '@carrel/db';
import { ledger } from '@carrel/db/schema/ledger';
import { members } from '@carrel/db/schema/members';
import {
  addDays,
  branchOf,
  dateAt,
  ERASED_NAME,
  formatMoney,
  phrase,
  startOfDay,
  statusByBalance,
  tierOf,
  type Branch,
  type LedgerEntry,
  type LedgerKind,
  type Loan,
  type Money,
} from '@carrel/domain';
import { Rejection, type BalanceEntry } from '@carrel/formats';
import { eq } from 'drizzle-orm';
import type { z } from 'zod';
import { instant, type Tx, type View } from '../../../kernel';
import { findCopy, reconsiderHoldsOf, requireMember } from '../../../records';
import { UNCHANGED, type Pass, type Plan, type Row } from '../importer';
import type { Change } from '../undo/change';
import { keptLoan, loanWithId, savePastLoan } from './kept-loans';
import { entryData, keptId, ownData } from './own-data';

export type KeptEntry = BalanceEntry & { carrelId: string; kind: LedgerKind; date: string };

const insertEntry = inserter(ledger);
const updateMember = updater(members);
const entryWith = (column: typeof ledger.id | typeof ledger.reference): EntryQuery =>
  prepared((db) =>
    db
      .select()
      .from(ledger)
      .where(eq(column, blank('value')))
      .prepare(),
  );
type EntryQuery = (db: View['db']) => {
  get(values: { value: string }): Promise<LedgerEntry | undefined>;
};
const entryWithId = entryWith(ledger.id);
const entryWithReference = entryWith(ledger.reference);

/** A row of Carrel's own ledger, which can come over as the entry that it was. */
export function isKeptEntry(entry: BalanceEntry): entry is KeptEntry {
  const { carrelId, kind, date } = entry;
  return kind !== null && date !== null && keptId.safeParse(carrelId).success;
}

/** The member has heard of all this from the other library, so no notice follows. */
export async function moveBalance(tx: Tx, memberId: string, amount: Money): Promise<void> {
  const member = await requireMember(tx.db, memberId);
  const balance = member.balance + amount;
  const followsDebt = member.status === 'active' || member.status === 'suspended';
  const status = followsDebt ? statusByBalance(balance, tx.policy.settings) : member.status;
  await updateMember(tx.db, memberId, { balance, status });
  if (status !== member.status) await reconsiderHoldsOf(tx, memberId);
}

/** The nameless account that an erased member's entries add up in. */
async function ensureErased(
  tx: Tx,
  id: string,
  { branchId, postedOn }: LedgerEntry,
): Promise<Change[]> {
  const made = await tx.db
    .insert(members)
    .values({
      id,
      name: ERASED_NAME,
      sortKey: '',
      tierId: tierOf(tx.policy).id,
      homeBranchId: branchId,
      status: 'closed',
      joinedOn: postedOn,
      balance: 0,
      keepsHistory: true,
      noticeChannels: [],
      version: 1,
      erasedAt: tx.now,
    })
    .onConflictDoNothing()
    .returning({ id: members.id });
  return made.map(() => ({ type: 'erased_member', id }));
}

/** Brings entries over with their ids, so that their order and the links between them hold. */
export class KeptEntries {
  private readonly seen = new Set<string>();
  /** Early exports do not tell erased members apart, so all share the first one's account. */
  private namelessId: string | undefined;

  constructor(private readonly pass: Pass) {}

  async plan(
    view: View,
    row: Row<KeptEntry>,
    member?: { id: string; name: string },
  ): Promise<Plan> {
    const { value } = row;
    const data = ownData(entryData, value);
    const memberId = member?.id ?? data.erasedMemberId ?? (this.namelessId ??= value.carrelId);
    if (await this.isKnown(view, row)) return UNCHANGED;
    await this.check(view, value, member ? null : memberId);

    const { loan, isNew } = await this.loanOf(view, data, memberId);
    const { id: branchId, timeZone } = this.branchOf(view, value);
    const time = instant.safeParse(value.time).data;
    const entry: LedgerEntry = {
      id: value.carrelId,
      memberId,
      kind: value.kind,
      amount: value.amount,
      category: value.category,
      loanId: loan?.id ?? null,
      chargeId: data.chargeId ?? null,
      method: value.method,
      reference: value.reference,
      note: value.note,
      branchId,
      postedAt: time ?? startOfDay(value.date, timeZone),
      postedOn: value.date,
    };
    for (const key of [entry.id, entry.reference]) if (key !== null) this.seen.add(key);
    const { settings } = view.policy;
    const { firstId } = this.pass;
    return {
      outcome: 'created',
      summary: () =>
        `${member?.name ?? ERASED_NAME}: ${formatMoney(entry.amount, settings, settings.locale)}`,
      async save(tx) {
        const changes = member ? [] : await ensureErased(tx, memberId, entry);
        if (loan && isNew) changes.push(await savePastLoan(tx, loan));
        await insertEntry(tx.db, entry);
        await moveBalance(tx, memberId, entry.amount);
        const told = { entryId: entry.id, amount: entry.amount };
        await tx.emit({ type: 'ledger.imported', memberId, branchId, data: told });
        return [...changes, { type: 'kept_entry', id: entry.id, firstId }];
      },
    };
  }

  private async isKnown({ db }: View, { value, warn }: Row<KeptEntry>): Promise<boolean> {
    if (this.seen.has(value.carrelId)) return true;
    const stored = await entryWithId(db).get({ value: value.carrelId });
    if (stored && stored.amount !== value.amount) {
      warn(
        phrase('This entry is in the ledger with another amount, and entries are never edited.'),
      );
    }
    return stored !== undefined;
  }

  private async check(view: View, value: KeptEntry, erasedId: string | null): Promise<void> {
    const { db } = view;
    const { kind, amount, reference } = value;
    if (amount === 0 || amount > 0 !== (kind === 'charge' || kind === 'refund')) {
      throw new Rejection(
        phrase('A charge or refund must be above zero, and any other entry below.'),
      );
    }
    if (value.date > addDays(dateAt(view.policy, null, view.now), 1)) {
      throw new Rejection(phrase('The date of this entry has not come yet.'));
    }
    const isPosted =
      reference !== null &&
      (this.seen.has(reference) || (await entryWithReference(db).get({ value: reference })));
    if (isPosted)
      throw new Rejection(phrase('A payment with that reference is in the ledger already.'));
    if (erasedId === null) return;
    const account = await db.select().from(members).where(eq(members.id, erasedId)).get();
    if (account?.erasedAt === null)
      throw new Rejection(phrase('It has no card, and its member is not erased here.'));
  }

  private branchOf(view: View, { branch }: KeptEntry): Branch {
    const branchId = this.pass.codes.branches.idOf(branch, true);
    return branchOf(view.policy, branchId);
  }

  /** A lost loan comes with its charges, so that finding the copy still takes them off. */
  private async loanOf(
    view: View,
    { loanId, lost }: z.infer<typeof entryData>,
    memberId: string,
  ): Promise<{ loan?: Loan; isNew?: boolean }> {
    const stored = loanId === undefined ? undefined : await loanWithId(view.db, loanId);
    if (stored) return stored.memberId === memberId ? { loan: stored } : {};
    if (!lost || lost.loan.id !== loanId || lost.loan.status !== 'lost') return {};
    const copy = (await findCopy(view, lost.barcode))?.copy;
    if (!copy) return {};
    return { loan: keptLoan(view, this.pass.codes, lost.loan, { memberId, copy }), isNew: true };
  }
}
