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
      <h2>{t('setup.offline.title')}</h2>
      {hasFailed ? (
        <>
          <Alert tone="warning">{t('setup.offline.failed')}</Alert>
          <div className="row">
            <Button variant="primary" onPress={onRetry}>
              {t('common.retry')}
            </Button>
            <Button onPress={onSkip}>{t('setup.skip')}</Button>
          </div>
        </>
      ) : (
        <Loading label={t('common.loading')} />
      )}
    </>
  );
}
