import {
  canonicalLocale,
  defineFunction,
  memoize,
  MessageFunctionError,
  showValue,
  type DefinedFunction,
  type FunctionContext,
} from '@mf2kit/runtime';
import * as types from '@mf2kit/runtime/types';
import { hostClass } from '../host.js';

const EXAMPLES = { language: 'pt-BR', region: 'BR', script: 'Cyrl', currency: 'EUR' };

type NameType = keyof typeof EXAMPLES;

const displayNames = /* @__PURE__ */ memoize(
  (locales: readonly string[], options: Intl.DisplayNamesOptions) =>
    new (hostClass('DisplayNames'))([...locales, 'en'], options),
);

/** Codes come in any case, and locales as `pt_BR` or with extensions. `Intl` takes one spelling. */
function canonicalCode(code: string, type: NameType): string {
  if (type === 'language') return canonicalLocale(code).replace(/-\w-.*/, '');
  const upper = code.toUpperCase();
  return type === 'script' ? upper.slice(0, 1) + code.slice(1).toLowerCase() : upper;
}

function nameOf(code: string, type: NameType, names: Intl.DisplayNames, context: FunctionContext) {
  let found: string | undefined;
  try {
    found = names.of(canonicalCode(code, type));
  } catch (cause) {
    throw new MessageFunctionError(
      'bad-operand',
      `${context.source} must be a ${type} code such as ${EXAMPLES[type]}, not ${showValue(code)}`,
      { cause },
    );
  }
  if (!found)
    context.onError('unsupported-operation', `The ${type} ${showValue(code)} has no name`);
  return found ?? code;
}

/** `:intl:name`: the name of a language, a region, a script or a currency, from its code. */
export const name: DefinedFunction = /* @__PURE__ */ defineFunction({
  operand: types.string,
  options: {
    type: /* @__PURE__ */ types.required(
      /* @__PURE__ */ types.oneOf('language', 'region', 'script', 'currency'),
    ),
    style: ['long', 'short', 'narrow'],
    languageDisplay: ['dialect', 'standard'],
  },
  localized: true,
  prepare: (options, { locales, localeMatcher }) => ({
    type: options.type,
    names: displayNames(locales, { ...options, localeMatcher, fallback: 'none' }),
  }),
  resolve: (code, { type, names }, context) => nameOf(code, type, names, context),
  format: (text) => text,
});
