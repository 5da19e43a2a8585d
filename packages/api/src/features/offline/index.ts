export { replayOffline, type Replayed } from './replay';
export { offlineRouter } from './router';
