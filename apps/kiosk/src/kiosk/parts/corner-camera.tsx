import { tellNumber } from '@carrel/domain';
import { Viewfinder } from '@carrel/ui/scanner';
import type { ReactElement } from 'react';
import { useCameraWords } from '../../shell/camera-words';
import { useLibrary } from '../../shell/library';
import { useKiosk } from '../visit/context';

const HAVE_THEIR_OWN = new Set(['home', 'card', 'borrow', 'return']);

/** Hears a card on the screens that ask for no scan. Books in a patron's arms are left alone. */
export function CornerCamera(): ReactElement | null {
  const { visit, camera, screen, guide } = useKiosk();
  const { barcodeKinds } = useLibrary();
  const words = useCameraWords();
  if (HAVE_THEIR_OWN.has(screen.name) || !camera.stream) return null;
  return (
    <Viewfinder
      camera={camera}
      kinds={barcodeKinds}
      words={words}
      accepts={(text) => ['card', 'unsure'].includes(tellNumber(guide, text))}
      onScan={(text) => visit.scan(text)}
    />
  );
}
