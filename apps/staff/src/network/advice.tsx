import type { Outputs } from '@carrel/ui';
import type { ReactElement } from 'react';
import { t } from '../i18n';

export type NetworkStatus = Outputs['network']['status'];

function firewallAdvice({ platform, port }: NetworkStatus): string {
  if (platform === 'win32')
    return t(
      'If Windows asks about Node.js, choose Allow. Otherwise open Windows Security, ' +
        'Firewall & network protection, Allow an app through firewall, and tick Node.js. ' +
        'The Wi-Fi must be marked as a private network.',
    );
  if (platform === 'darwin')
    return t(
      'If the Mac asks about “node”, choose Allow. Otherwise open System Settings, Network, Firewall, Options, and allow “node”.',
    );
  return t(
    'If this computer has a firewall, open TCP port {port} in it. On Ubuntu that is ' +
      '“sudo ufw allow {port}/tcp”. In a container, set CARREL_PUBLIC_URL to the address ' +
      'of the computer that runs it.',
    { port },
  );
}

function sleepAdvice({ platform }: NetworkStatus): string {
  if (platform === 'win32')
    return t(
      'In Settings, System, Power, set sleep to Never when plugged in, and closing the lid to Do nothing.',
    );
  if (platform === 'darwin')
    return t(
      'In System Settings, Battery, Options (or Energy), turn on “Prevent automatic sleeping”. Leave a laptop’s lid open.',
    );
  return t('In Settings, Power, turn off Automatic Suspend. Leave a laptop’s lid open.');
}

interface AdviceProps {
  status: NetworkStatus;
  isOpen?: boolean;
}

/** What cuts off a kiosk that works today. */
export function StayingAdvice({ status, isOpen }: AdviceProps): ReactElement {
  return (
    <>
      <details className="advice" open={isOpen}>
        <summary>{t('Keep the computer awake')}</summary>
        <p>
          {t(
            'Kiosks are cut off while the computer that runs Carrel sleeps, and come back when it wakes. Keep it plugged in.',
          )}{' '}
          {sleepAdvice(status)}
        </p>
      </details>
      <details className="advice" open={isOpen}>
        <summary>{t('Keep its address from changing')}</summary>
        <p>
          {t(
            'A router may give the computer a new address after a restart. A kiosk that knew ' +
              'only the old one must then be set up again. Ask whoever looks after the router to ' +
              'reserve the address (a “DHCP reservation”). Carrel warns staff if it does change.',
          )}
        </p>
      </details>
    </>
  );
}

/** In the words of the system that Carrel runs on. */
export function NetworkAdvice({ status }: AdviceProps): ReactElement {
  return (
    <div>
      <details className="advice">
        <summary>{t('If the tablet cannot open the page')}</summary>
        <p>
          <strong>{t('The same network.')}</strong>{' '}
          {t(
            'Put the tablet on the same Wi-Fi as the computer that runs Carrel, and turn off any VPN. Guest and pupil networks often keep devices apart.',
          )}
        </p>
        <p>
          <strong>{t('The firewall.')}</strong> {firewallAdvice(status)}
        </p>
      </details>
      <StayingAdvice status={status} />
      {status.fingerprint && (
        <details className="advice">
          <summary>{t('Check the certificate')}</summary>
          <p>
            {t('Before it is installed, a device can show its SHA-256 fingerprint. It must be:')}
          </p>
          <p className="code">{status.fingerprint.replaceAll(':', ' ')}</p>
        </details>
      )}
    </div>
  );
}
