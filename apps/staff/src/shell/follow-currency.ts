import { toast } from '@carrel/ui';
import { useEffect, useRef } from 'react';
import { t } from '../i18n';
import { policy } from '../shared/library';
import { createSavedStore } from '../shared/store';

const reload = createSavedStore('sessionStorage', 'digits-reload', { isUnexplained: false });

function explainReload(): void {
  if (!reload.get().isUnexplained) return;
  reload.update(() => ({ isUnexplained: false }));
  toast(t('The decimal places have changed. Enter again any amount that was not saved yet.'));
}

/** An amount half typed under other decimal places would be saved 100 times wrong, so start afresh. */
export function useReloadWhenDigitsChange(): void {
  const { currency, currencyDigits } = policy().settings;
  const last = useRef({ currency, currencyDigits });
  useEffect(explainReload, []);
  useEffect(() => {
    const before = last.current;
    last.current = { currency, currencyDigits };
    if (before.currency !== currency || before.currencyDigits === currencyDigits) return;
    reload.update(() => ({ isUnexplained: true }));
    location.reload();
  }, [currency, currencyDigits]);
}
