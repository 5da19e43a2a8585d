export type { EngineName, Position } from './engine';
export type { Holdings, IndexedTitle } from './indexed-title';
export { findMeilisearch } from './meilisearch/supervisor';
export * from './request';
export type { CatalogFeed, FeedChanges } from './service/catalog-feed';
export { SearchUnavailableError, type CatalogSearch } from './service/catalog-search';
export type { EngineStatus, SearchStatus } from './service/status';
export { openSearch, type SearchOptions } from './service/open-search';
export { highlighter, type TextRange } from './answer/highlight';
