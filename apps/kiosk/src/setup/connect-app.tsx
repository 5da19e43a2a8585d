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
    if (here === undefined || secure !== null) return <Loading label={t('Loading')} />;
    if (!here)
      return (
        <Alert tone="warning">
          {t('We cannot reach the library’s system just now. Please try again in a moment.')}
        </Alert>
      );
    if (!here.authority)
      return (
        <Alert tone="warning">
          {t(
            'Carrel has no secure address for this device yet. In the staff app, choose Settings › Kiosks › Add a kiosk.',
          )}
        </Alert>
      );
    return (
      <>
        {!isKiosk && (
          <Alert>
            {t(
              'These steps are for the library’s own devices. On your own phone you can skip them, and pass the browser’s warning instead.',
            )}{' '}
            <a href={onward}>{t('Skip the steps')}</a>
          </Alert>
        )}
        <TrustStep authority={here.authority}>
          <Alert icon={Hourglass}>
            {t('Not trusted yet. This page goes on by itself once it is.')}
          </Alert>
        </TrustStep>
      </>
    );
  }
  return (
    <Layout
      title={t(isKiosk ? 'Set up this kiosk' : 'Connect this device')}
      outcomes={isKiosk ? {} : undefined}
    >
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
