import { Button } from '@carrel/ui';
import { useQuery } from '@tanstack/react-query';
import type { ReactElement } from 'react';
import { client, trpc } from '../api';
import { t } from '../i18n';
import { confirm } from '../shared/actions';
import { dateTime, listOf } from '../shared/format';
import { Section } from '../shared/page';
import { NetworkAdvice, type NetworkStatus } from './advice';
import { LetInButton } from './no-way-in';

const IS_AT_THE_SERVER = ['localhost', '127.0.0.1', '[::1]'].includes(location.hostname);
/** No event tells of a new address. */
const POLL_MILLIS = 5000;

function TakeBackButton({ isOpenAnyway }: NetworkStatus): ReactElement {
  const keepingOut = {
    title: t('Keep other devices out?'),
    label: t('Keep them out'),
    body: IS_AT_THE_SERVER
      ? t('Kiosks, phones and other computers are cut off at once. Kiosks stay paired.')
      : t(
          'This device is cut off too. You can let them in again only at the computer that runs Carrel.',
        ),
  };
  const endingHttps = {
    title: t('Turn HTTPS off?'),
    label: t('Turn HTTPS off'),
    body: t(
      'Kiosks that use it are cut off. Carrel was started with --host or CARREL_HOST, so other devices can still reach it, unencrypted.',
    ),
  };
  const words = isOpenAnyway ? endingHttps : keepingOut;
  const run = (): Promise<unknown> => client.network.allowDevices.mutate({ allowed: false });
  return (
    <Button size="small" onPress={() => confirm({ ...words, isDangerous: true, run })}>
      {words.label}
    </Button>
  );
}

function standing({ addresses, devicesAllowed, isOpenAnyway }: NetworkStatus): string {
  const urls = addresses.map(({ url }) => url);
  if (urls.length > 0)
    return t('They reach Carrel at {addresses}', { addresses: listOf(urls, 'disjunction') });
  if (devicesAllowed) return t('They are let in, but this computer is not on a network.');
  return isOpenAnyway
    ? t('They reach Carrel without HTTPS, so their cameras do not work.')
    : t('They are kept out: only this computer can reach Carrel.');
}

/** A library with no kiosk, which only this computer reaches, does not see it. */
export function OtherDevices({ hasKiosks }: { hasKiosks: boolean }): ReactElement | null {
  const { data: status } = useQuery({
    ...trpc.network.status.queryOptions(),
    refetchInterval: POLL_MILLIS,
  });
  if (!status) return null;
  const { addresses, devicesAllowed, domain } = status;
  const isReached = addresses.length > 0 || devicesAllowed === true;
  if (!isReached && !(hasKiosks && devicesAllowed === false)) return null;
  const action = devicesAllowed ? (
    <TakeBackButton {...status} />
  ) : (
    !isReached && <LetInButton size="small" />
  );
  return (
    <Section title={t('Other devices')} lead={standing(status)} actions={action}>
      {domain?.expiresAt && (
        <p>
          {t('The certificate for {name} lasts until {time}. Carrel renews it by itself.', {
            name: domain.name,
            time: dateTime(domain.expiresAt),
          })}
        </p>
      )}
      {isReached && <NetworkAdvice status={status} />}
    </Section>
  );
}
