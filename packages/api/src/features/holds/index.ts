export { cancel, changePickup, holdNotFound, place } from './commands';
export { getHold, listHolds, type HoldView } from './lists';
export { holdsRouter } from './router';
