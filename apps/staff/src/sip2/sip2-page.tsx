import { Alert, Badge, Button } from '@carrel/ui';
import { useQuery } from '@tanstack/react-query';
import { Cable, Plus } from 'lucide-react';
import type { ReactElement, ReactNode } from 'react';
import { client, trpc } from '../api';
import { rich, t } from '../i18n';
import { act, confirm, MoreMenu } from '../shared/actions';
import { openDialog } from '../shared/dialogs';
import { dateTime, dotted } from '../shared/format';
import { branchName, hasBranches } from '../shared/library';
import { Loaded } from '../shared/loaded';
import { Page } from '../shared/page';
import { Table } from '../shared/table';
import { AccountDialog, CHARSETS, showPassword, type Account } from './account-dialog';

function code(text: ReactNode): ReactElement {
  return <span className="code">{text}</span>;
}

function Listener(): ReactNode {
  const { data: listener } = useQuery(trpc.sip2.status.queryOptions());
  if (listener === undefined) return null;
  if (listener === null) {
    return (
      <Alert title={t('SIP2 is off')}>
        {rich('To let devices connect, start Carrel with <code>--sip2-port 6001</code>.', { code })}
      </Alert>
    );
  }
  return (
    <Alert
      tone="success"
      title={t(
        listener.tls
          ? 'Devices connect to port {port}, with TLS'
          : 'Devices connect to port {port}, without TLS',
        { port: listener.port },
      )}
    >
      {listener.loopbackOnly &&
        rich(
          'Only this computer can reach it. To let others in, start Carrel with <code>--host 0.0.0.0</code>.',
          { code },
        )}
    </Alert>
  );
}

function accountMenu(account: Account): ReactElement {
  const { id: accountId, name, enabled } = account;
  const resetPassword = (): void =>
    confirm({
      title: t('Give {name} a new password?', { name }),
      body: t('It is cut off until the new one is entered in its settings.'),
      label: t('Make a new password'),
      run: async () =>
        showPassword(account, (await client.sip2.resetPassword.mutate({ accountId })).password),
    });
  const remove = (): void =>
    confirm({
      title: t('Remove {name}? // a thing, for good', { name }),
      body: t('It stops working at once.'),
      label: t('Remove // for good'),
      isDangerous: true,
      run: () => client.sip2.remove.mutate({ accountId }),
    });
  const toggle = (): void =>
    void act(() => client.sip2.update.mutate({ accountId, enabled: !enabled }));
  return (
    <MoreMenu
      label={t('More for {name}', { name })}
      actions={[
        { label: t('Edit'), onAction: () => openDialog(<AccountDialog account={account} />) },
        { label: t('New password'), onAction: resetPassword },
        { label: enabled ? t('Disable') : t('Enable'), onAction: toggle },
        { label: t('Remove // for good'), onAction: remove },
      ]}
    />
  );
}

function settingsOf({ charset, requiresPin, takesPayments }: Account): string {
  const charsetName = CHARSETS.find(({ value }) => value === charset)?.label;
  return dotted(
    charsetName,
    requiresPin ? t('Asks for a PIN') : t('Card only'),
    takesPayments && t('Takes payments'),
  );
}

function nameOf({ name, enabled }: Account): ReactElement {
  return (
    <span className="row">
      <strong>{name}</strong>
      {!enabled && <Badge>{t('Disabled // of an account')}</Badge>}
    </span>
  );
}

export function Sip2Page(): ReactElement {
  const accounts = useQuery(trpc.sip2.list.queryOptions());
  return (
    <Page
      title={t('SIP2 devices')}
      lead={t('Self-check machines, sorters and e-book vendors. Each has an account of its own.')}
      actions={
        <Button variant="primary" icon={Plus} onPress={() => openDialog(<AccountDialog />)}>
          {t('Add a device')}
        </Button>
      }
    >
      <Listener />
      <Loaded query={accounts}>
        {(rows) => (
          <Table
            label={t('SIP2 devices')}
            rows={rows}
            columns={[
              { header: t('Name'), cell: nameOf },
              {
                header: t('Login // the name that a device signs in with'),
                cell: ({ login }) => <span className="code">{login}</span>,
              },
              hasBranches() && {
                header: t('Branch'),
                cell: ({ branchId }) => branchName(branchId),
              },
              { header: t('Settings'), cell: settingsOf },
              {
                header: t('Last login'),
                kind: 'nowrap',
                cell: ({ lastLoginAt }) => (lastLoginAt ? dateTime(lastLoginAt) : t('Never')),
              },
              { header: t('Actions'), kind: 'actions', cell: accountMenu },
            ]}
            empty={{
              icon: Cable,
              title: t('No devices'),
              hint: t('Carrel’s own kiosk needs no account here.'),
            }}
          />
        )}
      </Loaded>
    </Page>
  );
}
