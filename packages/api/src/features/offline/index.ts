export { forgetConflicts } from './privacy';
export { replayOffline, type Replayed } from './replay';
export { offlineRouter } from './router';
