import { createSavedStore, createStore } from '../shared/store';
import { STARTING } from './engine/link';
import { EMPTY_DESK, unsettledIn, type DeskState } from './machine/state';

export { itemName, type Item } from './machine/tasks';

export const desk = createSavedStore<DeskState>('sessionStorage', 'desk', EMPTY_DESK);
export const link = createStore(STARTING);

export function unsettledCount(state: DeskState = desk.get()): number {
  return unsettledIn(state);
}

export function isAtDesk(): boolean {
  return location.pathname.startsWith('/staff/desk');
}
