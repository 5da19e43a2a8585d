import { events } from '@carrel/db/schema/journal';
import { customFieldsOf, namedValues, type NamedValues } from '@carrel/domain';
import { asc, eq } from 'drizzle-orm';
import type { View } from '../../kernel';
import { requireMember } from '../../records';
import { auditEntries, type AuditEntry } from '../audit';
import { listLoans, type LoanView } from '../circulation';
import { listHolds, type HoldView } from '../holds';
import { statementOf, type StatementLine } from '../ledger';
import { getAccount, type Account } from '../members';
import { exportNotices } from '../notices';

const EVERYTHING = { limit: 1_000_000 };

export interface PersonalData {
  exportedAt: string;
  account: Account;
  /** By field name, where the library has custom fields for members. */
  custom?: NamedValues;
  loans: LoanView[];
  holds: HoldView[];
  ledger: StatementLine[];
  notices: object[];
  activity: Pick<AuditEntry, 'at' | 'type' | 'title'>[];
}

export async function exportPerson(
  view: View,
  input?: { memberId?: string },
): Promise<PersonalData> {
  const account = await getAccount(view, input);
  const { custom } = await requireMember(view.db, account.id);
  const own = { ...EVERYTHING, memberId: account.id };
  const activity = await auditEntries(view.db, {
    ...EVERYTHING,
    where: eq(events.memberId, account.id),
    order: asc(events.seq),
  });
  const loans = [
    await listLoans(view, { ...own, status: 'open' }),
    await listLoans(view, { ...own, status: 'ended' }),
  ];
  const holds = [
    await listHolds(view, { ...own, status: 'live' }),
    await listHolds(view, { ...own, status: 'ended' }),
  ];
  return {
    exportedAt: view.now,
    account,
    custom: namedValues(customFieldsOf(view.policy, 'member'), custom),
    loans: loans.flatMap(({ items }) => items),
    holds: holds.flatMap(({ items }) => items),
    ledger: await statementOf(view, account.id),
    notices: await exportNotices(view, account.id),
    activity: activity.map(({ at, type, title }) => ({ at, type, title })),
  };
}
