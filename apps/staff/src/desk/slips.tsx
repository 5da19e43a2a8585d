import { toInstant, withIssue } from '@carrel/domain';
import { print, Receipt as Slip, type ReceiptLine } from '@carrel/ui';
import { client } from '../api';
import { t } from '../i18n';
import { date, dateTime, dotted, money } from '../shared/format';
import { hasBranches, policy, workingBranch } from '../shared/library';
import { itemName, type Checkin, type Item, type Receipt } from './machine/tasks';

function nowAndHere(): string {
  return dotted(hasBranches() && workingBranch().name, dateTime(toInstant(Date.now())));
}

function lineFor({
  kind,
  title,
  issue,
  barcode,
  dueOn,
  amount,
  balance,
  at,
}: Receipt): ReceiptLine {
  if (kind === 'payment' || kind === 'refund') {
    const standing =
      balance !== null && balance < 0
        ? t('Credit {amount}', { amount: money(-balance) })
        : t('Still owed {amount}', { amount: money(balance ?? 0) });
    return {
      title:
        kind === 'payment'
          ? t('Paid {amount}', { amount: money(amount) })
          : t('Refunded {amount}', { amount: money(amount) }),
      // Erasing history takes the balance out of the record.
      details: balance === null ? [dateTime(at)] : [dateTime(at), standing],
    };
  }
  const happened = {
    checkout: t('Borrowed {date}', { date: date(at) }),
    renewal: t('Renewed {date}', { date: date(at) }),
    return: t('Returned {date}', { date: date(at) }),
  }[kind];
  const details = [
    barcode ?? '',
    happened,
    dueOn && kind !== 'return' ? t('Due {date}', { date: date(dueOn) }) : '',
    amount > 0 ? t('Fine {amount}', { amount: money(amount) }) : '',
  ];
  return { title: withIssue(title ?? t('An item'), issue), details: details.filter(Boolean) };
}

/** It does not name the member: receipts get left in books. */
export function printReceipts(receipts: Receipt[]): Promise<void> {
  const footer = t('Receipt {numbers}', { numbers: receipts.map(({ id }) => id).join(', ') });
  return print(
    <Slip
      library={policy().settings.name}
      heading={[nowAndHere()]}
      lines={receipts.map(lineFor)}
      footer={footer}
    />,
  );
}

/** A hold shelf is often open to everyone, so its slips give only enough to find one's own. */
function shelfName(name: string | null, card: string | null): string {
  const parts = (name ?? '').split(',')[0]?.trim().split(/\s+/) ?? [];
  const surname = [...(parts.at(-1) ?? '')].slice(0, 4).join('');
  return `${surname.toUpperCase()} ${card?.slice(-4) ?? ''}`;
}

/** A hold slip, or a transit slip for a copy that is going to another branch. */
export async function printRoutingSlip(
  item: Item,
  next: Pick<Checkin['next'], 'to' | 'branchName' | 'holdId'>,
): Promise<void> {
  const hold = next.holdId ? await client.holds.get.query({ holdId: next.holdId }) : null;
  const isTransit = next.to === 'transit';
  const note = isTransit
    ? hold
      ? t('For a hold')
      : t('Going back to its shelf')
    : hold?.expiresAt && t('Collect by {time}', { time: dateTime(hold.expiresAt) });
  await print(
    <div className="slip">
      <p>
        {isTransit
          ? t('Transit to // on a slip, above a branch')
          : t('Hold for // on a slip, above a member')}
      </p>
      <strong>
        {isTransit ? next.branchName : shelfName(hold?.memberName ?? null, hold?.card ?? null)}
      </strong>
      <Slip
        library={policy().settings.name}
        heading={[nowAndHere()]}
        lines={[{ title: itemName(item), details: [item.barcode] }]}
        footer={note}
      />
    </div>,
  );
}
