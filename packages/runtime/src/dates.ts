// What the date functions of all packages share. For the other mf2kit packages only.
export {
  defineDateFunction,
  toFields,
  type DateFunctionName,
  type DateOptions,
} from './dates/define.js';
export { datePrinter, dateTimeFormat, offsetMinutes, type DatePrinter } from './dates/print.js';
