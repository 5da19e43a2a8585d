import { phrase } from '@carrel/domain';
import { Alert, buttonClass } from '@carrel/ui';
import type { ReactElement } from 'react';
import { useWording } from '../shell/display';
import { useLibrary } from '../shell/library';
import { deviceKindOf } from './device-kind';

const TIPS: Record<'ipad' | 'android' | 'computer', string[]> = {
  ipad: [
    phrase(
      'Tap Share, then Add to Home Screen, and open it from there. If it asks for a code, choose “Set up again” in the staff app.',
    ),
    phrase('In Settings › Display & Brightness, set Auto-Lock to Never. Keep it plugged in.'),
    phrase('Turn on Guided Access, under Accessibility, to keep patrons in the kiosk.'),
  ],
  android: [
    phrase('In Chrome’s menu, tap Add to Home screen, and open it from there.'),
    phrase('In Settings › Display, choose the longest screen timeout. Keep it plugged in.'),
    phrase('Turn on App pinning, under Security, to keep patrons in the kiosk.'),
  ],
  computer: [
    phrase('Bookmark this page, and put the browser in full screen.'),
    phrase('Turn off sleep, the screen lock and the browser’s password manager.'),
    phrase('Sign out of the staff app in this browser.'),
  ],
};

export function Ready({ name, label }: { name: string; label: string | undefined }): ReactElement {
  const { t } = useWording();
  const { kioskOffline } = useLibrary();
  const kind = deviceKindOf(navigator);
  const tips = TIPS[kind === 'ipad' || kind === 'android' ? kind : 'computer'];
  return (
    <>
      <h2>{t('“{name}” is ready', { name })}</h2>
      {label && <p className="muted">{t('The test read {label}.', { label })}</p>}
      <div className="row">
        <a className={buttonClass({ variant: 'primary', size: 'large' })} href="/kiosk">
          {t('Open the kiosk')}
        </a>
      </div>
      <h3>{t('Before you leave it with patrons')}</h3>
      <ol className="setup__steps">
        {tips.map((tip) => (
          <li key={tip}>{t(tip)}</li>
        ))}
      </ol>
      {!kioskOffline && (
        <Alert>
          {t(
            'While the network is down, kiosks send patrons to the desk. To change that, turn ' +
              'on “Keep lending while the network is down” in the staff app, and save.',
          )}
        </Alert>
      )}
    </>
  );
}
