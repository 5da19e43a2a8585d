import type { Point } from '../drivers/driver';

/**
 * Finds the control with this name and scrolls to it. Answers with where to click, or with why
 * that cannot be done yet. A name that ends in … is the start of one.
 */
export function aim(selector: string, name: string): Point | string {
  function namesOf(control: HTMLElement): string[] {
    const labels = [...((control as HTMLInputElement).labels ?? [])];
    const names = [
      control.ariaLabel,
      control.innerText,
      ...labels.map(({ textContent }) => textContent),
    ];
    return names.map((text) => (text ?? '').replace(/\s+/g, ' ').trim());
  }

  function isWanted(text: string): boolean {
    return name.endsWith('…') ? text.startsWith(name.slice(0, -1)) : text === name;
  }

  const control = [...document.querySelectorAll<HTMLElement>(selector)]
    .filter((candidate) => candidate.checkVisibility() && !candidate.closest('[inert]'))
    .find((candidate) => namesOf(candidate).some(isWanted));
  if (!control) return 'is not there';
  if (control.matches(':disabled, [aria-disabled=true]')) return 'is disabled';

  function reachablePoint(target: HTMLElement): Point | undefined {
    const box = target.getClientRects()[0]!;
    const x = Math.round(box.x + box.width / 2);
    const y = Math.round(box.y + box.height / 2);
    return target.contains(document.elementFromPoint(x, y)) ? { x, y } : undefined;
  }

  if (!reachablePoint(control)) control.scrollIntoView({ block: 'center', behavior: 'instant' });
  return reachablePoint(control) ?? 'is covered';
}
