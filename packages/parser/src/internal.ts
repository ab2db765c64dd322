// For the other mf2kit packages only: not part of the public API.
export { parseValidMessage } from './parse.js';
export { printable } from '@mf2kit/model/internal';
