import { Button, type ButtonProps } from '@carrel/ui';
import { Delete } from 'lucide-react';
import type { ReactElement } from 'react';
import { useWording } from '../../shell/display';

/** The text field keeps the focus, and those with a real keyboard type straight into it. */
export function Key(props: ButtonProps): ReactElement {
  return (
    <Button
      excludeFromTabOrder
      preventFocusOnPress
      {...props}
      className={`key ${props.className ?? ''}`}
    />
  );
}

interface KeyboardProps {
  onEdit: (edit: (text: string) => string) => void;
  /** The key at the bottom right, or on a number pad at the bottom left. */
  extraKey?: ReactElement;
}

function useKeys(onEdit: KeyboardProps['onEdit']): {
  keys: (characters: string) => ReactElement[];
  erase: ReactElement;
} {
  const { t } = useWording();
  return {
    keys: (characters) =>
      Array.from(characters, (character) => (
        <Key key={character} onPress={() => onEdit((text) => text + character)}>
          {character}
        </Key>
      )),
    erase: (
      <Key
        className="key--action"
        icon={Delete}
        aria-label={t('Erase // the backspace key')}
        onPress={() => onEdit((text) => text.slice(0, -1))}
      />
    ),
  };
}

export function NumberPad({ onEdit, extraKey = <span /> }: KeyboardProps): ReactElement {
  const { t } = useWording();
  const { keys, erase } = useKeys(onEdit);
  return (
    <fieldset className="number-pad" aria-label={t('On-screen keyboard')}>
      {keys('123456789')}
      {extraKey}
      {keys('0')}
      {erase}
    </fieldset>
  );
}

/** Its rows come from the language file. */
export function Keyboard({
  onEdit,
  extraKey,
  capitals,
}: KeyboardProps & { capitals?: boolean }): ReactElement {
  const { t } = useWording();
  const { keys, erase } = useKeys(onEdit);
  const layout = t(
    "1234567890 qwertyuiop asdfghjkl' zxcvbnm-. // the on-screen keyboard: give this language’s layout, in lower case, with a space between rows",
  );
  const rows = (capitals ? layout.toUpperCase() : layout).split(' ');
  return (
    <fieldset className="keyboard" aria-label={t('On-screen keyboard')}>
      {rows.map((row, index) => (
        <div key={row}>
          {keys(row)}
          {index === rows.length - 1 && erase}
        </div>
      ))}
      <div>
        <Key className="key--space" onPress={() => onEdit((text) => `${text} `)}>
          {t('Space // the space bar')}
        </Key>
        {extraKey}
      </div>
    </fieldset>
  );
}
