export { searchWith } from '../answer/search-with';
export { suggestWith } from '../answer/suggest';
export { NO_CHANGES, type SearchEngine } from '../engine';
export { MeilisearchEngine } from '../meilisearch/meilisearch-engine';
export * from './engines';
export * from './memory-feed';
