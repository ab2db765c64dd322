// Flutter gives a placeholder's format outside the message, in the source locale's "@id" object.
// https://docs.flutter.dev/ui/internationalization#messages-with-numbers-and-currencies
import type { CatalogEntry, PlacedFile } from '@mf2kit/project/internal';
import type { MF1Formats, ReadOptions } from '../../mf1/options.js';
import type { Job } from '../old-message.js';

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
