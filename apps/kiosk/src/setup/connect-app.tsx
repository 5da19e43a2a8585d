import type { DeviceGreeting } from '@carrel/api/kernel';
import { Alert, createApi, Loading } from '@carrel/ui';
import { useQuery } from '@tanstack/react-query';
import { Hourglass } from 'lucide-react';
import { useEffect, type ReactElement } from 'react';
import { useWording } from '../shell/display';
import { greetingFrom } from './greeting';
import { Layout, SetupProvider } from './layout';
import { TrustStep } from './trust-step';

const RECHECK_MS = 2000;

const api = createApi({ app: 'kiosk' });
const secureOrigin = `https://${location.host}`;
/** The page that was asked for. A device that asked for none is to be a kiosk. */
const asked = new URLSearchParams(location.search).get('then');
const onward = secureOrigin + (asked?.startsWith('/') ? asked : '/kiosk/setup') + location.hash;
const isKiosk = !asked || asked.startsWith('/kiosk');

function useGreeting(origin: string): DeviceGreeting | null | undefined {
  return useQuery({
    queryKey: ['greeting', origin],
    queryFn: () => greetingFrom(origin),
    refetchInterval: RECHECK_MS,
  }).data;
}

function ConnectPage(): ReactElement {
  const { t } = useWording();
  const here = useGreeting(location.origin);
  const secure = useGreeting(secureOrigin);
  const isTrusted = Boolean(secure);
  useEffect(() => {
    if (isTrusted) location.replace(onward);
  }, [isTrusted]);

  function content(): ReactElement {
    if (here === undefined || secure !== null) return <Loading label={t('common.loading')} />;
    if (!here) return <Alert tone="warning">{t('common.unreachable')}</Alert>;
    if (!here.authority) return <Alert tone="warning">{t('trust.notSecure')}</Alert>;
    return (
      <>
        {!isKiosk && (
          <Alert>
            {t('trust.notOurs')} <a href={onward}>{t('trust.without')}</a>
          </Alert>
        )}
        <TrustStep authority={here.authority}>
          <Alert icon={Hourglass}>{t('trust.waiting')}</Alert>
        </TrustStep>
      </>
    );
  }
  return (
    <Layout title={t(isKiosk ? 'pair.title' : 'trust.connect')} outcomes={isKiosk ? {} : undefined}>
      {content()}
    </Layout>
  );
}

/** Served over plain HTTP. It moves on as soon as the device trusts the secure address. */
export function ConnectApp(): ReactElement {
  return (
    <SetupProvider api={api}>
      <ConnectPage />
    </SetupProvider>
  );
}
