export { ensureSeriesNumbers } from './catalog/series-numbers';
export { importNow, undoNow, type Imported } from './direct';
export { requireFileSize } from './folder';
export { getImport } from './jobs';
export { importOptions, type ImportOptions } from './options';
export { eraseImports, forgetImports } from './privacy';
export type { Problem } from './report';
export { importsRouter } from './router';
export { ImportRunner } from './runner';
