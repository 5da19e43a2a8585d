import { Button } from '@carrel/ui';
import { useKeyboardScanner, Viewfinder, type Camera } from '@carrel/ui/scanner';
import type { ReactElement } from 'react';
import { useCameraWords } from '../shell/camera-words';
import { useWording } from '../shell/display';

interface ScanStepProps {
  step: 'camera' | 'label';
  camera: Camera;
  onScan: (text: string) => void;
  onSkip: () => void;
}

/** First the camera is allowed, and then it or a scanner reads something. */
export function ScanStep({ step, camera, onScan, onSkip }: ScanStepProps): ReactElement {
  const { t } = useWording();
  const words = useCameraWords();
  const wanted = step === 'label' && !camera.stream ? 'scanner' : step;
  useKeyboardScanner(onScan);
  return (
    <>
      <h2>{t(`setup.${wanted}.title`)}</h2>
      <p className="muted">{t(`setup.${wanted}.help`)}</p>
      {wanted !== 'scanner' && <Viewfinder camera={camera} words={words} onScan={onScan} />}
      <div className="row">
        <Button onPress={onSkip}>
          {t(step === 'camera' ? 'setup.camera.skip' : 'setup.skip')}
        </Button>
      </div>
    </>
  );
}
