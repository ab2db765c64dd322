// In this order, from the bottom up, a bundle compresses best.
export * from '@mf2kit/model';
export * from '@mf2kit/parser';
export * from '@mf2kit/runtime';
export { intlFunctions } from '@mf2kit/functions-intl';
export { MessageFormat } from './message-format.js';
export * from './create-catalog.js';
