import { withIssue } from '@carrel/domain';
import type { ResponseField } from '@carrel/formats/sip2';
import { listLoans } from '../circulation';
import { listHolds } from '../holds';
import { statementOf } from '../ledger';
import type { Account } from '../members';
import { fourDigits, memberActor, type DeviceCall, type Handler } from './device';
import { amountOf, describePatron, owedFields } from './patron';

/** Ready holds, overdue loans, loans, charges, recalls and waiting holds: the protocol's order. */
const LIST_FIELDS = ['AS', 'AT', 'AU', 'AV', 'BU', 'CD'];
const WHOLE_LIST = { limit: 9999 };

async function listsOf(call: DeviceCall, memberId: string): Promise<string[][]> {
  const view = { ...call, actor: memberActor(call, memberId) };
  const { items: loans } = await listLoans(view, { ...WHOLE_LIST, status: 'open' });
  const { items: holds } = await listHolds(view, { ...WHOLE_LIST, status: 'live' });
  const charges = (await statementOf(view, memberId)).filter(({ outstanding }) => outstanding > 0);
  return [
    holds.filter(({ status }) => status === 'ready').map(({ copy }) => copy?.barcode ?? ''),
    loans.filter(({ overdue }) => overdue).map(({ barcode }) => barcode),
    loans.map(({ barcode }) => barcode),
    charges.map(({ id, outstanding, category, title }) =>
      [id, amountOf(call, outstanding), category, title].filter(Boolean).join(' '),
    ),
    [],
    holds
      .filter(({ status }) => status !== 'ready')
      .map(({ title, issue }) => withIssue(title.title, issue)),
  ];
}

function askedItems({ fixed, fields }: DeviceCall, lists: string[][]): ResponseField[] {
  const from = Math.max(1, Number(fields.BP) || 1);
  const to = Number(fields.BQ) || undefined;
  return LIST_FIELDS.flatMap((id, at) => {
    const items = fixed.summary?.[at] === 'Y' ? lists[at]?.slice(from - 1, to) : [];
    return (items ?? []).map((item): ResponseField => [id, item]);
  });
}

function detailFields(call: DeviceCall, account: Account | undefined): ResponseField[] {
  if (!account) return [];
  return [
    ['BZ', fourDigits(account.tier.maxHolds)],
    ['CB', fourDigits(account.tier.maxLoans)],
    ['CC', amountOf(call, call.policy.settings.maxDebt)],
    ['BD', account.address],
    ['BE', account.email],
    ['BF', account.phone],
    // Extensions by which e-book vendors decide who may borrow.
    ['PC', account.tier.name],
    ['PA', account.expiresOn?.replaceAll('-', '')],
  ];
}

export const patronInformation: Handler = async (call) => {
  const { account, fixed, identity, messages } = await describePatron(call);
  const lists = account ? await listsOf(call, account.id) : [];
  return {
    code: '64',
    fixed: [...fixed, ...LIST_FIELDS.map((_, at) => fourDigits(lists[at]?.length ?? 0))],
    fields: [
      ...identity,
      ...owedFields(call, account),
      ...askedItems(call, lists),
      ...detailFields(call, account),
      ...messages,
    ],
  };
};
