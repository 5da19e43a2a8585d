import { useEffect, useEffectEvent, useState } from 'react';
import { useLibrary } from '../../shell/library';
import { useKiosk } from './context';

/** What WCAG asks for, to answer a time limit. */
const WARNING_SECONDS = 20;
const TICK_MS = 250;
const SIGNS_OF_LIFE = ['pointerdown', 'keydown', 'wheel'];

/**
 * Starts over when nobody has touched or scanned for the library's idle time. Gives the seconds
 * left while it warns of that.
 */
export function useIdleCountdown(): number | undefined {
  const { kioskIdleSeconds } = useLibrary();
  const { visit, screen, patron, scans } = useKiosk();
  const [secondsLeft, setSecondsLeft] = useState<number>();
  const isWarning = secondsLeft !== undefined;

  const tick = useEffectEvent(() => {
    if (visit.state.task) visit.touch();
    if (visit.activeAt === undefined) return;
    const left = Math.ceil(kioskIdleSeconds - (Date.now() - visit.activeAt) / 1000);
    const hasWorkToLose = screen.name !== 'home' || patron !== undefined || scans.length > 0;
    const warns = hasWorkToLose && left <= Math.min(WARNING_SECONDS, kioskIdleSeconds / 2);
    if (left <= 0) return visit.startOver();
    if (warns) visit.noticeSilence();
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

  return secondsLeft;
}
