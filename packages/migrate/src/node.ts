export { convertCatalog } from './catalog/convert-catalog.js';
export type { ConvertCatalogOptions } from './catalog/options.js';
export type { CatalogConversion, ConversionDiagnostic } from './catalog/result.js';
