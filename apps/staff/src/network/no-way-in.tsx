import { Alert, type ButtonProps } from '@carrel/ui';
import { Wifi, WifiOff } from 'lucide-react';
import type { ReactElement } from 'react';
import { client } from '../api';
import { t } from '../i18n';
import { ActionButton } from '../shared/actions';
import type { NetworkStatus } from './advice';

const OVERRULED = {
  host: t('It was started with --host or CARREL_HOST set to this computer alone.'),
  https: t('It was started with CARREL_HTTPS=false, and a tablet gives its camera only to HTTPS.'),
};

export function LetInButton(look: ButtonProps): ReactElement {
  return (
    <ActionButton
      {...look}
      icon={Wifi}
      run={() => client.network.allowDevices.mutate({ allowed: true })}
    >
      {t('Let other devices in')}
    </ActionButton>
  );
}

/** Why a tablet has no address to go to, and the cure. */
export function NoWayIn({ status }: { status: NetworkStatus }): ReactElement {
  if (status.overruledBy) {
    return (
      <Alert tone="warning" title={t('A tablet cannot use Carrel as it was started')}>
        {OVERRULED[status.overruledBy]} {t('Start it without that setting, and come back here.')}
      </Alert>
    );
  }
  if (status.devicesAllowed !== false) {
    return (
      <Alert tone="warning" icon={WifiOff} title={t('This computer is not on a network')}>
        {t(
          'Connect the computer that runs Carrel to the library’s Wi-Fi or cable. The QR code then appears here.',
        )}
      </Alert>
    );
  }
  return (
    <div className="stack offer">
      <h3>{t('Let the tablet reach Carrel?')}</h3>
      <p>
        {t(
          'Devices on this computer’s network will be able to open Carrel, over an encrypted ' +
            'connection. They can search the catalog; all else needs a sign-in. Carrel ' +
            'remembers your choice, and you can take it back on the Kiosks page.',
        )}
      </p>
      <div className="row">
        <LetInButton variant="primary" autoFocus />
      </div>
    </div>
  );
}
