import { useEffect, useEffectEvent, useRef } from 'react';
import { KeyBurst, MAX_GAP_MS } from './key-burst';

const TEXT_FIELDS = 'textarea, input:not([type=checkbox], [type=radio], [type=file])';

/**
 * Hears a scanner that types, wherever the focus is, without pressing the focused button. A text
 * field that has the focus keeps its keys.
 */
export function useKeyboardScanner(onScan: (text: string) => void): void {
  const report = useEffectEvent((text: string | undefined) => text && onScan(text));

  useEffect(() => {
    const burst = new KeyBurst();
    let silence: number | undefined;

    function onKeyDown(event: KeyboardEvent): void {
      if (event.repeat || event.metaKey || !event.key) return;
      if (event.target instanceof Element && event.target.matches(TEXT_FIELDS)) return;
      const isInBarcode = event.key.length === 1 && burst.isUnderWay(event.timeStamp);
      const text = burst.press(event.key, event.timeStamp);
      if (text || isInBarcode) {
        event.preventDefault();
        event.stopPropagation();
      }
      report(text);
      clearTimeout(silence);
      silence = window.setTimeout(() => report(burst.finish()), 3 * MAX_GAP_MS);
    }

    window.addEventListener('keydown', onKeyDown, true);
    return () => {
      window.removeEventListener('keydown', onKeyDown, true);
      clearTimeout(silence);
    };
  }, []);
}

/**
 * For a form whose field a scanner may type into. On submit, the function says what of the text
 * came in a burst just before Enter, once.
 */
export function useScanInField(): () => string | undefined {
  const scanned = useRef<string>(undefined);
  useEffect(() => {
    const burst = new KeyBurst();
    function onKeyDown({ key, repeat, timeStamp }: KeyboardEvent): void {
      if (key && !repeat) scanned.current = burst.press(key, timeStamp);
    }
    window.addEventListener('keydown', onKeyDown, true);
    return () => window.removeEventListener('keydown', onKeyDown, true);
  }, []);
  return () => {
    const text = scanned.current;
    scanned.current = undefined;
    return text;
  };
}
