import { defineDateFunction } from '@mf2kit/functions-intl';
import type { DefinedFunction } from '@mf2kit/runtime';
import { duration } from './duration.js';
import { operandOf } from './operand.js';
import { relative } from './relative.js';

export { duration, relative };
export const date: DefinedFunction = /* @__PURE__ */ defineDateFunction(
  'date',
  /* @__PURE__ */ operandOf('date'),
);
export const time: DefinedFunction = /* @__PURE__ */ defineDateFunction(
  'time',
  /* @__PURE__ */ operandOf('time'),
);
export const datetime: DefinedFunction = /* @__PURE__ */ defineDateFunction(
  'datetime',
  /* @__PURE__ */ operandOf('datetime'),
);

/** The date functions for Temporal's values, to spread into the option `functions`. */
export const temporalFunctions = {
  date,
  time,
  datetime,
  'temporal:duration': duration,
  'temporal:relative': relative,
};

// The name that `--plugin` looks for.
export { temporalFunctions as functions };
