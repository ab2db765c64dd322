import { defineFunction, type DefinedFunction } from '@mf2kit/runtime';
import { nfc } from '@mf2kit/runtime/internal';
import * as types from '@mf2kit/runtime/types';

export const string: DefinedFunction<string, {}> = /* @__PURE__ */ defineFunction({
  operand: types.string,
  keys: types.string,
  // The Unicode suite expects a missing selector of :string to raise Unresolved Variable alone.
  passesFailure: true,
  format: (text) => text,
  // Keys are in NFC, so a text that is one of them is too.
  select: (text, _options, keys) => (keys.has(text) ? text : nfc(text)),
});
