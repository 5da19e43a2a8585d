export { countingMisses, gatherMissedSearches } from './gather';
export { missedSearchesRouter } from './router';
export { dropOldMisses } from './store';
