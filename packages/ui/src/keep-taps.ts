// not translated: a selector
const CONTROLS = 'button, a[href], label, [data-react-aria-pressable]';
/** A finger that lifts further than this from where it landed has slid off on purpose. */
const SLIDE_PX = 10;

/** After a touch, the browser goes on to click whatever has come to lie under the finger. */
function dropStrayClick(): void {
  const listening = new AbortController();
  const options = { capture: true, signal: listening.signal };
  function drop(click: MouseEvent): void {
    listening.abort();
    // A click from a keyboard or a script has no count.
    if (click.detail === 0) return;
    click.preventDefault();
    click.stopPropagation();
  }
  window.addEventListener('click', drop, options);
  window.addEventListener('pointerdown', () => listening.abort(), options);
}

function finishTap(control: HTMLElement, down: PointerEvent, up: PointerEvent): void {
  const hasSlid = Math.hypot(up.clientX - down.clientX, up.clientY - down.clientY) > SLIDE_PX;
  const isStillThere = control.contains(document.elementFromPoint(up.clientX, up.clientY));
  // A dialog or a menu that has opened makes the page behind it inert.
  if (hasSlid || isStillThere || control.closest('[inert]')) return;
  const input = control instanceof HTMLLabelElement ? control.control : null;
  if (control.isConnected) (input ?? control).click();
  dropStrayClick();
}

function followPress(down: PointerEvent): void {
  const control = down.target instanceof Element ? down.target.closest(CONTROLS) : null;
  if (down.button !== 0 || !(control instanceof HTMLElement)) return;
  const listening = new AbortController();
  const { signal } = listening;
  const onEnd = (end: PointerEvent): void => {
    if (end.pointerId !== down.pointerId) return;
    listening.abort();
    if (end.type === 'pointerup') finishTap(control, down, end);
  };
  // On the window, these run after React Aria has given the press up.
  window.addEventListener('pointerup', onEnd, { signal });
  window.addEventListener('pointercancel', onEnd, { signal });
}

/**
 * Gives a tap to the control that it began on. Anything that arrives late can move a control from
 * under a finger, and browsers and React Aria take that for the finger sliding off.
 */
export function keepTaps(): void {
  window.addEventListener('pointerdown', followPress, true);
}
