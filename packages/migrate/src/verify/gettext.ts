import {
  splitPlaceholders,
  type Placeholder,
  type PlaceholderStyle,
} from '../gettext/placeholders.js';
import type { PluralForms } from '../gettext/plural-forms.js';
import { compare, formatterOf, type Verification, type VerifyOptions } from './compare.js';
import { categoryOf, countsFor, groupSamples, TEXTS, type Samples } from './samples.js';

interface GettextMessage {
  forms: readonly string[];
  style: PlaceholderStyle;
  nameOf(placeholder: Placeholder): string;
  countName: string;
  rule: PluralForms | undefined;
  bareValues: boolean | undefined;
}

/** Like printf in a C program that has set its locale, and with the locale's digits. */
function printValue(value: unknown, { modifiers, letter }: Placeholder, locale: string): string {
  const [, flags = '', width = '', precision] =
    /^([-+#'0]*)(\d*)(?:\.(\d+))?$/.exec(modifiers) ?? [];
  let text = `${value}`;
  if (/[xo]/i.test(letter)) text = Number(value).toString(letter === 'o' ? 8 : 16);
  else if (/e/i.test(letter))
    text = Number(value).toExponential(Math.min(Number(precision ?? 6), 20));
  else if (/f/i.test(letter) || (/[diu]/.test(letter) && modifiers)) {
    const digits = /f/i.test(letter) ? Math.min(Number(precision ?? 6), 20) : 0;
    const padded = /f/i.test(letter) ? 1 : Number(precision ?? (flags.includes('0') && width));
    text = Number(value).toLocaleString(locale, {
      minimumFractionDigits: digits,
      maximumFractionDigits: digits,
      minimumIntegerDigits: Math.min(padded || 1, 21),
      signDisplay: flags.includes('+') ? 'always' : 'auto',
      useGrouping: flags.includes("'") && undefined,
    });
  }
  const length = Math.min(Number(width), 1000);
  return flags.includes('-') ? text.padEnd(length) : text.padStart(length);
}

/** Compares with the form that the file's own rule chooses, for whole numbers as gettext has no others. */
export function verifyGettext(
  { forms, style, nameOf, countName, rule, bareValues }: GettextMessage,
  text: string,
  options: VerifyOptions,
): Verification {
  const { locale } = options;
  const split = forms.map((form) => splitPlaceholders(form, style));
  const samples = new Map<string, Samples>();
  for (const part of split.flat()) {
    if (typeof part === 'string') continue;
    const isText = /[scr@]/.test(part.letter);
    samples.set(nameOf(part), [
      isText ? [...TEXTS] : /[feg]/i.test(part.letter) ? [1234.5678] : [7, 12_345],
    ]);
  }
  if (rule) {
    const counts = countsFor([0], []).filter((count) => Number.isInteger(count) && count >= 0);
    samples.set(
      countName,
      groupSamples(counts, (count) => [rule.indexOf(count), categoryOf(locale, {})(count)]),
    );
  }
  const show = (value: unknown, part: Placeholder): string =>
    bareValues && typeof value === 'number' && !part.modifiers && /[dius]/.test(part.letter)
      ? value.toLocaleString(locale)
      : printValue(value, part, locale);
  return compare({
    samples,
    nextNeeded: (values) => (rule && !values.has(countName) ? countName : undefined),
    before: (values) =>
      split[rule?.indexOf(values[countName] as number) ?? 0]!.map((part) =>
        typeof part === 'string' ? part : show(values[nameOf(part)], part),
      ).join(''),
    after: formatterOf(text, options),
  });
}
