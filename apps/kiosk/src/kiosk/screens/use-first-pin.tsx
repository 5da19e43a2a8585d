import { absorbSecondTap, type ButtonProps } from '@carrel/ui';
import { lazy, Suspense, useState, type ReactElement } from 'react';
import { wasPinCode } from '../../shell/first-pin';
import { useKiosk } from '../visit/context';
import type { Goal } from '../visit/state';

const FirstPinScreen = lazy(() => import('./first-pin-screen'));

interface FirstPin {
  /** Shown in place of the PIN screen while there is one. */
  screen: ReactElement | undefined;
  start: ButtonProps['onPress'];
  /** Call it after a sign-in. If what was typed turned out to be the card's code, it starts. */
  startIfCode: (typed: string) => void;
}

export function useFirstPin(card: string, goal: Goal): FirstPin {
  const { visit } = useKiosk();
  const [begun, setBegun] = useState<{ card: string; code?: string }>();
  // What one person began must not be there for the next card.
  if (begun && begun.card !== card) setBegun(undefined);
  return {
    screen: begun && (
      <Suspense>
        <FirstPinScreen {...begun} goal={goal} onLeave={() => setBegun(undefined)} />
      </Suspense>
    ),
    start(press) {
      absorbSecondTap(press);
      setBegun({ card });
    },
    startIfCode(typed) {
      const { trouble } = visit.state;
      if (trouble && 'error' in trouble && wasPinCode(trouble.error))
        setBegun({ card, code: typed });
    },
  };
}
