import type { Markup, Message, Pattern } from '@mf2kit/model';
import { nfc } from '@mf2kit/model/internal';
import { setOrigin, type Call, type Declared, type Setting, type Site } from './call.js';
import type { ErrorHandler, Functions, Locales, MessageFormatOptions } from './contract.js';
import { prepareExpression, siteOf } from './expression.js';
import { resolveLocales } from './locale.js';
import { prepareOptions, type ResolvedOptions } from './options.js';
import { preparePlaceholder, type Placeholder } from './placeholder.js';
import { prepareSelection } from './select.js';

declare const console: { warn(...data: unknown[]): void };

const NO_LOCALS: unknown[] = [];

export interface PreparedMarkup extends Site {
  node: Markup;
  resolve?: undefined;
  resolveOptions: (call: Call) => ResolvedOptions;
}

export type PreparedPattern = (string | Placeholder | PreparedMarkup)[];

/** A message with all the work done that does not depend on the values. Its fields are private. */
export interface PreparedMessage {
  setting: Setting;
  /** The whole result, if the message is only text. */
  text: string | undefined;
  choosePattern: (call: Call) => PreparedPattern;
}

/** Prepares a data model that is known to be valid, and will not change. */
export const prepareMessage = (
  locale: Locales,
  model: Message,
  options: MessageFormatOptions = {},
): PreparedMessage =>
  prepareWith(locale, model, options, options.functions ?? {}, options.sourceText);

/** For a front end that has functions and source of its own: merging them into `options` is slow. */
export function prepareWith(
  locale: Locales,
  model: Message,
  options: MessageFormatOptions,
  functions: Functions,
  sourceText: string | undefined,
): PreparedMessage {
  const [locales, localeDir] = resolveLocales(locale);
  const setting: Setting = {
    model,
    options: { ...options },
    functions,
    sourceText,
    locales,
    localeDir,
    declared: undefined,
    depth: 0,
    errors: [],
  };
  model.declarations.forEach(({ name, value }, index) => {
    const needs: Declared[] = [];
    const resolve = prepareExpression(setting, siteOf(value), needs);
    (setting.declared ??= new Map()).set(nfc(name), { index, needs, resolve });
  });

  if (model.type === 'select') {
    const select = prepareSelection(setting, model);
    // Most variants are never chosen, so each is prepared when it first is.
    const patterns: PreparedPattern[] = [];
    const choosePattern = (call: Call): PreparedPattern => {
      const index = select(call);
      return (patterns[index] ??= preparePattern(setting, model.variants[index]!.value));
    };
    return { setting, text: undefined, choosePattern };
  }
  const pattern = preparePattern(setting, model.pattern);
  const first = pattern[0] ?? '';
  return {
    setting,
    text: pattern.length < 2 && typeof first === 'string' ? first : undefined,
    choosePattern: () => pattern,
  };
}

const preparePattern = (setting: Setting, pattern: Pattern): PreparedPattern =>
  pattern.map((node) =>
    typeof node === 'string'
      ? node
      : node.type === 'markup'
        ? prepareMarkup(setting, node)
        : preparePlaceholder(setting, node),
  );

function prepareMarkup(setting: Setting, node: Markup): PreparedMarkup {
  const site = { node, source: `#${node.name}` };
  return {
    node,
    source: site.source,
    resolveOptions: prepareOptions(setting, site, node.options)[0],
  };
}

export function startCall({ setting }: PreparedMessage, values: unknown): Call {
  const locals = setting.declared ? Array<unknown>(setting.declared.size) : NO_LOCALS;
  setting.depth++;
  return { setting, values, locals, firstError: setting.errors.length };
}

export function finishCall(call: Call, onError: ErrorHandler | undefined): void {
  const { setting, firstError } = call;
  setting.depth--;
  if (setting.errors.length === firstError) return;
  const errors = setting.errors.splice(firstError);
  for (const error of errors) setOrigin(error, call);
  for (const error of errors) {
    if (onError) onError(error);
    else console.warn(error);
  }
}
