import type { DeviceGreeting } from '@carrel/api/kernel';
import { buttonClass, Select } from '@carrel/ui';
import { Download } from 'lucide-react';
import { useState, type ReactElement, type ReactNode } from 'react';
import { useWording } from '../shell/display';
import { DEVICE_KINDS, deviceKindOf } from './device-kind';

interface TrustStepProps {
  authority: NonNullable<DeviceGreeting['authority']>;
  /** How the reader goes on afterwards. */
  children: ReactNode;
}

export function TrustStep({ authority, children }: TrustStepProps): ReactElement {
  const { t } = useWording();
  const [kind, setKind] = useState(() => deviceKindOf(navigator));
  const steps = t(`trust.steps.${kind}`, { name: authority.name }).split('\n');
  return (
    <>
      <h2>{t('trust.title')}</h2>
      <p className="muted">{t('trust.why')}</p>
      <div className="row setup__download">
        <Select
          label={t('trust.device')}
          options={DEVICE_KINDS.map((value) => ({ value, label: t(`trust.kind.${value}`) }))}
          value={kind}
          onChange={setKind}
        />
        <a className={buttonClass({ variant: 'primary' })} href="/carrel.crt">
          <Download />
          {t('trust.download')}
        </a>
      </div>
      <ol className="setup__steps">
        {steps.map((step) => (
          <li key={step}>{step}</li>
        ))}
      </ol>
      {children}
      <details>
        <summary>{t('trust.stuck')}</summary>
        <p>{t('trust.stuckHelp')}</p>
        <p>{t('trust.fingerprint')}</p>
        <p className="setup__fingerprint">{authority.fingerprint.replaceAll(':', ' ')}</p>
      </details>
    </>
  );
}
