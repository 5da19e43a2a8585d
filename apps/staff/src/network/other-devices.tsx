import { Button } from '@carrel/ui';
import { useQuery } from '@tanstack/react-query';
import type { ReactElement } from 'react';
import { client, trpc } from '../api';
import { confirm } from '../shared/actions';
import { dateTime } from '../shared/format';
import { Section } from '../shared/page';
import { NetworkAdvice } from './advice';

const IS_AT_THE_SERVER = ['localhost', '127.0.0.1', '[::1]'].includes(location.hostname);

function keepDevicesOut(): void {
  confirm({
    title: 'Keep other devices out?',
    body: IS_AT_THE_SERVER
      ? 'Kiosks, phones and other computers are cut off at once. Kiosks stay paired.'
      : 'This device is cut off too. You can let them in again only at the computer that runs Carrel.',
    label: 'Keep them out',
    isDangerous: true,
    run: () => client.network.allowDevices.mutate({ allowed: false }),
  });
}

/** Shown once anything but this computer can reach Carrel. */
export function OtherDevices(): ReactElement | null {
  const { data: status } = useQuery(trpc.network.status.queryOptions());
  if (!status || (status.addresses.length === 0 && !status.devicesAllowed)) return null;
  const { addresses, devicesAllowed, domain } = status;
  const keepOut = (
    <Button size="small" onPress={keepDevicesOut}>
      Keep them out
    </Button>
  );
  const where = addresses.map(({ url }) => url).join(' or ');
  const lead = where
    ? `They reach Carrel at ${where}`
    : 'They are let in, but this computer is not on a network.';
  return (
    <Section title="Other devices" lead={lead} actions={devicesAllowed && keepOut}>
      {domain?.expiresAt && (
        <p>
          The certificate for {domain.name} lasts until {dateTime(domain.expiresAt)}. Carrel renews
          it by itself.
        </p>
      )}
      <NetworkAdvice status={status} />
    </Section>
  );
}
