import { cards, members, memberTerms } from '@carrel/db/schema/members';
import { foldedWords, keysMeantBy, MEMBER_STATUSES } from '@carrel/domain';
import { and, inArray, isNotNull, isNull, or, sql, type SQL } from 'drizzle-orm';
import { z } from 'zod';
import {
  equalsIfGiven,
  id,
  pageOf,
  paging,
  startsWith,
  type Input,
  type Page,
  type View,
} from '../../kernel';
import { customFiltersInput, formatsIn, matchingCustom, type MemberRow } from '../../records';

const MAX_QUERY_WORDS = 8;

const listingColumns = {
  id: members.id,
  name: members.name,
  card: members.card,
  email: members.email,
  phone: members.phone,
  tierId: members.tierId,
  homeBranchId: members.homeBranchId,
  status: members.status,
  expiresOn: members.expiresOn,
  balance: members.balance,
  custom: members.custom,
};
export type MemberListing = Pick<MemberRow, keyof typeof listingColumns> & { hasPin: boolean };

const hasPin = sql`case when ${members.pinHash} is null then 0 else 1 end`.mapWith(
  (flag) => Number(flag) === 1,
);

export const listMembersInput = z.object({
  ...paging,
  /** Part of a name, email or phone number, or a whole card. */
  query: z.string().trim().max(200).optional(),
  memberIds: z.array(id).max(200).optional(),
  status: z.enum(MEMBER_STATUSES).optional(),
  tierId: id.optional(),
  branchId: id.optional(),
  owing: z.boolean().optional(),
  hasPin: z.boolean().optional(),
  custom: customFiltersInput,
});

/** A card; or the words run together, as in "De la Croix" for Delacroix; or each word in any order. */
function matching(view: View, query: string): SQL | undefined {
  const { db } = view;
  const hasTerm = (prefix: string): SQL =>
    inArray(
      members.id,
      db
        .select({ id: memberTerms.memberId })
        .from(memberTerms)
        .where(startsWith(memberTerms.term, prefix)),
    );
  const words = foldedWords(query).slice(0, MAX_QUERY_WORDS);
  return or(
    inArray(
      members.id,
      db
        .select({ id: cards.memberId })
        .from(cards)
        .where(inArray(cards.key, keysMeantBy(formatsIn(view, 'card'), query))),
    ),
    words.length > 1 ? hasTerm(words.join('')) : undefined,
    and(...words.map(hasTerm)),
  );
}

export async function listMembers(
  view: View,
  input: Input<typeof listMembersInput>,
): Promise<Page<MemberListing>> {
  const { db } = view;
  const where = and(
    isNull(members.erasedAt),
    input.query ? matching(view, input.query) : undefined,
    input.memberIds ? inArray(members.id, input.memberIds) : undefined,
    equalsIfGiven(members.status, input.status),
    equalsIfGiven(members.tierId, input.tierId),
    equalsIfGiven(members.homeBranchId, input.branchId),
    input.owing ? sql`${members.balance} > 0` : undefined,
    input.hasPin === true ? isNotNull(members.pinHash) : undefined,
    input.hasPin === false ? isNull(members.pinHash) : undefined,
    await matchingCustom(view, 'member', input.custom),
  );
  return pageOf(
    db
      .select({ ...listingColumns, hasPin })
      .from(members)
      .where(where)
      .orderBy(members.sortKey, members.id),
    input,
  );
}
