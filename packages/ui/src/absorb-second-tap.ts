const DOUBLE_TAP_MILLIS = 700;
const PRESS_EVENTS = ['pointerdown', 'pointerup', 'mousedown', 'mouseup', 'click'] as const;

/**
 * Call from the `onPress` of a button that must not act twice. The answer to a first tap can put
 * another button under the finger, so it is the place that goes deaf for a moment, not the button.
 */
export function absorbSecondTap({
  target,
  pointerType,
}: {
  target: Element;
  pointerType: string;
}): void {
  if (pointerType === 'keyboard' || pointerType === 'virtual') return;
  const { left, right, top, bottom } = target.getBoundingClientRect();

  function absorb(event: MouseEvent): void {
    const { clientX: x, clientY: y } = event;
    if (x < left || x > right || y < top || y > bottom) return;
    event.preventDefault();
    event.stopImmediatePropagation();
  }
  const options = { capture: true, signal: AbortSignal.timeout(DOUBLE_TAP_MILLIS) };
  for (const type of PRESS_EVENTS) window.addEventListener(type, absorb, options);
}
