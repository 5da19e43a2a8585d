import { CUSTOM_LIMITS } from '@carrel/domain';
import { Button, TextField } from '@carrel/ui';
import { ArrowUp, Plus, X } from 'lucide-react';
import { useState, type KeyboardEvent, type ReactElement } from 'react';
import { t } from '../i18n';

export interface ChoiceRow {
  key: string;
  /** Of one that is saved. Its records keep it under any name. */
  id?: string;
  name: string;
}

let lastKey = 0;

export function blankChoice(): ChoiceRow {
  return { key: String(++lastKey), name: '' };
}

interface ChoiceListProps {
  value: ChoiceRow[];
  onChange: (choices: ChoiceRow[]) => void;
}

export function ChoiceList({ value: choices, onChange }: ChoiceListProps): ReactElement {
  const [newest, setNewest] = useState<string>();

  function addAt(index: number): void {
    const added = blankChoice();
    setNewest(added.key);
    onChange(choices.toSpliced(index, 0, added));
  }

  function line(choice: ChoiceRow, index: number): ReactElement {
    const number = index + 1;
    const others = choices.toSpliced(index, 1);

    function startNext(event: KeyboardEvent): void {
      if (event.key !== 'Enter' || choice.id || !choice.name) return;
      event.preventDefault();
      addAt(index + 1);
    }

    return (
      <div key={choice.key} className="choice-line">
        <TextField
          label={t('Choice {number}', { number })}
          hideLabel
          autoComplete="off"
          autoFocus={choice.key === newest}
          isRequired={choice.id !== undefined}
          maxLength={CUSTOM_LIMITS.name}
          inputProps={{ onKeyDown: startNext }}
          value={choice.name}
          onChange={(name) => onChange(choices.with(index, { ...choice, name }))}
        />
        <Button
          variant="quiet"
          icon={ArrowUp}
          aria-label={t('Move choice {number} up', { number })}
          isDisabled={index === 0}
          onPress={() => onChange(others.toSpliced(index - 1, 0, choice))}
        />
        <Button
          variant="quiet"
          icon={X}
          aria-label={t('Remove choice {number}', { number })}
          onPress={() => onChange(others)}
        />
      </div>
    );
  }

  return (
    <fieldset>
      <legend className="ui-label">{t('Choices')}</legend>
      {choices.map(line)}
      <Button size="small" icon={Plus} onPress={() => addAt(choices.length)}>
        {t('Add a choice')}
      </Button>
    </fieldset>
  );
}
