import { withIssue } from '@carrel/domain';
import { Alert, Badge, Button } from '@carrel/ui';
import { useQuery } from '@tanstack/react-query';
import { BookMarked, Mail, Printer } from 'lucide-react';
import type { ReactElement, ReactNode } from 'react';
import { Link } from 'wouter';
import { client, trpc } from '../api';
import { rich, t } from '../i18n';
import { DueDate, LoanButtons } from '../loans/loan-columns';
import { AccountAlerts, AccountFigures, type Account } from '../members/account-summary';
import { PaymentButton } from '../members/payment-dialog';
import { act, ActionButton } from '../shared/actions';
import { dotted } from '../shared/format';
import { branchName, hasBranches } from '../shared/library';
import { TitleLink } from '../shared/links';
import { Loaded } from '../shared/loaded';
import { useStore } from '../shared/store';
import { useShortcut } from '../shared/use-shortcut';
import { desk, link } from './desk-state';
import { receiptOf, type Receipt, type Served } from './machine/tasks';
import { once } from './once';
import { enqueue } from './scan-queue';
import { printReceipts } from './slips';

function keyCap(name: ReactNode): ReactElement {
  return <kbd>{name}</kbd>;
}

function ReadyHolds({ memberId }: { memberId: string }): ReactElement {
  const holds = useQuery(trpc.holds.list.queryOptions({ memberId })).data?.items ?? [];
  return (
    <Alert tone="warning" icon={BookMarked} title={t('Waiting on the hold shelf')}>
      {holds
        .filter(({ status }) => status === 'ready')
        .map(({ id, title, copy, pickupBranchId }) => (
          <p key={id}>
            {dotted(
              withIssue(title.title, copy?.issue),
              copy?.barcode,
              hasBranches() && branchName(pickupBranchId),
            )}
          </p>
        ))}
    </Alert>
  );
}

function OpenLoans({ memberId }: { memberId: string }): ReactElement {
  const loans = useQuery(trpc.loans.list.queryOptions({ memberId }));
  return (
    <Loaded query={loans}>
      {({ items, nextCursor }) => (
        <ul className="rows" aria-label={t('On loan // a list of loans')}>
          {items.map((loan) => (
            <li key={loan.id}>
              <TitleLink title={loan.title} issue={loan.issue} note={<DueDate loan={loan} />} />
              <LoanButtons loan={loan} />
            </li>
          ))}
          {nextCursor && (
            <li>
              <Link to={`/members/${memberId}`}>{t('See every loan')}</Link>
            </li>
          )}
        </ul>
      )}
    </Loaded>
  );
}

/** Other people's books may be returned or renewed while a member stands at the desk. */
async function ownAmong(receipts: Receipt[], memberId: string): Promise<Receipt[]> {
  const known = await client.circulation.receipts.query({
    receiptIds: receipts.map(({ id }) => id),
  });
  const own = receipts.filter(({ id }) =>
    known.some((each) => each.id === id && each.memberId === memberId),
  );
  if (own.length === 0) throw new Error(t('Nothing done so far is on this member’s account.'));
  return own;
}

function ReceiptButtons({ account }: { account: Account }): ReactElement {
  const { log, visit } = useStore(desk);
  const { data: channels } = useQuery(trpc.notices.channels.queryOptions());
  const receipts = log
    .filter((entry) => entry.visit === visit && !entry.isUndone)
    .flatMap(({ outcome }) => receiptOf(outcome) ?? [])
    .toReversed();
  const isDisabled = receipts.length === 0;
  const print = async (): Promise<void> => printReceipts(await ownAmong(receipts, account.id));
  async function email(): Promise<void> {
    const receiptIds = (await ownAmong(receipts, account.id)).map(({ id }) => id);
    await client.notices.emailReceipt.mutate({ receiptIds });
  }
  useShortcut('F9', () => isDisabled || void act(print));
  return (
    <>
      <ActionButton icon={Printer} isDisabled={isDisabled} run={print}>
        {t('Receipt')}
      </ActionButton>
      {channels?.email && account.email && (
        <ActionButton
          icon={Mail}
          aria-label={t('Email the receipt')}
          isDisabled={isDisabled}
          done={t('The receipt is on its way.')}
          run={email}
        />
      )}
    </>
  );
}

function FinishButton(): ReactElement {
  return (
    <Button variant="primary" onPress={once(() => enqueue({ kind: 'serve', memberId: null }))}>
      {rich('Finish <key>Esc</key>', { key: keyCap })}
    </Button>
  );
}

function CardOnly({ member, isOffline }: { member: Served; isOffline: boolean }): ReactElement {
  return (
    <>
      <header>
        <div>
          <h2>{member.name || t('Card')}</h2>
          <p className="code muted">{member.card}</p>
        </div>
        <FinishButton />
      </header>
      {isOffline && (
        <p className="muted">
          {t('Limits, debts and holds are checked, and due dates set, when Carrel is back.')}
        </p>
      )}
    </>
  );
}

function WholeAccount({ memberId }: { memberId: string }): ReactElement {
  const query = useQuery(trpc.members.get.queryOptions({ memberId }));
  return (
    <Loaded query={query}>
      {(account) => (
        <>
          <header>
            <div>
              <h2>
                <Link to={`/members/${memberId}`}>{account.name}</Link>
              </h2>
              <p className="row muted">
                <span className="code">{account.card}</span>
                <Badge tone="brand">{account.tier.name}</Badge>
              </p>
            </div>
            <FinishButton />
          </header>
          <AccountAlerts account={account} />
          {account.readyHolds > 0 && <ReadyHolds memberId={memberId} />}
          <AccountFigures account={account} />
          <div className="row">
            <ReceiptButtons account={account} />
            <PaymentButton account={account} />
          </div>
          {account.loans > 0 && <OpenLoans memberId={memberId} />}
        </>
      )}
    </Loaded>
  );
}

/** The member at the desk. */
export function MemberPanel({ member }: { member: Served }): ReactElement {
  const { status } = useStore(link);
  const isOffline = status === 'offline';
  // A card that was scanned offline gets its name when the server is back.
  const { data: found } = useQuery({
    ...trpc.circulation.identify.queryOptions({ text: member.card }),
    enabled: member.id === null && status === 'online',
  });
  const memberId = member.id ?? (found?.kind === 'card' ? found.memberId : null);
  return (
    <section className="card stack member-panel" aria-label={t('Member at the desk')}>
      {memberId && !isOffline ? (
        <WholeAccount memberId={memberId} />
      ) : (
        <CardOnly member={member} isOffline={isOffline} />
      )}
    </section>
  );
}
