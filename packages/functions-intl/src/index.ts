import type { Decimal, DefinedFunction } from '@mf2kit/runtime';
import { string } from './string.js';
import { defineCurrency } from './numbers/currency.js';
import { hostEngine } from './numbers/host.js';
import { defineInteger } from './numbers/integer.js';
import { defineNumber } from './numbers/number.js';
import { defineOffset } from './numbers/offset.js';
import { definePercent } from './numbers/percent.js';
import { defineUnit } from './numbers/unit.js';
import { date, datetime, time } from './dates.js';

export { defineDateFunction, type DateOperand } from './dates/define.js';
export { intlDateOptions, type DateFunctionName, type DateOptions } from './dates/options.js';
export { date, datetime, string, time };
export const number: DefinedFunction<Decimal> = /* @__PURE__ */ defineNumber(hostEngine);
export const integer: DefinedFunction<Decimal> = /* @__PURE__ */ defineInteger(hostEngine);
export const offset: DefinedFunction<Decimal> = /* @__PURE__ */ defineOffset(hostEngine);
export const currency: DefinedFunction<Decimal> = /* @__PURE__ */ defineCurrency(hostEngine);
export const percent: DefinedFunction<Decimal> = /* @__PURE__ */ definePercent(hostEngine);
export const unit: DefinedFunction<Decimal> = /* @__PURE__ */ defineUnit(hostEngine);

/** The specification's default functions, to spread into the option `functions`. */
export const intlFunctions = {
  string,
  number,
  integer,
  offset,
  currency,
  percent,
  unit,
  date,
  time,
  datetime,
};
