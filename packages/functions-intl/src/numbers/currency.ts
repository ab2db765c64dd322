import { defineFunction, type Decimal, type DefinedFunction } from '@mf2kit/runtime';
import * as types from '@mf2kit/runtime/types';
import { amountWith } from './amount.js';
import type { Engine, NumberPrinter } from './engine.js';
import { inheriting, numberOptionsBut, type Specs } from './options.js';
import { prepareNumber, printing } from './prepare.js';

/** `Intl` cannot hide the currency, so its sign and the space beside it are taken out. */
function withoutCurrency(printer: NumberPrinter): NumberPrinter {
  const formatToParts = (value: Decimal): Intl.NumberFormatPart[] =>
    printer
      .formatToParts(value)
      .map(({ type, value: text }) => ({
        type,
        value: type === 'currency' ? '' : type === 'literal' ? text.replace(/\s/g, '') : text,
      }))
      .filter((part) => part.value);
  return {
    formatToParts,
    format: (value) =>
      formatToParts(value)
        .map((part) => part.value)
        .join(''),
  };
}

export function defineCurrency(engine: Engine): DefinedFunction<Decimal> {
  const size = types.digitSize(0, 20);
  const own: Specs = {
    currency: {
      name: 'string',
      expected: 'a code of three letters',
      ofOperand: true,
      read: (code) =>
        typeof code === 'string' && /^[a-z]{3}$/i.test(code) ? code.toUpperCase() : undefined,
    },
    currencySign: ['standard', 'accounting'],
    currencyDisplay: ['symbol', 'narrowSymbol', 'name', 'code', 'never'],
    fractionDigits: {
      name: 'string',
      expected: `auto or ${size.expected}`,
      values: ['auto'],
      read: (value) => (value === 'auto' ? value : size.read(value)),
    },
  };
  return defineFunction({
    operand: amountWith('currency'),
    options: { ...own, ...numberOptionsBut(/select|sign|mFraction/) },
    inherits: inheriting({ ...own, ...numberOptionsBut(/select/) }),
    prepare({ fractionDigits, ...given }, context) {
      const options: Record<string, unknown> = given;
      if (fractionDigits !== undefined) {
        options.minimumFractionDigits = options.maximumFractionDigits =
          fractionDigits === 'auto' ? undefined : fractionDigits;
      }
      const isHidden = options.currencyDisplay === 'never';
      if (isHidden) options.currencyDisplay = undefined;
      const prepared = prepareNumber(engine, options, context, 'currency');
      if (isHidden) prepared.printer = withoutCurrency(prepared.printer);
      return prepared;
    },
    ...printing,
  });
}
