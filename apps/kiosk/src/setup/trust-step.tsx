import type { DeviceGreeting } from '@carrel/api/kernel';
import { buttonClass, Select } from '@carrel/ui';
import { Download } from 'lucide-react';
import { useState, type ReactElement, type ReactNode } from 'react';
import { useWording } from '../shell/display';
import { DEVICE_KINDS, deviceKindOf } from './device-kind';
import { DEVICE_NAMES, TRUST_STEPS } from './trust-words';

interface TrustStepProps {
  authority: NonNullable<DeviceGreeting['authority']>;
  /** How the reader goes on afterwards. */
  children: ReactNode;
}

export function TrustStep({ authority, children }: TrustStepProps): ReactElement {
  const { t } = useWording();
  const [kind, setKind] = useState(() => deviceKindOf(navigator));
  const steps = TRUST_STEPS[kind].map((step) => t(step, { name: authority.name }));
  return (
    <>
      <h2>{t('Trust the library’s certificate')}</h2>
      <p className="muted">
        {t(
          'It encrypts the connection, and a browser allows the camera only then. You do this once.',
        )}
      </p>
      <div className="row setup__download">
        <Select
          label={t('This device')}
          options={DEVICE_KINDS.map((value) => ({ value, label: t(DEVICE_NAMES[value]) }))}
          value={kind}
          onChange={setKind}
        />
        <a className={buttonClass({ variant: 'primary' })} href="/carrel.crt">
          <Download />
          {t('Get the certificate')}
        </a>
      </div>
      <ol className="setup__steps">
        {steps.map((step) => (
          <li key={step}>{step}</li>
        ))}
      </ol>
      {children}
      <details>
        <summary>{t('Done all that, and nothing happens?')}</summary>
        <p>
          {t(
            'Check that the device’s date and time are right. Then close the browser completely, and open this address again.',
          )}
        </p>
        <p>{t('The certificate’s SHA-256 fingerprint should be this, as in the staff app:')}</p>
        <p className="setup__fingerprint">{authority.fingerprint.replaceAll(':', ' ')}</p>
      </details>
    </>
  );
}
