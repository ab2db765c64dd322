export type { Conversion, ConversionNote, ConversionNoteType } from './conversion.js';
export { convertMF1, fromMF1 } from './mf1/convert.js';
export type { MF1Formats, MF1Options } from './mf1/options.js';
export { convertDraft, fromDraft } from './draft/convert.js';
export { DraftMessageFormat, type DraftMessageFormatOptions } from './draft/message-format.js';
