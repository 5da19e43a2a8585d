import { Alert, Badge, Button } from '@carrel/ui';
import { useQuery } from '@tanstack/react-query';
import { Pencil, ScanBarcode } from 'lucide-react';
import type { ReactElement } from 'react';
import { useParams } from 'wouter';
import { trpc } from '../api';
import { AuditTable } from '../audit/audit-table';
import { customFacts } from '../custom-fields/values';
import { serveAtDesk } from '../desk/serve-at-desk';
import { MemberHolds } from '../holds/hold-queue';
import { fromServer, t } from '../i18n';
import { LoanTable } from '../loans/loan-table';
import { RenewAllButton } from '../loans/renew-all-button';
import { MoreMenu } from '../shared/actions';
import { openDialog } from '../shared/dialogs';
import { date } from '../shared/format';
import { branchName, hasBranches } from '../shared/library';
import { Facts, Page, TabLinks } from '../shared/page';
import { RecordPage } from '../shared/record-page';
import { AccountAlerts, AccountFigures, hasExpired, type Account } from './account-summary';
import { Ledger } from './ledger';
import { memberActions } from './member-actions';
import { EditMemberDialog } from './member-dialogs';
import { CHANNEL_NAMES } from './member-fields';
import { MemberBadge } from './membership';
import { TO_MEMBERS } from './register-page';

function About({ account }: { account: Account }): ReactElement {
  return (
    <div className="card member-about">
      <Facts
        facts={{
          [t('Email')]: account.email,
          [t('Phone')]: account.phone,
          [t('Address // postal')]: account.address && (
            <span className="as-typed">{account.address}</span>
          ),
          [t('Home branch // of a member')]: hasBranches() && branchName(account.homeBranchId),
          [t('Joined // the day that a member joined')]: date(account.joinedOn),
          [t('Expires // of a membership')]: account.expiresOn && date(account.expiresOn),
          [t('Notices by')]:
            account.noticeChannels.map((channel) => CHANNEL_NAMES[channel]).join(', ') ||
            t('Inbox only'),
          [t('Reading history')]: !account.keepsHistory && t('Not kept // of reading history'),
          [t('Replaced cards')]: account.replacedCards.map(({ number }) => number).join(', '),
          ...customFacts('member', account.custom),
        }}
      />
      <AccountFigures account={account} />
    </div>
  );
}

function Tab({ account, tab }: { account: Account; tab: string | undefined }): ReactElement {
  const memberId = account.id;
  if (tab === 'holds') return <MemberHolds member={account} />;
  if (tab === 'ledger') return <Ledger account={account} />;
  if (tab === 'history') return <LoanTable key="ended" filter={{ memberId, status: 'ended' }} />;
  if (tab === 'activity') return <AuditTable filter={{ memberId }} />;
  return (
    <>
      <LoanTable filter={{ memberId, status: 'open' }} />
      {account.loans > 1 && (
        <div className="row">
          <RenewAllButton memberId={memberId} />
        </div>
      )}
    </>
  );
}

function Actions({ account }: { account: Account }): ReactElement {
  return (
    <>
      <Button variant="primary" icon={ScanBarcode} onPress={() => serveAtDesk(account.id)}>
        {t('Lend at the desk')}
      </Button>
      <Button icon={Pencil} onPress={() => openDialog(<EditMemberDialog account={account} />)}>
        {t('Edit')}
      </Button>
      <MoreMenu label={t('More for this member')} isProminent actions={memberActions(account)} />
    </>
  );
}

export function MemberPage(): ReactElement {
  const { memberId, tab } = useParams<{ memberId: string; tab?: string }>();
  const query = useQuery(trpc.members.get.queryOptions({ memberId }));
  const path = `/members/${memberId}`;
  return (
    <RecordPage query={query} noun={t('Member')} back={TO_MEMBERS}>
      {(account) => (
        <Page
          key={memberId}
          title={account.erasedAt ? fromServer(account.name) : account.name}
          back={TO_MEMBERS}
          lead={
            <div className="row">
              <span className="code">{account.card}</span>
              <Badge tone="brand">{account.tier.name}</Badge>
              <MemberBadge status={account.status} hasExpired={hasExpired(account)} />
            </div>
          }
          actions={!account.erasedAt && <Actions account={account} />}
        >
          {account.erasedAt ? (
            <Alert>
              {t('This person’s data was erased on {date}.', { date: date(account.erasedAt) })}
            </Alert>
          ) : (
            <AccountAlerts account={account} />
          )}
          <About account={account} />
          <TabLinks
            label={t('About this member')}
            tabs={[
              { to: path, label: t('Loans'), count: account.loans },
              { to: `${path}/holds`, label: t('Holds'), count: account.holds },
              { to: `${path}/ledger`, label: t('Ledger') },
              { to: `${path}/history`, label: t('Past loans') },
              { to: `${path}/activity`, label: t('Activity') },
              { to: `/notices?member=${memberId}`, label: t('Notices') },
            ]}
          />
          <Tab account={account} tab={tab} />
        </Page>
      )}
    </RecordPage>
  );
}
