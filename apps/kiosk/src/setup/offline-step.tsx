import { Alert, Button, Loading } from '@carrel/ui';
import type { ReactElement } from 'react';
import { useWording } from '../shell/display';

interface OfflineStepProps {
  hasFailed: boolean;
  onRetry: () => void;
  onSkip: () => void;
}

export function OfflineStep({ hasFailed, onRetry, onSkip }: OfflineStepProps): ReactElement {
  const { t } = useWording();
  return (
    <>
      <h2>{t('Keeping the kiosk on this device')}</h2>
      {hasFailed ? (
        <>
          <Alert tone="warning">
            {t(
              'The browser would not keep it, so the kiosk cannot be relied on while the network ' +
                'is down. Leave private browsing, free some storage, and check the Wi-Fi.',
            )}
          </Alert>
          <div className="row">
            <Button variant="primary" onPress={onRetry}>
              {t('Try again')}
            </Button>
            <Button onPress={onSkip}>{t('Skip this check')}</Button>
          </div>
        </>
      ) : (
        <Loading label={t('Loading')} />
      )}
    </>
  );
}
