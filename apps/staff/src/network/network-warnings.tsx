import { Alert, type Outputs } from '@carrel/ui';
import { useQuery } from '@tanstack/react-query';
import { WifiOff } from 'lucide-react';
import type { ReactElement } from 'react';
import { Link } from 'wouter';
import { client, trpc } from '../api';
import { ActionButton } from '../shared/actions';
import { dateTime } from '../shared/format';
import { isAdmin } from '../shared/library';

type Warnings = Outputs['network']['warnings'];

/** Nothing happens in the library when an address changes, so no event tells of it. */
const POLL_MILLIS = 15_000;

function AddressChange({ from, to }: NonNullable<Warnings['addressChange']>): ReactElement {
  if (!to) {
    return (
      <Alert tone="warning" icon={WifiOff} title="The computer that runs Carrel is off the network">
        Kiosks and phones cannot reach it. Connect it to the library’s Wi-Fi or cable again.
      </Alert>
    );
  }
  const old = from.join(' and ');
  const dismiss = (
    <ActionButton size="small" run={() => client.network.acceptAddress.mutate({})}>
      Dismiss
    </ActionButton>
  );
  return (
    <Alert
      tone="warning"
      icon={WifiOff}
      title={`Carrel’s address has changed from ${old} to ${to}`}
      action={isAdmin() && dismiss}
    >
      Kiosks that use the old one are cut off. The best cure is to get it back: check which Wi-Fi
      this computer is on, or have {old} reserved for it in the router. Otherwise{' '}
      {isAdmin() ? (
        <Link to="/settings/kiosks">set them up again</Link>
      ) : (
        'ask an administrator to set them up again'
      )}
      . A kiosk that shows scans waiting can send them only to the old address.
    </Alert>
  );
}

function DomainTrouble({
  name,
  expiresAt,
  problem,
}: NonNullable<Warnings['domain']>): ReactElement {
  const title = expiresAt
    ? `The certificate for ${name} is not renewed, and ends ${dateTime(expiresAt)}`
    : `${name} has no certificate, so phones cannot use it`;
  return (
    <Alert tone="warning" title={title}>
      The name must lead to this computer from the internet, on ports 80 and 443. Carrel keeps
      trying, and tries at once when it is restarted. The last try ended: {problem}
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
