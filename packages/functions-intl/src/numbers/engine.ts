import { memoize, type Decimal } from '@mf2kit/runtime';
import { intlKey } from '../host.js';
import { withTemplates } from './fast-format.js';
import { pluralSelector, type PluralSelector } from './plural.js';

/** The two classes that the number functions need: the host's, or a polyfill's. */
export interface NumberIntl {
  NumberFormat: new (locales: string[], options: Intl.NumberFormatOptions) => Intl.NumberFormat;
  PluralRules: new (locales: string[], options: Intl.PluralRulesOptions) => Intl.PluralRules;
}

export interface NumberPrinter {
  /** The locale whose data it uses. */
  locale?: string;
  format(value: Decimal): string;
  formatToParts(value: Decimal): Intl.NumberFormatPart[];
}

/** Bounded caches of what is costly to construct. */
export interface Engine {
  printer(locales: readonly string[], options: Intl.NumberFormatOptions): NumberPrinter;
  plurals(locales: readonly string[], type: Intl.PluralRuleType): PluralSelector;
}

export function createEngine(
  classOf: <Name extends keyof NumberIntl>(name: Name) => NumberIntl[Name],
): Engine {
  // A language that the host lacks gets English, not the host's language.
  return {
    printer: memoize(
      (locales, options) => {
        const formatter = new (classOf('NumberFormat'))([...locales, 'en'], options);
        return {
          locale: formatter.resolvedOptions().locale,
          format: withTemplates(formatter, options),
          // React Native has no formatToParts on iOS.
          formatToParts: (value) =>
            formatter.formatToParts?.(value as number) ?? [
              { type: 'literal', value: formatter.format(value as number) },
            ],
        };
      },
      intlKey as (locales: readonly string[], options: Intl.NumberFormatOptions) => string,
    ),
    plurals: memoize(
      (locales, type) =>
        pluralSelector(
          (minimumFractionDigits) =>
            new (classOf('PluralRules'))([...locales, 'en'], { type, minimumFractionDigits }),
        ),
      (locales, type) => `${locales} ${type}`,
    ),
  };
}

/** Prints as `options` round, in ASCII and with nothing but the digits, the point, and a sign unless it is zero. */
export function plainDigits(
  engine: Engine,
  options: Intl.NumberFormatOptions,
): (value: Decimal) => string {
  let printer: NumberPrinter | undefined;
  return (value) =>
    (printer ??= engine.printer(['en'], {
      ...options,
      useGrouping: false,
      signDisplay: undefined,
      minimumIntegerDigits: undefined,
    }))
      .format(value)
      .replace(/%|^-(?=[0.%]*$)/g, '');
}
