import { useEffect, useEffectEvent } from 'react';
import { KeyBurst, MAX_GAP_MS } from './key-burst';

const TEXT_FIELDS = 'textarea, input:not([type=checkbox], [type=radio], [type=file])';

function fieldOf({ target }: KeyboardEvent): HTMLInputElement | undefined {
  const isField = target instanceof Element && target.matches(TEXT_FIELDS);
  return isField ? (target as HTMLInputElement) : undefined;
}

function putBack(field: HTMLInputElement, value: string): void {
  // React hears of this, as it would not of a new `value`.
  field.setRangeText(value, 0, field.value.length, 'end');
  field.dispatchEvent(new Event('input', { bubbles: true }));
}

/**
 * Hears a scanner that types, wherever the focus is, without pressing the focused button. A text
 * field that has the focus keeps its keys, except for a scan that `takesFromField` claims.
 */
export function useKeyboardScanner(
  onScan: (text: string) => void,
  takesFromField?: (text: string) => boolean,
): void {
  const report = useEffectEvent(onScan);
  const claims = useEffectEvent((text: string) => takesFromField?.(text) ?? false);

  useEffect(() => {
    const burst = new KeyBurst();
    let silence: number | undefined;
    let typedBefore = '';

    function take(text: string | undefined, field: HTMLInputElement | undefined): boolean {
      if (!text || (field && !claims(text))) return false;
      if (field) putBack(field, typedBefore);
      report(text);
      return true;
    }

    function onKeyDown(event: KeyboardEvent): void {
      if (event.repeat || event.metaKey || !event.key) return;
      const field = fieldOf(event);
      const isUnderWay = burst.isUnderWay(event.timeStamp);
      if (!isUnderWay) typedBefore = field?.value ?? '';
      const isInBarcode = event.key.length === 1 && isUnderWay && !field;
      if (take(burst.press(event.key, event.timeStamp), field) || isInBarcode) {
        event.preventDefault();
        event.stopPropagation();
      }
      clearTimeout(silence);
      silence = window.setTimeout(() => take(burst.finish(), field), 3 * MAX_GAP_MS);
    }

    window.addEventListener('keydown', onKeyDown, true);
    return () => {
      window.removeEventListener('keydown', onKeyDown, true);
      clearTimeout(silence);
    };
  }, []);
}
