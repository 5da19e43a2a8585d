import { Button } from '@carrel/ui';
import { CameraScanner } from '@carrel/ui/scanner';
import { Camera, CameraOff, ScanBarcode } from 'lucide-react';
import { useEffect, useRef, useState, type ReactElement } from 'react';
import { t } from '../i18n';
import { CAMERA_WORDS } from './camera-words';
import { policy } from './library';
import { useScanTarget } from './scan-target';
import { SuggestBox, type Suggestion } from './suggest-box';
import { isTouchScreen } from './touch';
import { useShortcut } from './use-shortcut';

interface ScanBoxProps {
  label: string;
  onScan: (text: string) => void;
  /** For a box that suggests as one types. Without it, the box keeps its own text. */
  typing?: {
    text: string;
    onChange: (text: string) => void;
    suggestions: Suggestion[];
    note?: string;
  };
  isLarge?: boolean;
  /** The box takes the focus at first, and again whenever this changes. */
  focusOn?: string;
}

/** Takes a barcode from a scanner, the keyboard or the camera, wherever the focus is. */
export function ScanBox({ label, onScan, typing, isLarge, focusOn }: ScanBoxProps): ReactElement {
  const [ownText, setOwnText] = useState('');
  const [isFilming, setFilming] = useState(false);
  const input = useRef<HTMLInputElement>(null);

  useScanTarget(onScan);
  useShortcut('F2', () => input.current?.focus());
  useEffect(() => {
    const wouldIntrude = isTouchScreen() || document.querySelector('.ui-overlay');
    if (!wouldIntrude) input.current?.focus({ preventScroll: true });
  }, [focusOn]);

  return (
    <div className="scan-box">
      <SuggestBox
        ref={input}
        label={label}
        icon={ScanBarcode}
        isLarge={isLarge}
        value={typing?.text ?? ownText}
        onChange={typing?.onChange ?? setOwnText}
        suggestions={typing?.suggestions}
        note={typing?.note}
        onEnter={onScan}
      />
      <Button
        icon={isFilming ? CameraOff : Camera}
        aria-label={isFilming ? t('Turn the camera off') : t('Scan with the camera')}
        onPress={() => setFilming(!isFilming)}
      />
      {isFilming && (
        <CameraScanner
          kinds={policy().settings.barcodeKinds}
          words={CAMERA_WORDS}
          onScan={onScan}
        />
      )}
    </div>
  );
}
