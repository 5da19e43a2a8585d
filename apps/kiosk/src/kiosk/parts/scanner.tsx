import { Button, Dialog } from '@carrel/ui';
import { Viewfinder } from '@carrel/ui/scanner';
import { Keyboard as KeyboardIcon } from 'lucide-react';
import { useState, type ReactElement } from 'react';
import { useCameraWords } from '../../shell/camera-words';
import { useWording } from '../../shell/display';
import { useLibrary } from '../../shell/library';
import { useKiosk } from '../visit/context';
import { EntryForm } from './entry-form';
import { Key, Keyboard, NumberPad } from './keyboard';
import { Samples, type Wanted } from './samples';

function TypingDialog({ wanted, onClose }: { wanted: Wanted; onClose: () => void }): ReactElement {
  const { t } = useWording();
  const { visit } = useKiosk();
  const [text, setText] = useState('');
  const [hasLetters, setHasLetters] = useState(false);
  const label = t(wanted === 'card' ? 'Card number' : 'Number on the library’s label');
  const toggle = (
    <Key className="key--action key--words" onPress={() => setHasLetters(!hasLetters)}>
      {t(hasLetters ? 'Numbers' : 'Letters')}
    </Key>
  );

  function submit(): void {
    onClose();
    visit.scan(text);
  }
  return (
    <Dialog
      title={label}
      size={hasLetters ? 'wide' : 'narrow'}
      closeLabel={t('Close')}
      onClose={onClose}
    >
      <EntryForm
        label={label}
        value={text}
        submitLabel={t('Continue')}
        onChange={setText}
        onSubmit={submit}
      >
        {hasLetters ? (
          <Keyboard capitals onEdit={setText} extraKey={toggle} />
        ) : (
          <NumberPad onEdit={setText} extraKey={toggle} />
        )}
      </EntryForm>
    </Dialog>
  );
}

/** The camera, typing by hand and, in a demo, things to tap. A USB scanner is heard on every screen. */
export function Scanner({ wanted }: { wanted: Wanted }): ReactElement {
  const { t } = useWording();
  const { demo, barcodeKinds } = useLibrary();
  const { visit, camera } = useKiosk();
  const [isTyping, setIsTyping] = useState(false);
  const words = useCameraWords();
  return (
    <div className="scanner">
      <Viewfinder
        camera={camera}
        kinds={barcodeKinds}
        words={words}
        onScan={(text) => visit.scan(text)}
      />
      <Button icon={KeyboardIcon} onPress={() => setIsTyping(true)}>
        {t('Type the number')}
      </Button>
      {demo && <Samples wanted={wanted} />}
      {isTyping && <TypingDialog wanted={wanted} onClose={() => setIsTyping(false)} />}
    </div>
  );
}
