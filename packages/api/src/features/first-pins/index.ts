export { countWithoutPin, endFirstPinOffers } from './without-pin';
export { firstPinsRouter } from './router';
