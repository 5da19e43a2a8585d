import { absorbSecondTap, type ButtonProps } from '@carrel/ui';
import { lazy, Suspense, useState, type ReactElement } from 'react';
import { wasPinCode } from '../../shell/first-pin';
import { useKiosk } from '../visit/context';

const FirstPinScreen = lazy(() => import('./first-pin-screen'));

interface FirstPin {
  /** Shown in place of the PIN screen while there is one. */
  screen: ReactElement | undefined;
  start: ButtonProps['onPress'];
  /** Call it after a sign-in. If what was typed turned out to be the card's code, it starts. */
  startIfCode: (typed: string) => void;
}

export function useFirstPin(card: string): FirstPin {
  const { visit } = useKiosk();
  const [begun, setBegun] = useState<{ code?: string }>();
  return {
    screen: begun && (
      <Suspense>
        <FirstPinScreen card={card} {...begun} onLeave={() => setBegun(undefined)} />
      </Suspense>
    ),
    start(press) {
      absorbSecondTap(press);
      setBegun({});
    },
    startIfCode(typed) {
      const { trouble } = visit.state;
      if (trouble && 'error' in trouble && wasPinCode(trouble.error)) setBegun({ code: typed });
    },
  };
}
