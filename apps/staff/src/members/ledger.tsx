import { startOfDay, withIssue, type ChargeCategory } from '@carrel/domain';
import { Button, type Outputs } from '@carrel/ui';
import { useQuery } from '@tanstack/react-query';
import { Coins, Eraser, Globe, HandHeart, Plus, Wallet } from 'lucide-react';
import type { ReactElement } from 'react';
import { client, trpc } from '../api';
import { fromServer, t } from '../i18n';
import { ActionButton, MoreMenu } from '../shared/actions';
import { Modal, openDialog } from '../shared/dialogs';
import { date, dateTime, dotted, money } from '../shared/format';
import { policy } from '../shared/library';
import { nameOf } from '../shared/names';
import { PagedTable } from '../shared/paged-table';
import type { Account } from './account-summary';
import { ChargeDialog, ReduceDialog } from './ledger-dialogs';
import { PaymentButton, PaymentDialog } from './payment-dialog';

type Line = Outputs['ledger']['list']['items'][number];

const CHARGES: Record<ChargeCategory, string> = {
  overdue: t('Overdue fine'),
  lost: t('Lost copy'),
  damage: t('Damage'),
  fee: t('Fee'),
  carried_over: t('Carried over'),
};

function nameOfLine({ kind, category, method }: Line): string {
  return kind === 'charge' && category
    ? CHARGES[category]
    : dotted(nameOf(kind), method && nameOf(method));
}

/** Carrel writes notes only where it corrects or undoes something. The rest are staff's own. */
function noteOf({ kind, category, loanId, note }: Line): string | null {
  const mayBeCarrels = kind === 'correction' || category === 'carried_over' || loanId !== null;
  return note && mayBeCarrels ? fromServer(note) : note;
}

/** Erasing history keeps only a charge's day, as the first instant of it at the branch. */
function whenPosted({ postedAt, postedOn, branchId }: Line): string {
  const { timeZone = 'UTC' } = policy().branches.find(({ id }) => id === branchId) ?? {};
  return postedAt === startOfDay(postedOn, timeZone) ? date(postedOn) : dateTime(postedAt);
}

function LineActions({ account, line }: { account: Account; line: Line }): ReactElement {
  const charge = { memberId: account.id, chargeId: line.id };
  const { outstanding, correctable } = line;
  return (
    <MoreMenu
      label={t('More for {entry} of {amount}', {
        entry: nameOfLine(line),
        amount: money(line.amount),
      })}
      actions={[
        outstanding > 0 && {
          label: t('Pay this'),
          icon: Coins,
          onAction: () => openDialog(<PaymentDialog account={account} charge={line} />),
        },
        outstanding > 0 && {
          label: t('Waive this'),
          icon: HandHeart,
          onAction: () => openDialog(<ReduceDialog kind="waive" most={outstanding} {...charge} />),
        },
        correctable > 0 && {
          label: t('Lower the charge'),
          icon: Eraser,
          onAction: () =>
            openDialog(<ReduceDialog kind="correct" most={correctable} {...charge} />),
        },
      ]}
    />
  );
}

function OnlinePaymentButton({ account }: { account: Account }): ReactElement | null {
  const isOffered = useQuery(trpc.payments.options.queryOptions()).data?.online;

  async function start(): Promise<void> {
    const { url, amount } = await client.payments.start.mutate({ memberId: account.id });
    openDialog(
      <Modal title={t('Pay {amount} online', { amount: money(amount) })}>
        <p>
          {t(
            'Open this page for the member, or copy its link and send it to them. The ledger shows the payment as soon as it is made.',
          )}
        </p>
        <a href={url} target="_blank" rel="noreferrer">
          {t('The payment page')}
        </a>
      </Modal>,
    );
  }

  return isOffered && account.balance > account.processing ? (
    <ActionButton icon={Globe} run={start}>
      {t('Pay online')}
    </ActionButton>
  ) : null;
}

export function Ledger({ account }: { account: Account }): ReactElement {
  const { id: memberId, balance } = account;
  return (
    <>
      <div className="row">
        <PaymentButton account={account} />
        <OnlinePaymentButton account={account} />
        <Button
          icon={HandHeart}
          isDisabled={balance <= 0}
          onPress={() =>
            openDialog(<ReduceDialog kind="waive" memberId={memberId} most={balance} />)
          }
        >
          {t('Waive')}
        </Button>
        <Button
          icon={Plus}
          isDisabled={account.status === 'closed'}
          onPress={() => openDialog(<ChargeDialog memberId={memberId} />)}
        >
          {t('Add a charge')}
        </Button>
      </div>
      <PagedTable
        label={t('Ledger')}
        input={{ memberId }}
        load={(input) => client.ledger.list.query(input)}
        columns={[
          { header: t('When'), kind: 'nowrap', cell: whenPosted },
          {
            header: t('What'),
            cell: (line) => (
              <>
                {nameOfLine(line)}
                <small>
                  {dotted(line.title && withIssue(line.title, line.issue), noteOf(line))}
                </small>
              </>
            ),
          },
          { header: t('Amount'), kind: 'number', cell: ({ amount }) => money(amount) },
          {
            header: t('Still owed'),
            kind: 'number',
            cell: ({ outstanding }) => outstanding > 0 && <strong>{money(outstanding)}</strong>,
          },
          {
            header: t('Actions'),
            kind: 'actions',
            cell: (line) => <LineActions account={account} line={line} />,
          },
        ]}
        empty={{
          icon: Wallet,
          title: t('Nothing has been charged'),
          hint: t('Fines, payments, waivers and refunds appear here.'),
        }}
      />
    </>
  );
}
