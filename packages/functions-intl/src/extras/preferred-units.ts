import { MessageFunctionError } from '@mf2kit/runtime';
import { preferences } from './cldr-data.js';
import { scaleOf, type Scale } from './convert.js';

/** One way to show an amount. `foot-and-inch` has two units. */
export interface Choice {
  units: { name: string; scale: Scale }[];
  /** It is taken if the amount in its first unit is at least this. */
  least: number;
}

const REGION_OF_SYSTEM: Record<string, string> = { metric: '001', ussystem: 'US', uksystem: 'GB' };
const TEMPERATURE_UNITS: Record<string, string> = { celsius: 'celsius', fahrenhe: 'fahrenheit' };

const keyword = (locale: string, key: string): string =>
  new RegExp(`-u(?:-\\w{2,})*?-${key}-(\\w{3,})`).exec(locale)?.[1] ?? '';

/** An engine with no `Intl.Locale` knows only a region that is written. */
const likelyRegion = (locale: string): string | undefined =>
  globalThis.Intl?.Locale
    ? new Intl.Locale(locale).maximize().region
    : /-([A-Z]{2})\b/.exec(locale)?.[1];

/** Looks at the measurement system `-u-ms-`, then the override `-u-rg-`, then the region. */
const regionOf = (locale: string): string =>
  REGION_OF_SYSTEM[keyword(locale, 'ms')] ??
  (keyword(locale, 'rg').slice(0, 2).toUpperCase() || (likelyRegion(locale) ?? '001'));

/** The units that a locale prefers for a usage, largest first, or an error if there are none. */
export function preferredUnits(
  unit: string,
  usage: string,
  locale: string,
): [from: Scale, choices: Choice[]] | MessageFunctionError {
  const refusal = (suggestion?: string): MessageFunctionError =>
    new MessageFunctionError('unsupported-operation', `Cannot convert ${unit} for usage=${usage}`, {
      suggestion,
    });
  const from = scaleOf(unit);
  if (!from) return refusal();
  const usages = preferences[from.quantity]!;
  if (!Object.hasOwn(usages, usage)) {
    return refusal(`for a ${from.quantity}, use ${Object.keys(usages).join(', ')}`);
  }
  const rows = Object.entries(usages[usage]!);
  const rowOf = (region: string) => rows.find(([regions]) => regions.split(' ').includes(region));
  const asked = from.quantity === 'temperature' && TEMPERATURE_UNITS[keyword(locale, 'mu')];
  const written = asked || (rowOf(regionOf(locale)) ?? rowOf('001')!)[1];
  if (!written) return refusal(`Intl cannot print the units that ${locale} prefers`);

  const choices = written.split(' ').map((choice) => {
    const [names, least = 1] = choice.split('>');
    const units = names!.split('-and-').map((name) => ({ name, scale: scaleOf(name)! }));
    return { units, least: Number(least) };
  });
  return [from, choices];
}
