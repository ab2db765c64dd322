import { didYouMean, printable } from '@mf2kit/model/internal';
import { isKnownLanguage, openProject, type Project } from '@mf2kit/project/internal';
import { canonicalLocale, showValue } from '@mf2kit/runtime';
import { UsageError, type Io } from '../io.js';
import { projectOptions, type ProjectFlags } from '../project-options.js';
import { fromCatalog, fromFile, fromSource, type Formattable, type Settings } from './sources.js';
import { readValues } from './values.js';

export interface FormatFlags extends ProjectFlags {
  file?: string;
  id?: string;
  catalog?: string;
  values?: string;
  locale?: string;
  regionalFormats?: boolean;
  timeZone?: string;
  bidi: 'none' | 'default';
  parts?: boolean;
}

export async function runFormat(io: Io, args: string[], flags: FormatFlags): Promise<void> {
  if (flags.catalog !== undefined && flags.id === undefined) {
    throw new UsageError('--catalog needs --id, to say which message.');
  }
  const isInline = flags.file === undefined && flags.id === undefined;
  if (isInline && !args.length) {
    throw new UsageError(
      "Give a message, --file or --id, as in: mf2 format 'Hello, {$name}!' name=Ada",
    );
  }
  const values = readValues(args.slice(isInline ? 1 : 0), flags.values);
  const project = openProject({
    ...projectOptions(io, flags),
    catalog: flags.catalog,
    near: flags.catalog ?? flags.file,
  });
  const { functions } = await project.loadFunctions();
  const settings: Settings = {
    locale: flags.locale === undefined ? project.sourceLocale : checkLocale(flags.locale, project),
    timeZone: flags.timeZone === undefined ? undefined : checkTimeZone(flags.timeZone),
    bidiIsolation: flags.bidi,
    functions,
  };

  const message = isInline
    ? fromSource(io, args[0]!, settings)
    : fromFlags(io, flags, project, settings);
  if (!message) return;
  const output = flags.parts
    ? toJson(message('formatToParts', values))
    : (message('format', values) as string);
  // A pipe gets the exact text. A terminal would obey its control characters.
  io.stdout.write(`${io.stdout.isTTY ? output.replace(/[^\P{Cc}\n\t]/gu, printable) : output}\n`);
}

function fromFlags(
  io: Io,
  { file, id, regionalFormats }: FormatFlags,
  project: Project,
  settings: Settings,
): Formattable {
  if (file !== undefined) return fromFile(io, file, settings);
  if (!project.hasCatalog)
    throw new UsageError('--id needs --catalog, or "catalog" in mf2.config.json.');
  return fromCatalog(io, project, id!, { ...settings, regionalFormats });
}

const toJson = (parts: unknown): string =>
  JSON.stringify(parts, (_, value) => (typeof value === 'bigint' ? String(value) : value), 2);

/** `Intl` would quietly take this machine's language for one that it does not know. */
function checkLocale(written: string, { config }: Project): string {
  const aliases = [...(config.localeAliases ?? [])];
  const aliased = aliases.find((names) => names.includes(written))?.[1];
  if (aliased) return aliased;
  const locale = canonicalLocale(written);
  if (isKnownLanguage(locale) || Intl.PluralRules.supportedLocalesOf(locale).length) return locale;
  throw new UsageError(
    `${showValue(written)} is not a known language; use a tag such as en or pt-BR.`,
  );
}

function checkTimeZone(timeZone: string): string {
  // The Intl of Node 20 rejects offsets, which the date functions take.
  if (/^[+-]([01]\d|2[0-3]):[0-5]\d$/.test(timeZone)) return timeZone;
  try {
    return new Intl.DateTimeFormat('en', { timeZone }).resolvedOptions().timeZone;
  } catch {
    const suggestion =
      didYouMean(timeZone, Intl.supportedValuesOf('timeZone')) ??
      'use a name such as Europe/Warsaw, or an offset such as +05:30.';
    throw new UsageError(`${showValue(timeZone)} is not a time zone; ${suggestion}`);
  }
}
