import type { DefinedFunction, Decimal } from '@mf2kit/runtime';
import { polyfillEngine as engine } from './formatjs/engine.js';
import { defineCurrency } from './numbers/currency.js';
import { defineInteger } from './numbers/integer.js';
import { defineNumber } from './numbers/number.js';
import { defineOffset } from './numbers/offset.js';
import { definePercent } from './numbers/percent.js';
import { defineUnit } from './numbers/unit.js';

export const number: DefinedFunction<Decimal> = /* @__PURE__ */ defineNumber(engine);
export const integer: DefinedFunction<Decimal> = /* @__PURE__ */ defineInteger(engine);
export const offset: DefinedFunction<Decimal> = /* @__PURE__ */ defineOffset(engine);
export const currency: DefinedFunction<Decimal> = /* @__PURE__ */ defineCurrency(engine);
export const percent: DefinedFunction<Decimal> = /* @__PURE__ */ definePercent(engine);
export const unit: DefinedFunction<Decimal> = /* @__PURE__ */ defineUnit(engine);

/** The number functions on the FormatJS polyfills, to spread into the option `functions`. */
export const formatjsFunctions = { number, integer, offset, currency, percent, unit };

// The name that `--plugin` looks for.
export { formatjsFunctions as functions };
