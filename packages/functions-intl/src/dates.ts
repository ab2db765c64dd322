import { MessageFunctionError, showValue, type DefinedFunction } from '@mf2kit/runtime';
import * as types from '@mf2kit/runtime/types';
import { defineDateFunction } from './dates/define.js';
import type { DateFunctionName } from './dates/options.js';

function read(value: unknown): types.DateTime | undefined {
  const date = types.datetime.read(value);
  if (date || !showValue(value).startsWith('a Temporal.')) return date;
  throw new MessageFunctionError('bad-operand', `Cannot format ${showValue(value)}`, {
    suggestion: 'add the functions of mf2kit/temporal',
  });
}

const define = (name: DateFunctionName): DefinedFunction =>
  defineDateFunction(name, { ...types.datetime, read });

export const date: DefinedFunction = /* @__PURE__ */ define('date');
export const time: DefinedFunction = /* @__PURE__ */ define('time');
export const datetime: DefinedFunction = /* @__PURE__ */ define('datetime');
