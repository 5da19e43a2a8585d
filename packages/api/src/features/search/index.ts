export { catalogSearchRouter, searchRouter } from './router';
export { serveSearch } from './serve-search';
