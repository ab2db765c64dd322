import type { DefinedFunction } from '@mf2kit/runtime';
import { defineDateFunction } from '@mf2kit/runtime/dates';
import * as types from '@mf2kit/runtime/types';

export const date: DefinedFunction = /* @__PURE__ */ defineDateFunction('date', types.datetime);
export const time: DefinedFunction = /* @__PURE__ */ defineDateFunction('time', types.datetime);
export const datetime: DefinedFunction = /* @__PURE__ */ defineDateFunction(
  'datetime',
  types.datetime,
);
