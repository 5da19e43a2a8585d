export { cancel, changePickup, holdNotFound, place } from './commands';
export { lapsedHoldIds } from './lapsed';
export { getHold, listHolds, type HoldView } from './lists';
export { holdsRouter } from './router';
