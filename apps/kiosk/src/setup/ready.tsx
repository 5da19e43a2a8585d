import { Alert, buttonClass } from '@carrel/ui';
import type { ReactElement } from 'react';
import { useWording } from '../shell/display';
import { useLibrary } from '../shell/library';
import { deviceKindOf } from './device-kind';

export function Ready({ name, label }: { name: string; label: string | undefined }): ReactElement {
  const { t } = useWording();
  const { kioskOffline } = useLibrary();
  const kind = deviceKindOf(navigator);
  const tips = t(`setup.tips.${kind === 'ipad' || kind === 'android' ? kind : 'computer'}`);
  return (
    <>
      <h2>{t('setup.ready', { name })}</h2>
      {label && <p className="muted">{t('setup.label.read', { label })}</p>}
      <div className="row">
        <a className={buttonClass({ variant: 'primary', size: 'large' })} href="/kiosk">
          {t('demo.kiosk')}
        </a>
      </div>
      <h3>{t('setup.tips')}</h3>
      <ol className="setup__steps">
        {tips.split('\n').map((tip) => (
          <li key={tip}>{tip}</li>
        ))}
      </ol>
      {!kioskOffline && <Alert>{t('setup.offline.off')}</Alert>}
    </>
  );
}
