export { lookupRouter } from './router';
export { saveSources } from './sources';
