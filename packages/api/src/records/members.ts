import { blank, inserter, newId, prepared, updater, type Db } from '@carrel/db';
import { members, memberTerms } from '@carrel/db/schema/members';
import {
  branchOf,
  currentValues,
  dateAt,
  foldedWords,
  nameTerms,
  textKey,
  tierOf,
} from '@carrel/domain';
import { eq } from 'drizzle-orm';
import { branchIdFor, changedFields, given, memberIdFor, type Tx, type View } from '../kernel';
import { reconsiderHoldsOf } from './apply-rules';
import { nextBarcode } from './barcodes';
import { issueCard } from './cards';
import { indexCustom, withStoredCustom } from './custom-values';
import { memberNotFound } from './slice';

export type MemberRow = typeof members.$inferSelect;
export type MemberEdit = Partial<
  Pick<
    MemberRow,
    | 'name'
    | 'email'
    | 'phone'
    | 'address'
    | 'note'
    | 'tierId'
    | 'homeBranchId'
    | 'joinedOn'
    | 'expiresOn'
    | 'language'
    | 'noticeChannels'
    | 'keepsHistory'
    | 'custom'
  >
>;

const insertMemberRow = inserter(members);
const updateMemberRow = updater(members);
const insertTerm = inserter(memberTerms, 'skip');
const memberById = prepared((db) =>
  db
    .select()
    .from(members)
    .where(eq(members.id, blank('id')))
    .prepare(),
);

export async function requireMember(db: Db, memberId: string): Promise<MemberRow> {
  return (await memberById(db).get({ id: memberId })) ?? memberNotFound();
}

/** The caller, or the member whom staff name. One who has been erased is not there. */
export async function memberInQuestion({ db, actor }: View, named?: string): Promise<MemberRow> {
  const member = await requireMember(db, memberIdFor(actor, named));
  return member.erasedAt === null ? member : memberNotFound();
}

function sortKeyOf(name: string): string {
  return foldedWords(name).join(' ');
}

async function indexMember(db: Db, { id: memberId, name, email, phone }: MemberRow): Promise<void> {
  const terms = [...nameTerms(name), textKey(email ?? ''), ...nameTerms(phone ?? '')];
  for (const term of terms.filter(Boolean)) await insertTerm(db, { term, memberId });
}

/** With no card, one is made. */
export async function insertMember(
  tx: Tx,
  details: MemberEdit & { name: string; card?: string; pinHash?: string | null },
): Promise<MemberRow> {
  const homeBranchId = branchIdFor(tx.policy, tx.actor, details.homeBranchId);
  const card = details.card ?? (await nextBarcode(tx, 'card'));
  const member: MemberRow = {
    email: null,
    phone: null,
    address: null,
    note: null,
    joinedOn: dateAt(tx.policy, homeBranchId, tx.now),
    expiresOn: null,
    keepsHistory: true,
    language: null,
    noticeChannels: ['email'],
    pinHash: null,
    ...given(details),
    id: newId(),
    name: details.name,
    sortKey: sortKeyOf(details.name),
    card,
    tierId: tierOf(tx.policy, details.tierId).id,
    homeBranchId,
    status: 'active',
    blockReason: null,
    balance: 0,
    version: 1,
    erasedAt: null,
    custom: currentValues(tx.policy, 'member', details.custom),
  };
  await insertMemberRow(tx.db, member);
  await issueCard(tx.db, member.id, card);
  await indexMember(tx.db, member);
  if (member.custom) await indexCustom(tx, member.id, null, member.custom);
  await tx.emit({ type: 'member.registered', memberId: member.id });
  return member;
}

/** A field left out stays as it is. An edit that changes nothing answers with the row it was given. */
export async function editMember(tx: Tx, before: MemberRow, asked: MemberEdit): Promise<MemberRow> {
  const edit = withStoredCustom(tx, 'member', before, asked);
  const fields = changedFields<MemberEdit>(before, edit);
  if (fields.length === 0) return before;
  const changes = {
    ...given(edit),
    sortKey: sortKeyOf(edit.name ?? before.name),
    version: before.version + 1,
  };
  const after = { ...before, ...changes };
  const tier = tierOf(tx.policy, after.tierId);
  branchOf(tx.policy, after.homeBranchId);

  await updateMemberRow(tx.db, before.id, changes);
  await tx.db.delete(memberTerms).where(eq(memberTerms.memberId, before.id));
  await indexMember(tx.db, after);
  await indexCustom(tx, before.id, before.custom, after.custom);
  const data = { fields, ...(fields.includes('tierId') && { tier: tier.name }) };
  await tx.emit({ type: 'member.updated', memberId: before.id, data });
  if (fields.includes('tierId') || fields.includes('expiresOn')) {
    await reconsiderHoldsOf(tx, before.id);
  }
  return after;
}
