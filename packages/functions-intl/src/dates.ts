import { MessageFunctionError, showValue, type DefinedFunction } from '@mf2kit/runtime';
import * as types from '@mf2kit/runtime/types';
import { defineDateFunction } from './dates/define.js';

const operand: typeof types.datetime = {
  name: 'datetime',
  expected: 'a Date or an ISO 8601 date that exists',
  read(value) {
    const date = types.datetime.read(value);
    if (date || !showValue(value).startsWith('a Temporal.')) return date;
    throw new MessageFunctionError('bad-operand', `Cannot format ${showValue(value)}`, {
      suggestion: 'add the functions of mf2kit/temporal',
    });
  },
};

export const date: DefinedFunction = /* @__PURE__ */ defineDateFunction('date', operand);
export const time: DefinedFunction = /* @__PURE__ */ defineDateFunction('time', operand);
export const datetime: DefinedFunction = /* @__PURE__ */ defineDateFunction('datetime', operand);
