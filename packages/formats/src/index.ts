// What is light enough to load at start-up. The readers are in `@carrel/formats/read`.
export * from './custom-columns';
export * from './entries';
export { ownCell, unitOf, type ExportedTitle } from './exported';
export { FILE_ERROR_CODES, sourceOfPath } from './file';
export { inMegabytes, LIMITS } from './limits';
export { asExported, recordContent, storedCopies, storedDetails } from './marc/compare';
export { originalRecord } from './marc/export-record';
export { callNumberFromMarc, storedIssns, titleFromMarc } from './marc/read-title';
export { hasSeriesUnderAuthor, storedSeries } from './marc/series';
export * from './options';
export { FIELDS, REQUIRED_FIELDS } from './sheets/kinds';
export { BYTE_ORDER_MARK, csvHeader, writeCsv, type CsvCell } from './table/write-csv';
export { cleanLine, cleanParagraphs, shortened } from './text/clean';
export { DATE_ORDERS, readPublicationDate } from './values/date';
export { readLanguage } from './values/language';
export { CATALOG_WRITERS } from './write-catalog';
