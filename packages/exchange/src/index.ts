export { exportTranslations, type ExportOptions, type ExportResult } from './export/export.js';
export { importTranslations, type ImportOptions, type ImportResult } from './import/import.js';
export { translationStatus, type StatusOptions, type StatusResult } from './status.js';
