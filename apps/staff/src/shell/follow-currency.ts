import { useEffect, useRef } from 'react';
import { policy } from '../shared/library';

/** An amount half typed under other decimal places would be saved 100 times wrong, so start afresh. */
export function useReloadWhenDigitsChange(): void {
  const { currency, currencyDigits } = policy().settings;
  const last = useRef({ currency, currencyDigits });
  useEffect(() => {
    const before = last.current;
    last.current = { currency, currencyDigits };
    if (before.currency === currency && before.currencyDigits !== currencyDigits) location.reload();
  }, [currency, currencyDigits]);
}
