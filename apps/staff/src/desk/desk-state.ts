import { createSavedStore, createStore } from '../shared/store';
import { STARTING } from './engine/link';
import { EMPTY_DESK, unsettledIn, type DeskState } from './machine/state';

export { itemName, type Item } from './machine/tasks';

export const desk = createSavedStore<DeskState>('sessionStorage', 'desk', EMPTY_DESK);
export const link = createStore(STARTING);

export function unsettledCount(state: DeskState = desk.get()): number {
  return unsettledIn(state);
}

/** So that nothing is left on the device for the next tab. */
export function clearDesk(): void {
  desk.update(() => EMPTY_DESK);
}

export function isAtDesk(): boolean {
  return location.pathname.startsWith('/staff/desk');
}
