import { Alert, type Outputs } from '@carrel/ui';
import { useQuery } from '@tanstack/react-query';
import { WifiOff } from 'lucide-react';
import type { ReactElement } from 'react';
import { Link } from 'wouter';
import { client, trpc } from '../api';
import { fromServer, rich, t } from '../i18n';
import { ActionButton } from '../shared/actions';
import { dateTime, listOf } from '../shared/format';
import { isAdmin } from '../shared/library';

type Warnings = Outputs['network']['warnings'];

/** Nothing happens in the library when an address changes, so no event tells of it. */
const POLL_MILLIS = 15_000;

function AddressChange({ from, to }: NonNullable<Warnings['addressChange']>): ReactElement {
  if (!to) {
    return (
      <Alert
        tone="warning"
        icon={WifiOff}
        title={t('The computer that runs Carrel is off the network')}
      >
        {t('Kiosks and phones cannot reach it. Connect it to the library’s Wi-Fi or cable again.')}
      </Alert>
    );
  }
  const old = listOf(from);
  const dismiss = (
    <ActionButton size="small" run={() => client.network.acceptAddress.mutate({})}>
      {t('Dismiss // a warning')}
    </ActionButton>
  );
  return (
    <Alert
      tone="warning"
      icon={WifiOff}
      title={t('Carrel’s address has changed from {old} to {to}', { old, to })}
      action={isAdmin() && dismiss}
    >
      {t(
        'Kiosks that use the old one are cut off. The best cure is to get it back: check ' +
          'which Wi-Fi this computer is on, or have {old} reserved for it in the router.',
        { old },
      )}{' '}
      {isAdmin()
        ? rich('Otherwise <link>set them up again</link>.', {
            link: (text) => <Link to="/settings/kiosks">{text}</Link>,
          })
        : t('Otherwise ask an administrator to set them up again.')}{' '}
      {t('A kiosk that shows scans waiting can send them only to the old address.')}
    </Alert>
  );
}

function DomainTrouble({
  name,
  expiresAt,
  problem,
}: NonNullable<Warnings['domain']>): ReactElement {
  const title = expiresAt
    ? t('The certificate for {name} is not renewed, and ends {time}', {
        name,
        time: dateTime(expiresAt),
      })
    : t('{name} has no certificate, so phones cannot use it', { name });
  return (
    <Alert tone="warning" title={title}>
      {t(
        'The name must lead to this computer from the internet, on ports 80 and 443. Carrel' +
          ' keeps trying, and tries at once when it is restarted. The last try ended: ' +
          '{problem}',
        { problem: fromServer(problem ?? '') },
      )}
    </Alert>
  );
}

export function NetworkWarnings(): ReactElement {
  const { data } = useQuery({
    ...trpc.network.warnings.queryOptions(),
    refetchInterval: POLL_MILLIS,
  });
  return (
    <>
      {data?.addressChange && <AddressChange {...data.addressChange} />}
      {data?.domain && <DomainTrouble {...data.domain} />}
    </>
  );
}
