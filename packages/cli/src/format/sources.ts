import { resolve } from 'node:path';
import { createCatalog } from '@mf2kit/catalog';
import { didYouMean, printable } from '@mf2kit/model/internal';
import { parseValidMessage } from '@mf2kit/parser';
import { readCatalogText } from '@mf2kit/project/formats';
import { readTextFile, type Project } from '@mf2kit/project/internal';
import { errorTags, isMessageError, MessageError } from '@mf2kit/model';
import { MessageFormat, type MessageFormatOptions } from '@mf2kit/runtime';
import { sharesWriting } from '@mf2kit/runtime/internal';
import { UsageError, type Io } from '../io.js';
import { reportFileErrors, reportMessageError, type Origin } from './report.js';

export interface Settings extends MessageFormatOptions {
  locale: string;
}

/** A message that reports its own errors. There is none if it could not even be read. */
export type Formattable =
  | ((method: 'format' | 'formatToParts', values: object) => unknown)
  | undefined;

export function fromSource(io: Io, origin: Origin, { locale, ...options }: Settings): Formattable {
  const sourceText = typeof origin === 'string' ? origin : origin.entry.source;
  const onError = (error: MessageError) => reportMessageError(io, error, origin);
  try {
    const message = new MessageFormat(locale, parseValidMessage(sourceText), {
      ...options,
      sourceText,
    });
    return (method, values) => message[method](values, onError);
  } catch (error) {
    if (!isMessageError(error)) throw error;
    return void onError(error);
  }
}

export function fromFile(io: Io, name: string, settings: Settings): Formattable {
  const { text } = readTextFile(resolve(io.cwd, name), name);
  const file = readCatalogText(text, { file: name, format: 'mf2' });
  return fromSource(io, { file, entry: file.entries[0]! }, settings);
}

export function fromCatalog(
  io: Io,
  project: Project,
  id: string,
  { locale: requested, ...options }: Settings & { regionalFormats?: boolean },
): Formattable {
  const catalog = project.catalog();
  catalog.requireFallbacks();
  const { sourceLocale } = catalog;
  const { fallbacks } = project.config;
  // Only the locales on the way to the message are read: a fault in another is for `mf2 check`.
  const available = [...new Set([sourceLocale, ...catalog.locales])];
  const locales: Record<string, object> = Object.fromEntries(available.map((each) => [each, {}]));
  const locale = createCatalog({ locales, sourceLocale, fallbacks }).negotiate(requested);
  if (!catalog.locales.includes(locale)) {
    throw new UsageError(
      `The catalogue has no locale ${requested}; set --locale or --source-locale to one of ${catalog.locales.join(', ')}.`,
    );
  }

  const origins = new Map<string | undefined, Origin>();
  const chain = catalog.chainOf(locale);
  for (const each of chain) {
    for (const file of catalog.filesOf(each)) {
      reportFileErrors(io, file);
      if (file.errors.length) io.exitCode = 2;
    }
    const message = catalog.messagesOf(each).get(id);
    if (!message) continue;
    origins.set(each, message);
    locales[each] = { [id]: message.entry.source };
  }
  // A file with a fault may hide the message, and a fallback would then look like the answer.
  if (io.exitCode) return undefined;
  if (!sharesWriting(locale, requested)) {
    io.stderr.write(
      `note: The catalogue has no locale ${printable(requested)}, so ${locale} is used.\n`,
    );
  }

  function onError(error: MessageError): void {
    if (error.is('missing-message')) {
      const ids = chain.flatMap((each) => [...catalog.messagesOf(each).keys()]);
      const suggestion = origins.size ? undefined : suggestId(id, ids);
      return reportMessageError(
        io,
        new MessageError(errorTags['missing-message'], error.reason, { suggestion }),
        undefined,
      );
    }
    const shown = error.is('invalid-message') && isMessageError(error.cause) ? error.cause : error;
    reportMessageError(io, shown, origins.get(error.locale));
  }
  const translator = createCatalog({
    ...options,
    locales,
    sourceLocale,
    fallbacks,
    parse: parseValidMessage,
    onError,
  }).get(requested);
  return (method, values) => translator[method](id, values);
}

function suggestId(id: string, ids: readonly string[]): string | undefined {
  const inside = ids.find((each) => each.startsWith(`${id}.`));
  return inside ? `it is a group, with messages such as ${inside}` : didYouMean(id, ids);
}
