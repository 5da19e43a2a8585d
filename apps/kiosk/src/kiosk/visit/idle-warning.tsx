import { Button, Dialog, playSound } from '@carrel/ui';
import { useEffect, useEffectEvent, useState, type ReactElement } from 'react';
import { useWording } from '../../shell/display';
import { useLibrary } from '../../shell/library';
import { useKiosk } from './context';

/** What WCAG asks for, to answer a time limit. */
const WARNING_SECONDS = 20;
const TICK_MS = 250;
const SIGNS_OF_LIFE = ['pointerdown', 'keydown', 'wheel'];

/** Starts over when nobody has touched or scanned for the library's idle time, after a warning. */
export function IdleWarning(): ReactElement | null {
  const { t } = useWording();
  const { kioskIdleSeconds } = useLibrary();
  const { visit, screen, patron, scans } = useKiosk();
  const [secondsLeft, setSecondsLeft] = useState<number>();
  const isWarning = secondsLeft !== undefined;

  const tick = useEffectEvent(() => {
    if (visit.activeAt === undefined) return;
    const left = Math.ceil(kioskIdleSeconds - (Date.now() - visit.activeAt) / 1000);
    const hasWorkToLose = screen.name !== 'home' || patron !== undefined || scans.length > 0;
    const warns = hasWorkToLose && left <= Math.min(WARNING_SECONDS, kioskIdleSeconds / 2);
    if (left <= 0) return visit.startOver();
    if (warns && !isWarning) playSound('attention');
    setSecondsLeft(warns ? left : undefined);
  });
  useEffect(() => {
    const timer = setInterval(() => tick(), TICK_MS);
    return () => clearInterval(timer);
  }, []);

  // While the warning shows, a touch is for one of its buttons.
  useEffect(() => {
    if (isWarning) return;
    const listening = new AbortController();
    const options = { capture: true, passive: true, signal: listening.signal };
    for (const type of SIGNS_OF_LIFE) window.addEventListener(type, () => visit.touch(), options);
    return () => listening.abort();
  }, [visit, isWarning]);

  function stay(): void {
    visit.touch();
    setSecondsLeft(undefined);
  }
  if (!isWarning) return null;
  return (
    <Dialog
      title={t('Are you still there?')}
      role="alertdialog"
      closeLabel={t('Close')}
      isDismissable
      onClose={stay}
    >
      <span className="countdown" role="timer">
        {secondsLeft}
      </span>
      <p>{t('To keep your account private, this kiosk is about to start over.')}</p>
      <Button variant="primary" size="large" onPress={stay}>
        {t('I’m still here')}
      </Button>
      <Button onPress={() => visit.startOver()}>{t('Start over')}</Button>
    </Dialog>
  );
}
