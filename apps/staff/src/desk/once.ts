import { absorbSecondTap } from '@carrel/ui';

/** An `onPress` for a button that goes away, so that a double click spares the one that takes its place. */
export function once(act: () => void): typeof absorbSecondTap {
  return (press) => {
    absorbSecondTap(press);
    act();
  };
}
