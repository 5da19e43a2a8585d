import { Alert, Button, createApi, Loading, playSound } from '@carrel/ui';
import { useCamera } from '@carrel/ui/scanner';
import { useQuery } from '@tanstack/react-query';
import { useEffect, useState, type ReactElement } from 'react';
import { useWording } from '../shell/display';
import { checkArrival, checkOffline, type Arrival } from './checks';
import { currentStep, Layout, SetupProvider, STEPS, type Outcomes, type Step } from './layout';
import { OfflineStep } from './offline-step';
import { PairStep } from './pair-step';
import { Ready } from './ready';
import { ScanStep } from './scan-step';
import { TrustStep } from './trust-step';

const ONCE = { staleTime: 'static' } as const;
const api = createApi({ app: 'kiosk' });

document.querySelector('link[rel="manifest"]')?.setAttribute('href', '/kiosk.webmanifest');

function Arriving({ arrival }: { arrival: Arrival | undefined }): ReactElement {
  const { t } = useWording();
  useEffect(() => {
    if (arrival?.state === 'moving') location.replace(arrival.to);
  }, [arrival]);
  if (arrival?.state !== 'untrusted') return <Loading label={t('Loading')} />;
  const again = <Button onPress={() => location.reload()}>{t('Try again')}</Button>;
  return (
    <TrustStep authority={arrival.authority}>
      <Alert tone="warning" action={again}>
        {t(
          'The browser’s warning was passed, but the certificate is not trusted. The kiosk would not work offline.',
        )}
      </Alert>
    </TrustStep>
  );
}

function SetupPage(): ReactElement {
  const { t } = useWording();
  const [skipped, setSkipped] = useState<Step[]>([]);
  const [label, setLabel] = useState<string>();
  const [kioskName, setKioskName] = useState<string>();
  const { data: arrival } = useQuery({ queryKey: ['arrival'], queryFn: checkArrival, ...ONCE });
  const isTrusted = arrival?.state === 'trusted';
  const offline = useQuery({
    queryKey: ['offline'],
    queryFn: checkOffline,
    enabled: isTrusted,
    ...ONCE,
  });
  const camera = useCamera(isTrusted && !kioskName && !skipped.includes('camera'), 'user');
  const [hasCamera, setHasCamera] = useState(false);
  if (camera.stream && !hasCamera) setHasCamera(true);

  const passed = {
    trust: isTrusted,
    camera: hasCamera,
    label,
    offline: offline.data,
    pair: kioskName,
  };
  const outcomes: Outcomes = {};
  for (const each of STEPS) {
    if (passed[each]) outcomes[each] = 'done';
    else if (skipped.includes(each)) outcomes[each] = 'skipped';
    else break;
  }
  const step = currentStep(outcomes);
  const skip = (): void => setSkipped(step ? [...skipped, step] : skipped);

  function onScan(text: string): void {
    playSound('success');
    setLabel(text);
  }

  function onPaired({ name }: { name: string }): void {
    // The code is spent, and a bookmark made now should open the kiosk.
    history.replaceState(null, '', '/kiosk');
    void navigator.storage?.persist?.();
    setKioskName(name);
  }

  return (
    <Layout title={t('Set up this kiosk')} outcomes={outcomes}>
      {step === 'trust' && <Arriving arrival={arrival} />}
      {(step === 'camera' || step === 'label') && (
        <ScanStep step={step} camera={camera} onScan={onScan} onSkip={skip} />
      )}
      {step === 'offline' && (
        <OfflineStep
          hasFailed={offline.isError && !offline.isFetching}
          onRetry={() => void offline.refetch()}
          onSkip={skip}
        />
      )}
      {step === 'pair' && <PairStep api={api} onPaired={onPaired} />}
      {kioskName && <Ready name={kioskName} label={label} />}
    </Layout>
  );
}

/** Checks all that a kiosk needs of this device, and then pairs it. */
export function SetupApp(): ReactElement {
  return (
    <SetupProvider api={api}>
      <SetupPage />
    </SetupProvider>
  );
}
