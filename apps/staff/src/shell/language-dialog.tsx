import { Button, Dialog, RadioGroup } from '@carrel/ui';
import { ownName } from '@carrel/ui/i18n';
import { useState, type ReactElement } from 'react';
import { chooseLanguage, currentLanguage, LANGUAGES, t } from '../i18n';

/** Each translation says who wrote it. English is the original. */
export function translationCredit(): string | undefined {
  if (currentLanguage() === 'en') return undefined;
  return t('Model-written. // who wrote this translation; shown beside the language');
}

/** A dialog and not a plain list, so that it can warn of the reload first. */
export function LanguageDialog({ onClose }: { onClose: () => void }): ReactElement {
  const [chosen, setChosen] = useState(currentLanguage());
  const options = LANGUAGES.map((code) => ({
    value: code,
    label: ownName(code),
    lang: code,
    hint: code === currentLanguage() && translationCredit(),
  }));

  function change(): void {
    if (chosen === currentLanguage()) onClose();
    else chooseLanguage(chosen);
  }

  return (
    <Dialog
      title={t('Change language')}
      closeLabel={t('Close')}
      isDismissable
      onClose={onClose}
      actions={
        <>
          <Button variant="quiet" onPress={onClose}>
            {t('Cancel')}
          </Button>
          <Button variant="primary" onPress={change}>
            {t('Use this language')}
          </Button>
        </>
      }
    >
      <RadioGroup
        label={t('Language in this browser')}
        options={options}
        value={chosen}
        onChange={setChosen}
      />
      <p className="muted">
        {t('The page will load again. Anything typed into a form and not yet saved will be lost.')}
      </p>
    </Dialog>
  );
}
