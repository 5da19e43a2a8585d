import { cards, members } from '@carrel/db/schema/members';
import { branches, tiers } from '@carrel/db/schema/policy';
import type { Json } from '@carrel/domain';
import { and, between, eq, gt, isNotNull, isNull } from 'drizzle-orm';
import type { View } from '../../kernel';
import { lendingPart, toPortable } from '../policy';
import { PAGE_SIZE } from './pages';
import type { ExportRow, TableExport } from './table';

const columns = {
  card: members.card,
  name: members.name,
  email: members.email,
  phone: members.phone,
  address: members.address,
  tier: tiers.name,
  branch: branches.name,
  joinDate: members.joinedOn,
  expiryDate: members.expiresOn,
  status: members.status,
  blockReason: members.blockReason,
  note: members.note,
  balance: members.balance,
  language: members.language,
  noticeChannels: members.noticeChannels,
  keepsHistory: members.keepsHistory,
};

async function membersAfter({ db, policy }: View, after: string): Promise<ExportRow[]> {
  const rows = await db
    .select({ id: members.id, ...columns })
    .from(members)
    .innerJoin(tiers, eq(tiers.id, members.tierId))
    .innerJoin(branches, eq(branches.id, members.homeBranchId))
    .where(and(gt(members.id, after), isNull(members.erasedAt)))
    .orderBy(members.id)
    .limit(PAGE_SIZE);
  const onPage = between(cards.memberId, rows[0]?.id ?? '', rows.at(-1)?.id ?? '');
  const replaced = await db
    .select()
    .from(cards)
    .where(and(onPage, isNotNull(cards.replacedAt)))
    .orderBy(cards.number);
  return rows.map(({ id, ...cells }, at) => {
    const formerCards = replaced
      .filter(({ memberId }) => memberId === id)
      .map(({ number, replacedAt }) => ({ number, replacedAt }));
    // Fines depend on these, and members come before any loan, hold or entry.
    const rules = after === '' && at === 0 ? lendingPart(toPortable(policy)) : undefined;
    return {
      id,
      cells: { ...cells, noticeChannels: cells.noticeChannels.join(' | ') || 'none' },
      own: { formerCards: formerCards.length > 0 ? formerCards : undefined, policy: rules as Json },
    };
  });
}

export const memberExport: TableExport = {
  columns: Object.keys(columns),
  sections: [membersAfter],
  customOf: 'member',
};
