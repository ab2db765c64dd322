// What Flutter adds to the MF1 in an ARB file. It gives a placeholder's format outside the message,
// in the source locale's "@id" object, and it reads a few things in its own way.
import type { CatalogEntry, PlacedFile } from '@mf2kit/project/internal';
import type { MF1Formats, ReadOptions } from '../../mf1/options.js';
import { wholeNumbersByCategory } from '../../variants/plural-categories.js';
import type { Job } from '../old-message.js';
import type { Note } from '../reader.js';

interface Placeholder {
  type?: unknown;
  format?: unknown;
  optionalParameters?: { name?: string; decimalDigits?: number; symbol?: string };
}

const COMPACT = { notation: 'compact', maximumSignificantDigits: 3 } as const;

const NUMBER_FORMATS = new Map<string, Intl.NumberFormatOptions>([
  ['decimalPattern', {}],
  ['decimalPatternDigits', {}],
  ['percentPattern', { style: 'percent' }],
  ['decimalPercentPattern', { style: 'percent' }],
  ['scientificPattern', { notation: 'scientific' }],
  ['compact', COMPACT],
  ['compactLong', { ...COMPACT, compactDisplay: 'long' }],
  ['currency', { style: 'currency', currencyDisplay: 'code' }],
  ['simpleCurrency', { style: 'currency', currencyDisplay: 'narrowSymbol' }],
  ['compactCurrency', { ...COMPACT, style: 'currency', currencyDisplay: 'code' }],
  ['compactSimpleCurrency', { ...COMPACT, style: 'currency', currencyDisplay: 'narrowSymbol' }],
]);

function placeholdersOf(
  { metadata }: CatalogEntry,
  { text }: PlacedFile,
): Record<string, Placeholder | null> {
  try {
    return { ...JSON.parse(text.slice(metadata!.start, metadata!.end)).placeholders };
  } catch {
    return {};
  }
}

function numberOptions({
  format,
  optionalParameters,
}: Placeholder): Intl.NumberFormatOptions | undefined {
  const options = NUMBER_FORMATS.get(`${format}`);
  const { name, decimalDigits: digits, symbol } = optionalParameters ?? {};
  return (
    options && {
      ...options,
      ...(options.style === 'currency' && {
        currency: name,
        ...(symbol && { currencyDisplay: 'narrowSymbol' }),
      }),
      ...(digits !== undefined && { minimumFractionDigits: digits, maximumFractionDigits: digits }),
    }
  );
}

/** The options that give each placeholder of a message its format, if any has one. */
export function arbStyles(
  entry: CatalogEntry,
  file: PlacedFile,
  job: Job,
): ReadOptions | undefined {
  if (!entry.source.includes('{')) return undefined;
  const source = job.wholeCatalog().sourceOf(entry.id);
  const placeholders = {
    ...(source && placeholdersOf(source.entry, source.file)),
    ...placeholdersOf(entry, file),
  };
  const argumentStyles = new Map<string, { type: 'number' | 'date'; style: string }>();
  const number: MF1Formats['number'] = { ...job.formats?.number };
  for (const [name, placeholder] of Object.entries(placeholders)) {
    const format = placeholder?.format;
    if (typeof format !== 'string') continue;
    if (placeholder!.type === 'DateTime') {
      // Anything but a skeleton is a pattern, and is reported as an unknown style.
      const skeleton = /^[a-zA-Z]+(\+[a-zA-Z]+)?$/.test(format) && `::${format.replace('+', '')}`;
      argumentStyles.set(name, { type: 'date', style: skeleton || format });
    } else {
      const options = numberOptions(placeholder!);
      const style = options ? `${format} of ${name}` : format;
      if (options) number[style] = options;
      argumentStyles.set(name, { type: 'number', style });
    }
  }
  return argumentStyles.size ? { argumentStyles, formats: { ...job.formats, number } } : undefined;
}

const EXACT_CATEGORIES = ['zero', 'one', 'two'];

/** Where Flutter's generator reads a message otherwise than FormatJS does. */
export function flutterNotes(source: string, locale: string | undefined): Note[] {
  const notes: Note[] = [];
  function note(pattern: RegExp, message: string): void {
    const found = pattern.exec(source);
    if (found)
      notes.push({
        type: 'ambiguous',
        message,
        start: found.index,
        end: found.index + found[0].length,
      });
  }
  const numbers =
    locale && /,\s*plural\s*,/.test(source) && wholeNumbersByCategory(locale, 'cardinal');
  // To Flutter, =1 and one are the same key, which matches both the number and the category.
  for (const [number, category] of numbers ? EXACT_CATEGORIES.entries() : []) {
    const [exact, named] = [`=${number}`, category].map(
      (key) => new RegExp(`(?<=[,}]\\s{0,20})${key}(?=\\s*\\{)`),
    );
    const inCategory = (numbers && numbers.get(category)) || [];
    const further = inCategory.find((each) => each !== number);
    if (further !== undefined && !named!.test(source))
      note(
        exact!,
        `Flutter also takes =${number} for ${further} and the other counts that are "${category}" in ${locale}; to keep that, add the variant ${category}`,
      );
    if (!inCategory.includes(number) && !exact!.test(source))
      note(
        named!,
        `Flutter takes ${category} for the number ${number}, which has another category in ${locale}; to keep that, add the variant ${number}`,
      );
  }
  note(/''/, 'Two apostrophes become one, but Flutter prints both unless use-escaping is set');
  return notes;
}
