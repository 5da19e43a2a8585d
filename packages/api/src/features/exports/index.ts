export { EXPORT_FORMATS, EXPORT_KINDS, type ExportFormat, type ExportKind } from './formats';
export { exportsRouter } from './router';
export { startExport, startFullExport } from './start-export';
