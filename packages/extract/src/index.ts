export { extract, type Extraction, type ExtractOptions } from './extract.js';
