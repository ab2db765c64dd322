import {
  defineFunction,
  isMessageError,
  type Decimal,
  type DefinedFunction,
  type FunctionContext,
} from '@mf2kit/runtime';
import { unit as unconverted } from '../index.js';
import { plainDigits, type NumberPrinter } from '../numbers/engine.js';
import { hostEngine } from '../numbers/host.js';
import type { NumberOptions } from '../numbers/prepare.js';
import { convert } from './convert.js';
import { listFormat } from './list.js';
import { preferredUnits, type Choice } from './preferred-units.js';
import { prepareWithUnit } from './prepare-unit.js';

type Parts = Intl.NumberFormatPart[];
type PartsOf = (amount: Decimal) => Parts;

/** Rounds off the false precision of a conversion: 1.2 km and 405 ft, not 405.184 ft. */
const CONVERTED_DIGITS = {
  maximumFractionDigits: 0,
  maximumSignificantDigits: 2,
  roundingPriority: 'morePrecision',
};

const textOf = (parts: Parts): string => parts.reduce((text, part) => text + part.value, '');

/** "5 ft, 11 in". The digit options are for the last unit, whose rounding may carry into the first. */
function mixedUnits(
  [large, small]: Choice['units'],
  options: Intl.NumberFormatOptions,
  { locales }: FunctionContext,
): PartsOf {
  const { unitDisplay = 'short', signDisplay, useGrouping } = options;
  const perLarge = convert(1, large!.scale, small!.scale);
  const round = plainDigits(hostEngine, { ...options, style: 'decimal' });
  const first = {
    style: 'unit',
    unit: large!.name,
    unitDisplay,
    signDisplay,
    useGrouping,
  } as const;
  const printFirst = hostEngine.printer(locales, first);
  const printLast = hostEngine.printer(locales, { ...options, signDisplay: 'never' });
  const list = listFormat(locales, { type: 'unit', style: unitDisplay });

  return (amount) => {
    const sign = Number(amount) < 0 ? -1 : 1;
    const total = Math.abs(convert(Number(amount), large!.scale, small!.scale));
    if (!Number.isFinite(total)) return printFirst.formatToParts(amount);
    const whole = Math.floor(total / perLarge);
    // The subtraction leaves noise, which a rounding mode such as ceil would make a whole inch.
    const rest = Math.abs(Number(round(sign * Number((total - whole * perLarge).toFixed(10)))));
    const carries = rest >= perLarge;
    const items = [
      printFirst.formatToParts(sign * (carries ? whole + 1 : whole)),
      printLast.formatToParts(carries ? 0 : rest),
    ];
    return list
      .formatToParts(items.map(textOf))
      .flatMap((part) => (part.type === 'element' ? items.shift()! : (part as Parts[0])));
  };
}

function prepare(options: NumberOptions, context: FunctionContext): NumberPrinter {
  const { unit: given, usage } = options as { unit: string; usage?: string };
  const preferred = usage && preferredUnits(given, usage, context.locales[0]!);
  if (!preferred || isMessageError(preferred)) {
    const { printer } = prepareWithUnit(options, context, 'unit');
    if (preferred) context.onError(preferred);
    return printer;
  }

  const [from, choices] = preferred;
  const hasDigits = Object.keys(options).some((name) => /Fraction|Significant|Increm/.test(name));
  // Options that contradict each other are reported once, not for each unit.
  const quiet = { ...context, onError() {} };
  const printers = choices.map(({ units }, index): PartsOf => {
    const digits = hasDigits ? {} : units[1] ? { maximumFractionDigits: 0 } : CONVERTED_DIGITS;
    const { printer, intlOptions } = prepareWithUnit(
      { ...digits, ...options, unit: (units[1] ?? units[0]!).name },
      index ? quiet : context,
      'unit',
    );
    return units[1] ? mixedUnits(units, intlOptions, context) : printer.formatToParts;
  });

  function formatToParts(value: Decimal): Parts {
    for (let index = 0; ; index++) {
      const { units, least } = choices[index]!;
      const { name, scale } = units[0]!;
      const amount = name === given ? value : convert(Number(value), from, scale);
      if (Math.abs(Number(amount)) >= least || !choices[index + 1]) return printers[index]!(amount);
    }
  }
  return { formatToParts, format: (value) => textOf(formatToParts(value)) };
}

function defineConvertingUnit(): DefinedFunction<Decimal> {
  const { operand, options, inherits } = unconverted.signature;
  return defineFunction({
    operand,
    options,
    inherits,
    type: 'number',
    localized: true,
    prepare,
    format: (value, printer) => printer.format(value),
    formatToParts: (value, printer) => printer.formatToParts(value),
  });
}

/** `:unit`, which for a `usage` converts to what the locale prefers. Its value stays unconverted. */
export const unit: DefinedFunction<Decimal> = /* @__PURE__ */ defineConvertingUnit();
