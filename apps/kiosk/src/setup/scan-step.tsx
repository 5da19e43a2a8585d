import { phrase } from '@carrel/domain';
import { Button } from '@carrel/ui';
import { useKeyboardScanner, Viewfinder, type Camera } from '@carrel/ui/scanner';
import type { ReactElement } from 'react';
import { useCameraWords } from '../shell/camera-words';
import { useWording } from '../shell/display';
import { useLibrary } from '../shell/library';

const WORDS: Record<'camera' | 'label' | 'scanner', { title: string; help: string }> = {
  camera: {
    title: phrase('Allow the camera'),
    help: phrase('When the browser asks, choose Allow. The picture stays on this device.'),
  },
  label: {
    title: phrase('Show it a barcode'),
    help: phrase(
      'Hold up any book’s label or a library card, about a hand’s length away. Nothing is lent.',
    ),
  },
  scanner: {
    title: phrase('Scan a barcode'),
    help: phrase(
      'Use this device’s USB or Bluetooth scanner on any label. Without one, patrons type the numbers.',
    ),
  },
};

interface ScanStepProps {
  step: 'camera' | 'label';
  camera: Camera;
  onScan: (text: string) => void;
  onSkip: () => void;
}

/** First the camera is allowed, and then it or a scanner reads something. */
export function ScanStep({ step, camera, onScan, onSkip }: ScanStepProps): ReactElement {
  const { t } = useWording();
  const { barcodeKinds } = useLibrary();
  const words = useCameraWords();
  const wanted = step === 'label' && !camera.stream ? 'scanner' : step;
  useKeyboardScanner(onScan);
  return (
    <>
      <h2>{t(WORDS[wanted].title)}</h2>
      <p className="muted">{t(WORDS[wanted].help)}</p>
      {wanted !== 'scanner' && (
        <Viewfinder camera={camera} kinds={barcodeKinds} words={words} onScan={onScan} />
      )}
      <div className="row">
        <Button onPress={onSkip}>
          {t(step === 'camera' ? 'Go on without a camera' : 'Skip this check')}
        </Button>
      </div>
    </>
  );
}
