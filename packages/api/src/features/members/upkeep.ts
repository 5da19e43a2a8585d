import { cards, members } from '@carrel/db/schema/members';
import {
  blockMember,
  closeMember,
  NOTICE_CHANNELS,
  phrase,
  refuse,
  reopenMember,
  unblockMember,
  type CustomEdit,
  type Draft,
} from '@carrel/domain';
import { and, eq, isNull } from 'drizzle-orm';
import { z } from 'zod';
import {
  barcode,
  command,
  date,
  id,
  languageTag,
  memberIdFor,
  requireVersion,
  text,
  textOrNone,
  type Input,
  type Tx,
} from '../../kernel';
import {
  applyRules,
  clashesOf,
  customAfter,
  customEditInput,
  editMember,
  insertMember,
  issueCard,
  nextBarcode,
  requireMember,
  Slice,
  type MemberEdit,
  type MemberRow,
  type NumberWarning,
} from '../../records';
import { pin } from '../auth';
import { forgetHistory } from '../history';
import { revokeAccess } from './revoke-access';

const email = textOrNone(254).refine(
  (address) => address === null || /^[^\s@<>,;"]+@[^\s@<>,;"]+\.[^\s@<>,;"]+$/.test(address),
  phrase('Enter an email address, such as name@example.org.'),
);

const preferenceFields = z
  .object({
    language: languageTag.nullable(),
    noticeChannels: z
      .array(z.enum(NOTICE_CHANNELS))
      .max(10)
      .overwrite((channels) => [...new Set(channels)]),
    /** Turning it off also erases the history so far. */
    keepsHistory: z.boolean(),
    homeBranchId: id,
  })
  .partial();

const memberFields = z
  .object({
    ...preferenceFields.shape,
    name: text(200),
    email,
    phone: textOrNone(40),
    address: textOrNone(1000),
    note: textOrNone(2000),
    tierId: id,
    joinedOn: date,
    expiresOn: date.nullable(),
    custom: customEditInput,
  })
  .partial();

/** A card and a PIN are made where none is given. */
export const registerInput = command({
  ...memberFields.shape,
  name: text(200),
  card: barcode.optional(),
  pin: pin.optional(),
});
export const updateMemberInput = command({
  memberId: id,
  version: z.int().optional(),
  ...memberFields.shape,
});
export const setPreferencesInput = command({ memberId: id.optional(), ...preferenceFields.shape });
export const replaceCardInput = command({ memberId: id, card: barcode.optional() });

export async function registerMember(
  tx: Tx,
  details: Omit<MemberEdit, 'custom'> & {
    name: string;
    card?: string;
    pinHash: string;
    custom?: CustomEdit;
  },
): Promise<{ memberId: string; card: string | null; warnings: NumberWarning[] }> {
  const warnings = details.card ? await clashesOf(tx, { of: 'card', number: details.card }) : [];
  const custom = customAfter(tx, 'member', null, details.custom);
  const { id: memberId, card } = await insertMember(tx, { ...details, custom });
  return { memberId, card, warnings };
}

export async function requireUnerased(tx: Tx, memberId: string): Promise<MemberRow> {
  const member = await requireMember(tx.db, memberId);
  if (member.erasedAt !== null)
    refuse('MEMBER_ERASED', 'This person’s data has been erased. Register them afresh.');
  return member;
}

export async function updateMember(
  tx: Tx,
  { memberId, version, ...edit }: Input<typeof updateMemberInput>,
): Promise<{ version: number }> {
  const before = await requireUnerased(tx, memberId);
  requireVersion(before, version);
  const custom = customAfter(tx, 'member', before.custom, edit.custom);
  const after = await editMember(tx, before, { ...edit, custom });
  if (before.keepsHistory && !after.keepsHistory)
    await forgetHistory(tx, memberId, { endedBy: tx.now });
  return { version: after.version };
}

export function setPreferences(
  tx: Tx,
  input: Input<typeof setPreferencesInput>,
): Promise<{ version: number }> {
  return updateMember(tx, { ...input, memberId: memberIdFor(tx.actor, input.memberId) });
}

export async function replaceCard(
  tx: Tx,
  input: Input<typeof replaceCardInput>,
): Promise<{ card: string; warnings: NumberWarning[] }> {
  const { id: memberId } = await requireUnerased(tx, input.memberId);
  const card = input.card ?? (await nextBarcode(tx, 'card'));
  const warnings = input.card ? await clashesOf(tx, { of: 'card', number: card }) : [];
  await tx.db
    .update(cards)
    .set({ replacedAt: tx.now })
    .where(and(eq(cards.memberId, memberId), isNull(cards.replacedAt)));
  await issueCard(tx.db, memberId, card);
  await tx.db.update(members).set({ card }).where(eq(members.id, memberId));
  await tx.emit({ type: 'member.card_replaced', memberId });
  // Whoever found the old card may be signed in with it.
  await revokeAccess(tx, memberId);
  return { card, warnings };
}

async function changeStanding(
  tx: Tx,
  memberId: string,
  change: (draft: Draft, memberId: string) => void,
): Promise<void> {
  await requireUnerased(tx, memberId);
  const slice = await new Slice(tx.db).addMember(memberId);
  await applyRules(tx, await slice.addHoldsOf(memberId), (draft) => change(draft, memberId));
}

export function block(tx: Tx, input: { memberId: string; reason: string }): Promise<void> {
  return changeStanding(tx, input.memberId, (draft, memberId) =>
    blockMember(draft, memberId, input.reason),
  );
}

export function unblock(tx: Tx, { memberId }: { memberId: string }): Promise<void> {
  return changeStanding(tx, memberId, unblockMember);
}

export async function close(tx: Tx, { memberId }: { memberId: string }): Promise<void> {
  await changeStanding(tx, memberId, closeMember);
  await revokeAccess(tx, memberId);
}

export function reopen(tx: Tx, { memberId }: { memberId: string }): Promise<void> {
  return changeStanding(tx, memberId, reopenMember);
}
